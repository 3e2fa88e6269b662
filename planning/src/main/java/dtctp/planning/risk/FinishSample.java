package dtctp.planning.risk;

import static java.util.Objects.requireNonNull;

import dtctp.core.Problem;
import dtctp.core.ScheduledActivity;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.estimate.DurationRange;
import dtctp.core.io.Decimals;
import dtctp.core.question.TimeRates;
import dtctp.instances.planner.EarliestTimes;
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
  public final Draws draws;

  private final UncertainTimes times;
  private final long[] makespans;
  private final double[] timeCosts;
  private final int[] driving;
  private final List<ScheduledActivity> planned;
  private int onTime;

  /** Takes modes that exist, in file order. They may be late at their planned durations. */
  public FinishSample(Problem problem, List<Integer> modes, Draws draws) {
    this(problem, new UncertainTimes(problem, draws.shape()), modes, draws);
  }

  /** The same on times that were already built for this problem and the draws' shape. */
  public FinishSample(Problem problem, UncertainTimes times, List<Integer> modes, Draws draws) {
    this.times = times;
    this.draws = draws;
    planned =
        EarliestTimes.of(
            problem.project(),
            row -> problem.project().activities().get(row).modes().get(modes.get(row) - 1));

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

  public double onTimeShare() {
    return (double) onTime / draws.samples();
  }

  public BigDecimal plannedMakespan() {
    return EarliestTimes.end(planned);
  }

  /** Its figures, under their names in tables and in JSON. */
  public Map<String, @Nullable Object> figures(ProjectContext context) {
    Map<String, @Nullable Object> figures = new LinkedHashMap<>();
    figures.put("on_time_percent", onTimePercent());
    figures.put("on_time_low", onTimeInterval().get(0));
    figures.put("on_time_high", onTimeInterval().get(1));
    for (int percent : new int[] {50, 80}) {
      figures.put("finish_p" + percent, finishOf(percent / 100.0));
      if (context.calendar() != null) {
        figures.put(
            "finish_p" + percent + "_date",
            dateOf(percent / 100.0, context).map(String::valueOf).orElse(null));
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

  /** As in "P80 47.2 (2027-03-09)". */
  public String percentile(int percent, ProjectContext context) {
    return "P%s %s%s"
        .formatted(
            percent,
            finishOf(percent / 100.0).toPlainString(),
            dateOf(percent / 100.0, context).map(date -> " (" + date + ")").orElse(""));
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
  public BigDecimal finishOf(double share) {
    BigDecimal time = times.ticks.toTime(makespans[Histogram.rank(makespans.length, share)]);
    return Decimals.normal(
        time.setScale(Math.max(2, 4 - time.precision() + time.scale()), RoundingMode.CEILING));
  }

  /**
   * Its date. One working time can have several, which the clock or else the planned schedule tells
   * apart.
   */
  public Optional<LocalDate> dateOf(double share, ProjectContext context) {
    long makespan = makespans[Histogram.rank(makespans.length, share)];
    return times.main == null || makespan == 0
        ? context.date(finishOf(share), planned)
        : Optional.of(WorkCalendar.lastDay(times.main.dateOf(makespan)));
  }
}
