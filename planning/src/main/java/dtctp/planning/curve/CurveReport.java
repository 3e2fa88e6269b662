package dtctp.planning.curve;

import static dtctp.core.io.Decimals.text;
import static java.util.Objects.requireNonNull;

import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.ScheduledActivity;
import dtctp.core.Status;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.planner.EarliestTimes;
import dtctp.output.chart.Chart;
import dtctp.output.chart.Series;
import dtctp.output.text.Columns;
import dtctp.output.text.TextTable;
import dtctp.planning.TimeCost;
import dtctp.planning.Wording;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cost curves as tables and as a figure. With a calendar, deadlines are also given as dates. */
public record CurveReport(
    List<List<CurvePoint>> curves, @Nullable WorkCalendar calendar, Set<String> startMilestones) {
  /** The duration at which a curve's total cost is least, and whether that is proven. */
  private record BestDuration(
      CurvePoint point, BigDecimal duration, BigDecimal cost, boolean proven) {}

  public TextTable points() {
    Columns<CurvePoint> columns =
        new Columns<CurvePoint>()
            .add("deadline", point -> point.problem().deadline())
            .add("objective", CurvePoint::objective)
            .add("status", CurvePoint::status)
            .add("model", point -> point.problem().model())
            .add("gamma", point -> point.problem().gamma())
            .add("bound", CurvePoint::bound)
            .add("makespan", CurvePoint::makespan)
            .add("modes", point -> Wording.modes(point.modes(), " "));
    if (timeHasAPrice()) {
      columns
          .add("direct_cost", CurvePoint::directCost)
          .add("indirect_cost", CurvePoint::timeCost)
          .add("total_cost", CurvePoint::totalCost)
          .add("direct_status", point -> drawn(point).status());
    }
    if (calendar != null) {
      columns.add(
          "deadline_date",
          point ->
              EarliestTimes.lastDay(
                      calendar,
                      point.problem().deadline(),
                      schedule(point, point.problem().deadline()),
                      startMilestones)
                  .orElse(null));
    }
    return columns.table(curves.stream().flatMap(List::stream).toList());
  }

  /** A point's times, if a start milestone or work on another calendar can fall at this time. */
  private List<ScheduledActivity> schedule(CurvePoint point, BigDecimal time) {
    return (startMilestones.isEmpty() && !point.problem().project().hasCalendars())
            || point.makespan() == null
            || point.makespan().compareTo(time) < 0
        ? List.of()
        : Checker.check(point.problem().model(CostModel.NOMINAL), point.modes())
            .orElseThrow()
            .schedule();
  }

  /** A row for each curve. */
  public TextTable summary() {
    TextTable table = new TextTable("model", "gamma", "deadlines", "proven", "dearest", "cheapest");
    for (List<CurvePoint> curve : curves) {
      List<BigDecimal> costs =
          curve.stream().map(CurvePoint::objective).filter(Objects::nonNull).sorted().toList();
      table.add(
          curve.get(0).problem().model(),
          curve.get(0).problem().gamma(),
          curve.size(),
          curve.stream().filter(p -> p.status() == Status.OPTIMAL).count(),
          costs.isEmpty() ? null : costs.get(costs.size() - 1),
          costs.isEmpty() ? null : costs.get(0));
    }
    return table;
  }

  /** Where time has a price, a line for each curve that names its best duration. */
  public List<String> bestDurations() {
    List<String> lines = new ArrayList<>();
    for (List<CurvePoint> curve : curves) {
      best(curve)
          .map(
              best ->
                  "%s: %s is a total cost of %s at a duration of %s"
                      .formatted(
                          Wording.model(curve.get(0).problem()),
                          best.proven ? "the optimum" : "the best found",
                          text(best.cost),
                          calendar == null
                              ? text(best.duration)
                              : EarliestTimes.text(
                                  calendar,
                                  best.duration,
                                  schedule(best.point, best.duration),
                                  startMilestones)))
          .ifPresent(lines::add);
    }
    return lines;
  }

  /** Whether there is an indirect cost, a penalty or a bonus. */
  public boolean timeHasAPrice() {
    return TimeCost.isIn(curves.get(0).get(0).problem());
  }

  /** The objective against the deadline or, where time has a price, the three costs. */
  public Chart chart(String title, String xTitle, String yTitle) {
    boolean unproven =
        curves.stream().flatMap(List::stream).anyMatch(p -> drawn(p).status() == Status.FEASIBLE);
    Chart chart =
        new Chart(title + (unproven ? " (hollow: not proven optimal)" : ""), xTitle, yTitle);
    for (List<CurvePoint> curve : curves) {
      String model = Wording.model(curve.get(0).problem());
      if (timeHasAPrice()) {
        String suffix = curves.size() == 1 ? " cost" : ": " + model;
        fill(chart.series("total" + suffix, Series.Shape.LINE), curve, CurvePoint::totalCost);
        fill(chart.series("direct" + suffix, Series.Shape.STEP), curve, CurvePoint::directCost);
      } else {
        Series series = chart.series(model, Series.Shape.STEP);
        // Curves often coincide, and the one below must show through.
        fill(
            chart.series().size() % 2 == 0 ? series.dashed() : series,
            curve,
            CurvePoint::objective);
      }
    }
    if (timeHasAPrice()) {
      addTimeCost(chart);
    }
    return chart;
  }

  /** Whether any point has this status. */
  public boolean has(Status status) {
    return curves.stream().flatMap(List::stream).anyMatch(point -> point.status() == status);
  }

  private void addTimeCost(Chart chart) {
    List<CurvePoint> first = curves.get(0);
    Problem problem = first.get(0).problem();
    String name = TimeCost.hasDueDate(problem) ? "indirect, penalty and bonus" : "indirect cost";
    Series line = chart.series(name, Series.Shape.LINE).dashed();
    BigDecimal from = problem.deadline();
    BigDecimal to = first.get(first.size() - 1).problem().deadline();
    // In working time it is straight, but for a bend at the due date.
    (TimeCost.countsCalendarDays(problem)
            ? first.stream().map(point -> point.problem().deadline())
            : Stream.of(from, problem.due().max(from).min(to), to))
        .distinct()
        .forEach(time -> line.add(time.doubleValue(), TimeCost.at(problem, time).doubleValue()));
    for (BestDuration best : curves.stream().flatMap(curve -> best(curve).stream()).toList()) {
      String label = (best.proven ? "optimum" : "best found") + " at " + text(best.duration);
      chart.mark(label, best.duration.doubleValue(), best.cost.doubleValue());
    }
  }

  private static void fill(
      Series series, List<CurvePoint> curve, Function<CurvePoint, @Nullable BigDecimal> cost) {
    for (CurvePoint point : curve) {
      BigDecimal value = cost.apply(point);
      if (value != null) {
        double deadline = point.problem().deadline().doubleValue();
        series.add(deadline, value.doubleValue(), drawn(point).status() != Status.OPTIMAL);
      }
    }
  }

  /** The point whose proof the figure rests on. */
  private static CurvePoint drawn(CurvePoint point) {
    return Objects.requireNonNullElse(point.direct(), point);
  }

  /** It need not be one of the deadlines: the last one's plan ends when it pays best. */
  private static Optional<BestDuration> best(List<CurvePoint> curve) {
    CurvePoint last = curve.get(curve.size() - 1);
    if (last.totalCost() == null) {
      return Optional.empty();
    }
    if (!last.problem().model().usesCriticality()) {
      return Optional.of(
          new BestDuration(
              last,
              requireNonNull(last.makespan()),
              requireNonNull(last.objective()),
              last.status() == Status.OPTIMAL));
    }
    boolean proven =
        curve.stream()
                .map(point -> drawn(point).status())
                .allMatch(status -> status == Status.OPTIMAL || status == Status.INFEASIBLE)
            && curve.stream().allMatch(point -> point.overrun().signum() == 0);
    return curve.stream()
        .filter(point -> point.totalCost() != null)
        .map(
            p -> new BestDuration(p, p.problem().deadline(), requireNonNull(p.totalCost()), proven))
        .min(Comparator.comparing(BestDuration::cost));
  }
}
