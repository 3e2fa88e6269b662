package dtctp.core.calendar;

/**
 * How an activity keeps time, in a project that has calendars.
 *
 * @param main counts the project's makespan and deadline; all its activities name the same
 * @param own counts the activity's durations, dates and slack
 */
public record ActivityCalendar(WorkCalendar main, WorkCalendar own, Ends ends) {
  /** Which of the two moments of a working time its start and its finish take. */
  public enum Ends {
    /** It starts on a morning and finishes on an evening. */
    TASK,
    /** Both fall on the morning. */
    START_MILESTONE,
    /** Both fall on the evening. */
    FINISH_MILESTONE
  }

  public boolean isOnMorning(boolean finish) {
    return ends == Ends.START_MILESTONE || (ends == Ends.TASK && !finish);
  }

  /** The moment of its start or its finish, after so much work on its own calendar. */
  public long moment(boolean finish, long work) {
    return isOnMorning(finish) ? own.morning(work) : own.evening(work);
  }

  /** The most work after which that end comes by a moment. */
  public long latest(boolean finish, long moment) {
    return isOnMorning(finish) ? own.lastStartBy(moment) : own.workBy(moment);
  }

  /** The moment from which a link runs. Work without a duration finishes only once it starts. */
  public long leaving(boolean fromFinish, long start, long finish) {
    return fromFinish && finish > start ? moment(true, finish) : moment(false, start);
  }
}
