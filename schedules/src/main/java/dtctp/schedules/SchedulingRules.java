package dtctp.schedules;

import dtctp.instances.planner.ScheduleFormat;
import org.mpxj.ProjectProperties;
import org.mpxj.RelationshipLagCalendar;

/**
 * How the program that wrote a file computes its dates, where MS Project and P6 differ.
 *
 * @param summariesAreTasks whether they have constraints and costs, unlike P6's WBS nodes
 * @param progressInPercent whether a percentage marks work as begun, and only then the status date
 *     and the remaining duration count
 * @param keepsEarlyStart whether a task's early start is stored as it was before levelling
 * @param lagFromEarlyStart whether what is left of a start-to-start lag follows the remaining work
 */
record SchedulingRules(
    boolean summariesAreTasks,
    boolean progressInPercent,
    boolean keepsEarlyStart,
    OutOfSequence outOfSequence,
    boolean lagFromEarlyStart,
    RelationshipLagCalendar lagCalendar) {
  /** What holds for work that has begun before its predecessors have finished. */
  enum OutOfSequence {
    /** The links that its stored dates keep. */
    STORED_DATES,
    /** Only links to its finish. */
    PROGRESS_OVERRIDE,
    /** What remains waits for them. */
    ACTUAL_DATES,
    /** That, and work that is done passes on what it should have waited for. */
    RETAINED_LOGIC
  }

  private static final SchedulingRules MS_PROJECT =
      new SchedulingRules(
          true, true, false, OutOfSequence.STORED_DATES, false, RelationshipLagCalendar.SUCCESSOR);

  static SchedulingRules of(ScheduleFormat format, ProjectProperties settings) {
    return switch (format) {
      case MPP, MSPDI -> MS_PROJECT;
      case XER, P6_XML ->
          new SchedulingRules(
              false,
              false,
              true,
              OutOfSequence.valueOf(settings.getSchedulingProgressedActivities().name()),
              settings.getComputeStartToStartLagFromEarlyStart(),
              settings.getRelationshipLagCalendar());
    };
  }
}
