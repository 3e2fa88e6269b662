package dtctp.planning;

import static dtctp.core.io.Decimals.text;
import static java.util.stream.Collectors.toSet;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Decimals;
import dtctp.core.solving.Feasibility;
import dtctp.core.solving.ScaledProblem;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Deadlines a step apart, numbered from 0. The last is included even if its step is shorter. */
public record Deadlines(BigDecimal first, BigDecimal last, BigDecimal step) {
  private static final BigDecimal MOST = BigDecimal.valueOf(1L << 60);

  public Deadlines {
    first = Decimals.amount("deadline", first);
    last = Decimals.amount("deadline", last);
    step = Decimals.amount("step", step);
    if (step.signum() == 0) {
      throw new InputException("the step is 0; give a number above 0");
    }
    if (first.compareTo(last) > 0) {
      throw new InputException(
          "the first deadline, %s, is after the last, %s; correct --from or --to"
              .formatted(text(first), text(last)));
    }
    if (last.subtract(first).compareTo(step.multiply(MOST)) > 0) {
      throw new InputException(
          "there are too many deadlines up to %s in steps of %s; use fewer decimals"
              .formatted(text(last), text(step)));
    }
  }

  /** Unless an end is given, the whole deadlines from the least to the slowest makespan. */
  public static Deadlines forCurve(
      Project project, @Nullable BigDecimal from, @Nullable BigDecimal to, BigDecimal step) {
    BigDecimal slowest = project.slowestMakespan().setScale(0, RoundingMode.CEILING);
    BigDecimal first = from != null ? from : firstWhole(project);
    first = from == null && to != null ? first.min(to) : first;
    return new Deadlines(first, to != null ? to : slowest.max(first), step);
  }

  /**
   * Every deadline that can answer a budget, with as many decimals as a makespan can have. Slack
   * counts from the deadline, so a cost can change until even the longest makespan leaves the
   * longest activity uncritical. After that, only a date or a stretch makes an activity critical,
   * and the slack that a stretch leaves is the same at every deadline, unless a date ends it.
   */
  public static Deadlines forBudget(Problem problem) {
    Project project = problem.project();
    int decimals = decimals(project);
    BigDecimal step = BigDecimal.ONE.movePointLeft(decimals);
    BigDecimal last = longestMakespan(project);
    if (problem.model().usesCriticality() && project.hasCalendars()) {
      last = nothingCriticalAt(problem);
    } else if (problem.model().usesCriticality()) {
      BigDecimal longest =
          project.activities().stream()
              .map(Deadlines::longest)
              .reduce(BigDecimal::max)
              .orElseThrow();
      BigDecimal beyond = problem.epsilon().multiply(longest).add(datedStretch(problem));
      last = last.add(beyond.setScale(decimals, RoundingMode.FLOOR)).add(step);
    }
    return new Deadlines(Feasibility.makespanBound(project), last, step);
  }

  /** As many as a start or a finish can have. */
  public static int decimals(Project project) {
    return project.hasCalendars()
        ? WorkCalendar.DECIMALS
        : project.activities().stream()
            .flatMap(Deadlines::times)
            .mapToInt(BigDecimal::scale)
            .max()
            .orElseThrow();
  }

  /** Where a shorter mode can delay the project, this can lie before the fastest makespan. */
  private static BigDecimal firstWhole(Project project) {
    Problem problem = Problem.of(project, CostModel.NOMINAL);
    BigDecimal low = Feasibility.makespanBound(project).setScale(0, RoundingMode.CEILING);
    BigDecimal high = project.fastestMakespan().setScale(0, RoundingMode.CEILING);
    while (low.compareTo(high) < 0) {
      BigDecimal middle = low.add(high).divide(BigDecimal.valueOf(2), 0, RoundingMode.FLOOR);
      if (problem.deadline(middle).isFeasible()) {
        high = middle;
      } else {
        low = middle.add(BigDecimal.ONE);
      }
    }
    return high;
  }

  /** A makespan that no choice of modes exceeds. */
  private static BigDecimal longestMakespan(Project project) {
    if (project.isPlain()) {
      return project.slowestMakespan();
    }
    ScaledProblem scaled = new ScaledProblem(Problem.of(project, CostModel.NOMINAL));
    return IntStream.range(0, scaled.size).anyMatch(scaled.graph::shorterCanDelay)
        ? scaled.toTime(scaled.longestMakespan())
        : project.slowestMakespan();
  }

  /**
   * A deadline from which on only a date or a stretch makes an activity critical, on any calendar.
   */
  private static BigDecimal nothingCriticalAt(Problem problem) {
    Project undated =
        Project.of(
            problem.project().activities().stream().map(one -> one.withFinishBy(null)).toList());
    BigDecimal longest = longestMakespan(undated).setScale(0, RoundingMode.CEILING);
    for (long more = 1; ; more *= 2) {
      BigDecimal deadline = longest.add(BigDecimal.valueOf(more));
      ScaledProblem scaled = new ScaledProblem(problem.project(undated).deadline(deadline));
      long[][] times = new long[4][scaled.size];
      // With the ranges' ends swapped, each pass bounds from the other side.
      scaled.graph.earliestTimes(
          scaled.longestDurations(), scaled.shortestDurations(), times[0], times[1]);
      scaled.graph.latestTimes(
          scaled.longestDurations(),
          scaled.shortestDurations(),
          scaled.deadline,
          times[2],
          times[3]);
      if (IntStream.range(0, scaled.size)
          .allMatch(
              j ->
                  Arrays.stream(scaled.criticalSlack[j])
                      .allMatch(most -> times[2][j] - times[0][j] > most))) {
        return deadline;
      }
    }
  }

  /**
   * A time by which every stretch that a date ends is over. Going back from a date, a latest finish
   * grows only by a negative lag, or by a duration where a link leaves the activity's start.
   */
  private static BigDecimal datedStretch(Problem problem) {
    List<Activity> activities = problem.project().activities();
    Optional<BigDecimal> lastDate =
        activities.stream().flatMap(a -> a.finishBy().stream()).max(BigDecimal::compareTo);
    if (!problem.model().stretches() || lastDate.isEmpty()) {
      return BigDecimal.ZERO;
    }
    List<Link> links = activities.stream().flatMap(a -> a.links().stream()).toList();
    Set<String> leftAtStart =
        links.stream().filter(l -> !l.type().fromFinish()).map(Link::predecessor).collect(toSet());
    return Stream.concat(
            links.stream().map(link -> link.lag().min(BigDecimal.ZERO).negate()),
            activities.stream().filter(a -> leftAtStart.contains(a.id())).map(Deadlines::longest))
        .reduce(lastDate.get(), BigDecimal::add);
  }

  private static Stream<BigDecimal> times(Activity activity) {
    return Stream.of(
            activity.modes().stream().map(Mode::duration),
            activity.links().stream().map(Link::lag),
            activity.startAfter().stream())
        .flatMap(times -> times);
  }

  private static BigDecimal longest(Activity activity) {
    return activity.modes().stream().map(Mode::duration).reduce(BigDecimal::max).orElseThrow();
  }

  public Deadlines from(BigDecimal deadline) {
    return new Deadlines(deadline, last, step);
  }

  public long count() {
    return indexOf(last) + 1;
  }

  public BigDecimal get(long index) {
    return Decimals.normal(first.add(step.multiply(BigDecimal.valueOf(index))).min(last));
  }

  /** The first deadline that this makespan meets. */
  public long indexOf(BigDecimal makespan) {
    return makespan.subtract(first).divide(step, 0, RoundingMode.CEILING).longValueExact();
  }
}
