package dtctp.planning.presentation;

import dtctp.instances.planner.ProjectContext;
import dtctp.planning.plan.DetailedPlan;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The time axis of a Gantt chart, which runs from 0 to a horizon. A deadline far past the end would
 * squeeze the bars to nothing, so the horizon may stop short of it.
 */
record GanttLayout(double horizon) {
  GanttLayout {
    horizon = horizon > 0 ? horizon : 1;
  }

  /** The page draws float, which ends at the makespan. */
  static GanttLayout ofPage(DetailedPlan plan) {
    double makespan = plan.solution().makespan().doubleValue();
    double deadline = plan.problem().deadline().doubleValue();
    return new GanttLayout(
        1.02 * (plan.hasDeadline() && deadline <= 1.5 * makespan ? deadline : makespan));
  }

  /** The figure draws slack, which runs to the deadline. */
  static GanttLayout ofFigure(DetailedPlan plan) {
    double makespan = plan.solution().makespan().doubleValue();
    return new GanttLayout(Math.min(plan.problem().deadline().doubleValue(), 2 * makespan));
  }

  /** The time up to which the schedule records progress, if the axis reaches it. */
  Optional<BigDecimal> dataDate(ProjectContext context) {
    return Optional.ofNullable(context.calendar())
        .flatMap(calendar -> Optional.ofNullable(context.dataDate()).map(calendar::timeOf))
        .filter(this::shows);
  }

  static String dataDateLabel(ProjectContext context) {
    return "data date " + Objects.requireNonNull(context.dataDate()).toLocalDate();
  }

  boolean shows(BigDecimal time) {
    return time.doubleValue() <= horizon;
  }

  List<BigDecimal> ticks(BigDecimal step) {
    return Stream.iterate(BigDecimal.ZERO, this::shows, step::add).toList();
  }
}
