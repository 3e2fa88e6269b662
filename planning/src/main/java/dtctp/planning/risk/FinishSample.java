package dtctp.planning.risk;

import static java.util.Objects.requireNonNull;

import dtctp.core.Problem;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.estimate.DurationRange;
import dtctp.core.io.Decimals;
import dtctp.core.question.TimeRates;
import dtctp.instances.planner.ProjectContext;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;
import org.jspecify.annotations.Nullable;

/** When a plan finishes if its durations are drawn from their ranges. */
public final class FinishSample {
  /**
   * A percentile of the finish.
   *
   * @param day on a project's own calendars, where one working time has several
   */
  public record Finish(BigDecimal time, @Nullable LocalDate day) {
    public Optional<LocalDate> date(ProjectContext context) {
      return Optional.ofNullable(day).or(() -> context.date(time, List.of()));
    }

    public String text(ProjectContext context) {
      return Decimals.text(time) + date(context).map(date -> " (" + date + ")").orElse("");
    }
  }

  public final Draws draws;

  private final UncertainTimes times;
  private final long[] makespans;
  private final double[] timeCosts;
  private final int[] driving;
  private int onTime;

  /** Takes modes that exist, in file order. They may be late at their planned durations. */
  public FinishSample(Problem problem, List<Integer> modes, Draws draws) {
    this.draws = draws;
    times = new UncertainTimes(problem, draws.shape());
    List<TimeRates> rates =
        Stream.concat(Stream.of(TimeRates.of(problem.question())), problem.rates().stream())
            .filter(some -> !some.isFree())
            .toList();
    List<String> ids =
        Arrays.stream(times.ticks.fileIndex)
            .mapToObj(row -> problem.project().activities().get(row).id())
            .toList();
    int[] charged =
        rates.stream()
            .mapToInt(some -> some.milestone() == null ? -1 : ids.indexOf(some.milestone()))
            .toArray();
    makespans = new long[draws.samples()];
    timeCosts = new double[rates.isEmpty() ? 0 : draws.samples()];
    driving = new int[modes.size()];
    DrawnSchedule schedule = new DrawnSchedule(times, times.ticks.toChoice(modes), draws);
    for (int draw = 0; draw < draws.samples(); draw++) {
      makespans[draw] = schedule.next();
      onTime += schedule.isOnTime() ? 1 : 0;
      schedule.countDriving(driving);
      for (int k = 0; k < charged.length; k++) {
        long end = charged[k] < 0 ? makespans[draw] : schedule.end(charged[k]);
        BigDecimal time =
            rates.get(k).calendarDays()
                ? BigDecimal.valueOf(requireNonNull(times.main).calendarDaysBy(end))
                : times.ticks.toTime(end);
        timeCosts[draw] += rates.get(k).cost(time).doubleValue();
      }
    }
    Arrays.sort(makespans);
  }

  /** Null for a project without ranges. */
  public static @Nullable FinishSample of(Problem problem, List<Integer> modes, Draws draws) {
    return DurationRange.isIn(problem.project()) ? new FinishSample(problem, modes, draws) : null;
  }

  /**
   * Of the draws, those that meet the deadline and every date. Rounded down, so that 100 means all.
   */
  public BigDecimal onTimePercent() {
    return Decimals.normal(BigDecimal.valueOf(10_000L * onTime / draws.samples(), 2));
  }

  /** Its figures, under their names in tables and in JSON. */
  public Map<String, @Nullable Object> figures(ProjectContext context) {
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    figures.put("on_time_percent", onTimePercent());
    figures.put("on_time_low", onTimeInterval().get(0));
    figures.put("on_time_high", onTimeInterval().get(1));
    for (int percent : new int[] {50, 80}) {
      Finish finish = finishOf(percent / 100.0);
      figures.put("finish_p" + percent, finish.time());
      if (context.calendar() != null) {
        figures.put(
            "finish_p" + percent + "_date", finish.date(context).map(String::valueOf).orElse(null));
      }
    }
    return figures;
  }

  /** The two ends of the share's 95% interval, by Wilson's score. */
  private List<BigDecimal> onTimeInterval() {
    ConfidenceInterval interval =
        IntervalUtils.getWilsonScoreInterval(draws.samples(), onTime, 0.95);
    return Stream.of(interval.getLowerBound(), interval.getUpperBound())
        .map(
            share ->
                Decimals.normal(BigDecimal.valueOf(100 * share).setScale(2, RoundingMode.HALF_UP)))
        .toList();
  }

  /** The chance, as in "80.2% of 10,000 triangular draws (95% interval 79.41% to 80.97%)". */
  public String chance() {
    return "%s%% of %s (95%% interval %s%% to %s%%)"
        .formatted(
            onTimePercent(), draws.words(), onTimeInterval().get(0), onTimeInterval().get(1));
  }

  /** As in "P50 44.2 (2027-03-05), P80 47 (2027-03-09)". */
  public String percentiles(ProjectContext context) {
    return "P50 %s, P80 %s".formatted(finishOf(0.5).text(context), finishOf(0.8).text(context));
  }

  /** How often the activity in this row of the file is on a driving path. */
  public double drivingShare(int row) {
    return (double) driving[row] / draws.samples();
  }

  /** Whether there is an indirect cost, a penalty or a bonus. */
  public boolean hasTimeCost() {
    return timeCosts.length > 0;
  }

  /** What those come to in one draw. */
  public double timeCost(int draw) {
    return timeCosts[draw];
  }

  public Histogram histogram() {
    return Histogram.of(
        Arrays.stream(makespans).mapToDouble(end -> times.ticks.toTime(end).doubleValue()));
  }

  /**
   * The time by which this share of the draws have finished, rounded up to two decimals or four
   * digits.
   */
  public Finish finishOf(double share) {
    long makespan = makespans[Histogram.rank(makespans.length, share)];
    BigDecimal time = times.ticks.toTime(makespan);
    return new Finish(
        Decimals.normal(
            time.setScale(Math.max(2, 4 - time.precision() + time.scale()), RoundingMode.CEILING)),
        times.main == null || makespan == 0
            ? null
            : WorkCalendar.lastDay(times.main.dateOf(makespan)));
  }
}
