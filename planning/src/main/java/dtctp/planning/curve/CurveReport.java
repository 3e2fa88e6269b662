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
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Cost curves as tables and as a figure. With a calendar, deadlines are also given as dates. */
public record CurveReport(
    List<List<CurvePoint>> curves, @Nullable WorkCalendar calendar, Set<String> startMilestones) {
  /** With more points than this, markers would hide the line. */
  private static final int MOST_MARKERS = 200;

  public TextTable points() {
    // A long curve repeats few plans many times.
    IdentityHashMap<List<Integer>, String> spelt = new IdentityHashMap<>();
    Columns<CurvePoint> columns =
        new Columns<CurvePoint>()
            .add("deadline", point -> point.problem().deadline())
            .add("objective", CurvePoint::objective)
            .add("status", CurvePoint::status)
            .add("model", point -> point.problem().model())
            .add("gamma", point -> point.problem().gamma())
            .add("bound", CurvePoint::bound)
            .add("makespan", CurvePoint::makespan)
            .add(
                "modes",
                point -> spelt.computeIfAbsent(point.modes(), modes -> Wording.modes(modes, " ")));
    if (timeHasAPrice()) {
      columns
          .add("direct_cost", CurvePoint::directCost)
          .add("indirect_cost", CurvePoint::timeCost)
          .add("total_cost", CurvePoint::totalCost)
          .add("direct_status", point -> point.drawn().status());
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
      BestDuration.of(curve)
          .map(
              best ->
                  "%s: %s is a total cost of %s at a duration of %s%s"
                      .formatted(
                          Wording.model(curve.get(0).problem()),
                          best.proven() ? "the optimum" + range(best, curve) : "the best found",
                          text(best.cost()),
                          duration(best),
                          best.openBetween() ? "; a deadline between two steps may cost less" : ""))
          .ifPresent(lines::add);
    }
    return lines;
  }

  private static String range(BestDuration best, List<CurvePoint> curve) {
    return best.isOpenBeyond(curve)
        ? " for deadlines from %s to %s"
            .formatted(
                text(curve.get(0).problem().deadline()),
                text(curve.get(curve.size() - 1).problem().deadline()))
        : "";
  }

  private String duration(BestDuration best) {
    return calendar == null
        ? text(best.duration())
        : EarliestTimes.text(
            calendar, best.duration(), schedule(best.point(), best.duration()), startMilestones);
  }

  /** Whether there is an indirect cost, a penalty or a bonus. */
  public boolean timeHasAPrice() {
    return TimeCost.isIn(curves.get(0).get(0).problem());
  }

  /** The objective against the deadline or, where time has a price, the three costs. */
  public Chart chart(String title, String xTitle, String yTitle) {
    boolean unproven =
        curves.stream().flatMap(List::stream).anyMatch(p -> p.drawn().status() == Status.FEASIBLE);
    boolean marked = curves.get(0).size() <= MOST_MARKERS;
    String legend =
        !unproven ? "" : marked ? " (hollow: not proven optimal)" : " (not proven optimal)";
    Chart chart = new Chart(title + legend, xTitle, yTitle);
    if (calendar != null) {
      chart.xLabels(this::date);
    }
    Series.Shape steps = marked ? Series.Shape.STEP : Series.Shape.STAIRS;
    for (List<CurvePoint> curve : curves) {
      String model = Wording.model(curve.get(0).problem());
      if (timeHasAPrice()) {
        String suffix = curves.size() == 1 ? " cost" : ": " + model;
        fill(
            chart.series("total" + suffix, marked ? Series.Shape.LINE : Series.Shape.PATH),
            curve,
            CurvePoint::totalCost);
        fill(chart.series("direct" + suffix, steps), curve, CurvePoint::directCost);
      } else if (unproven && !marked) {
        int look = curves.indexOf(curve);
        fill(chart.series(model, steps).look(look), curve, CurvePoint::objective);
        fill(chart.series("its bound", steps).look(look).dashed(), curve, CurvePoint::bound);
      } else {
        Series series = chart.series(model, steps);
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

  /** The day on which so many working days end. A tick within a day would repeat it. */
  private String date(double time) {
    return Math.abs(time - Math.rint(time)) > 1e-6 || time < 0
        ? " "
        : requireNonNull(calendar)
            .finishDate(BigDecimal.valueOf(Math.round(time)))
            .map(Object::toString)
            .orElse(" ");
  }

  /** How many points have this status. */
  public long count(Status status) {
    return curves.stream().flatMap(List::stream).filter(point -> point.status() == status).count();
  }

  /** Whether any point has this status. */
  public boolean has(Status status) {
    return count(status) > 0;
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
    for (BestDuration best :
        curves.stream().flatMap(curve -> BestDuration.of(curve).stream()).toList()) {
      String label = (best.proven() ? "optimum" : "best found") + " at " + duration(best);
      chart.mark(label, best.duration().doubleValue(), best.cost().doubleValue());
    }
  }

  private static void fill(
      Series series, List<CurvePoint> curve, Function<CurvePoint, @Nullable BigDecimal> cost) {
    for (CurvePoint point : curve) {
      BigDecimal value = cost.apply(point);
      if (value != null) {
        double deadline = point.problem().deadline().doubleValue();
        series.add(deadline, value.doubleValue(), point.drawn().status() != Status.OPTIMAL);
      }
    }
  }
}
