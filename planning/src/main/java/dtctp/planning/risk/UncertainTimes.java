package dtctp.planning.risk;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.estimate.DurationRange;
import dtctp.core.question.TimeRates;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import dtctp.instances.planner.EarliestTimes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A problem's network in ticks that are fine enough for drawn durations: minutes on calendars, and
 * otherwise about a millionth of the longest duration. Whole ticks keep it exact that a sum of
 * certain durations meets a date. Activities and choices are numbered as in {@link ScaledProblem}.
 */
public final class UncertainTimes {
  private static final int DIGITS = 7;

  /** One mode's duration, in ticks. */
  public record Spread(double low, double high, DoubleUnaryOperator quantiles) {
    public long at(double luck) {
      return (long) (0.5 + low + (high - low) * quantiles.applyAsDouble(luck));
    }
  }

  public final PrecedenceGraph graph;
  public final long deadline;

  /** By activity and mode. */
  public final Spread[][] spread;

  final ScaledProblem ticks;

  /** With calendars, a makespan counts the clock's minutes, so that it has one date. */
  final @Nullable WorkCalendar main;

  public UncertainTimes(Problem problem, DurationShape shape) {
    List<Activity> activities = problem.project().activities();
    main = ProjectCalendars.of(activities).map(calendars -> calendars.main).orElse(null);
    ticks = inTicks(activities, problem.deadline());
    graph = ticks.graph;
    deadline = ticks.deadline;
    spread = new Spread[graph.size][];
    for (int j = 0; j < graph.size; j++) {
      Activity activity = activities.get(ticks.fileIndex[j]);
      spread[j] =
          activity.modes().stream()
              .map(mode -> spread(activity, range(mode), shape))
              .toArray(Spread[]::new);
    }
  }

  /** For each activity, the mode that is shortest at this quantile. */
  public int[] quickest(double luck) {
    return Arrays.stream(spread)
        .mapToInt(
            modes ->
                IntStream.range(0, modes.length)
                    .boxed()
                    .min(Comparator.comparingLong(mode -> modes[mode].at(luck)))
                    .orElseThrow())
        .toArray();
  }

  /** The share of these draws in which a choice meets the deadline and the dates. */
  public double onTimeShare(int[] choice, Draws draws) {
    DrawnSchedule schedule = new DrawnSchedule(this, choice, draws);
    int onTime = 0;
    for (int draw = 0; draw < draws.samples(); draw++) {
      schedule.next();
      onTime += schedule.isOnTime() ? 1 : 0;
    }
    return (double) onTime / draws.samples();
  }

  /** Further modes of no time, one tick and the longest draw make the scaling serve every draw. */
  private ScaledProblem inTicks(List<Activity> activities, BigDecimal limit) {
    BigDecimal longest =
        activities.stream().map(UncertainTimes::longest).reduce(BigDecimal.ZERO, BigDecimal::max);
    BigDecimal step =
        BigDecimal.ONE.scaleByPowerOfTen(
            Math.min(0, longest.precision() - longest.scale() - DIGITS));
    List<Activity> widened = new ArrayList<>();
    for (Activity activity : activities) {
      BigDecimal tick = main == null ? step : EarliestTimes.calendarOf(activity, main).days(1);
      Stream<BigDecimal> durations =
          Stream.concat(
              activity.modes().stream().map(Mode::duration),
              longest(activity).signum() == 0
                  ? Stream.of()
                  : Stream.of(
                      BigDecimal.ZERO, tick, longest(activity).setScale(0, RoundingMode.CEILING)));
      widened.add(
          activity.withModes(
              durations.map(time -> new Mode(time, BigDecimal.ZERO, BigDecimal.ZERO)).toList()));
    }
    Problem timed = Problem.of(Project.of(widened), CostModel.NOMINAL).deadline(limit);
    return new ScaledProblem(
        main == null
            ? timed
            : timed.rates(
                List.of(
                    new TimeRates(
                        null,
                        true,
                        BigDecimal.ONE,
                        BigDecimal.ZERO,
                        BigDecimal.ZERO,
                        BigDecimal.ZERO))));
  }

  private Spread spread(Activity activity, DurationRange range, DurationShape shape) {
    ToDoubleFunction<BigDecimal> inTicks =
        time ->
            main == null
                ? time.divide(ticks.timeUnit, 0, RoundingMode.HALF_UP).doubleValue()
                : (double) EarliestTimes.calendarOf(activity, main).minutes(time);
    double low = inTicks.applyAsDouble(range.low());
    double high = inTicks.applyAsDouble(range.high());
    return new Spread(
        low,
        high,
        shape.quantiles(
            high == low ? 0 : (inTicks.applyAsDouble(range.likely()) - low) / (high - low)));
  }

  private static BigDecimal longest(Activity activity) {
    return activity.modes().stream()
        .map(mode -> range(mode).high())
        .reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  private static DurationRange range(Mode mode) {
    return mode.range() != null
        ? mode.range()
        : new DurationRange(mode.duration(), mode.duration(), mode.duration());
  }
}
