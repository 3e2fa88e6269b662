package dtctp.instances.planner;

import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.reading.ReadSettings;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One project of an MS Project or Primavera file, in working days of its calendars. */
public interface Schedule {
  /** The service that opens such files. It is a module of its own, since its library is large. */
  interface Opener {
    /** Throws an {@code InputException} with the file's name, the cause and the remedy. */
    Schedule open(String name, byte[] bytes, ScheduleFormat format, ReadSettings settings);
  }

  /**
   * An activity of a plan, with its dates.
   *
   * @param start for work that has begun, that of what remains
   * @param change what the plan changes, in words; empty if nothing
   */
  record DatedActivity(
      ScheduledActivity scheduled,
      LocalDateTime start,
      LocalDateTime finish,
      boolean driving,
      String change) {}

  /** Empty if the project has none. */
  String title();

  WorkCalendar calendar();

  /** The length of the days in which its program shows an activity's durations. */
  int shownMinutesPerDay(String id);

  /** Each activity's one mode. */
  ModeChoices ownModes();

  /**
   * A project, and the dates that its schedule misses. Milestones that hold dates may follow its
   * activities.
   */
  record Modelled(Project project, List<MissedDate> missedDates) {}

  /**
   * The project with these modes, and with the links and dates in which they differ from {@link
   * #ownModes}.
   */
  Modelled model(ModeChoices choices, Consumer<String> warnings);

  /** The ids of the milestones still to come that mark a start, and so fall on a morning. */
  Set<String> startMilestones();

  /** By id, the names of the summaries above each activity, from the top. */
  Map<String, List<String>> wbs();

  @Nullable LocalDateTime dataDate();

  /** How the file was understood, and how far its own dates agree with ours. */
  void inspect(BiConsumer<String, String> labelAndText);

  /** A plan for all the activities of the {@link #model}, as an MS Project XML file. */
  byte[] mspdi(List<DatedActivity> plan);

  /** The name for a {@link #copy}; empty if the file's format cannot be edited. */
  Optional<String> copyName();

  /** The file itself, with the plan's durations and what follows from them. */
  byte[] copy(List<DatedActivity> plan, Consumer<String> warnings);
}
