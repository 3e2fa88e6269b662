package dtctp.planning.budget;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.solving.ScaledProblem;
import dtctp.planning.Deadlines;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The deadlines of a range at which some plan comes on time or changes its cost, numbered from 0.
 * From one of them until the next, nothing changes.
 *
 * <p>A plan comes on time at the length of a path. An activity turns uncritical one step after the
 * deadline passes a path by epsilon times its duration. Absorbers are taken from the start of the
 * network on, so a stretch adds no other case, unless a date holds the activity: it then turns
 * critical at a date plus one path, less another and that same margin. So the fraction of each such
 * deadline is a sum of the fractions of a few times, and most projects have few of those.
 */
final class TurningPoints {
  /** Past this many additions, every step is taken for a turning point. */
  private static final long MOST_EFFORT = 2_000_000;

  private final Deadlines steps;

  /** The steps in a whole unit of time, or 1 if each is taken. */
  private final long period;

  /** The steps of the first period that are turning points, in order and from 0. */
  private final long[] offsets;

  TurningPoints(Problem problem, Deadlines steps) {
    this.steps = steps;
    Set<BigDecimal> fractions =
        steps.step().scale() > 9 ? Set.of() : fractions(problem, steps.step());
    period = fractions.isEmpty() ? 1 : BigDecimal.ONE.divide(steps.step()).longValueExact();
    LongStream others =
        fractions.stream()
            .mapToLong(
                time ->
                    fraction(time.subtract(steps.first()))
                            .divide(steps.step(), 0, RoundingMode.CEILING)
                            .longValueExact()
                        % period);
    offsets = LongStream.concat(LongStream.of(0), others).distinct().sorted().toArray();
  }

  BigDecimal first() {
    return steps.first();
  }

  BigDecimal last() {
    return steps.last();
  }

  long count() {
    return indexOf(last()) + 1;
  }

  BigDecimal get(long index) {
    return steps.get(index / offsets.length * period + offsets[(int) (index % offsets.length)]);
  }

  /** The first deadline that this makespan meets. */
  long indexOf(BigDecimal makespan) {
    long step = steps.indexOf(makespan);
    int at = Arrays.binarySearch(offsets, step % period);
    return step / period * offsets.length + (at < 0 ? -at - 1 : at);
  }

  /** Empty if they are too many. */
  private static Set<BigDecimal> fractions(Problem problem, BigDecimal step) {
    List<Activity> activities = problem.project().activities();
    Optional<ProjectCalendars> calendars = ProjectCalendars.of(activities);
    if (calendars.isPresent()) {
      // Any minute can be one. A slack turns at a time of its own, and a makespan at a whole unit.
      WorkCalendar main = calendars.get().main;
      long unit =
          problem.model().usesCriticality() ? 1 : main.minutes(new ScaledProblem(problem).timeUnit);
      long stride =
          BigInteger.valueOf(unit).gcd(BigInteger.valueOf(main.minutesPerDay())).longValueExact();
      return LongStream.range(0, main.minutesPerDay() / stride)
          .mapToObj(k -> main.days((double) (k * stride)))
          .collect(Collectors.toSet());
    }
    boolean turns =
        problem.model().stretches()
            && activities.stream().anyMatch(one -> one.finishBy().isPresent());
    int least = turns ? -2 : problem.project().isPlain() ? 0 : -1;
    List<Stream<BigDecimal>> terms = new ArrayList<>();
    for (Activity activity : activities) {
      terms.add(activity.modes().stream().map(Mode::duration));
      activity.links().forEach(link -> terms.add(Stream.of(link.lag())));
      terms.add(activity.startAfter().stream());
      terms.add(
          activity.finishBy().stream()
              .filter(date -> turns)
              .map(date -> date.setScale(step.scale(), RoundingMode.FLOOR)));
    }
    List<Set<BigDecimal>> choices = new ArrayList<>();
    for (Stream<BigDecimal> term : terms) {
      choices.add(
          choice(
              term.flatMap(
                  time ->
                      IntStream.rangeClosed(least, turns ? 2 : 1)
                          .mapToObj(k -> time.multiply(BigDecimal.valueOf(k))))));
    }
    if (problem.model().usesCriticality()) {
      choices.add(
          choice(
              activities.stream()
                  .flatMap(one -> one.modes().stream())
                  .map(
                      mode ->
                          problem
                              .epsilon()
                              .multiply(mode.duration())
                              .setScale(step.scale(), RoundingMode.FLOOR))
                  .flatMap(
                      margin ->
                          turns
                              ? Stream.of(margin.add(step), margin.negate())
                              : Stream.of(margin.add(step)))));
    }
    return sums(choices);
  }

  /** The fractions of these times, and 0 for taking none of them. */
  private static Set<BigDecimal> choice(Stream<BigDecimal> times) {
    return Stream.concat(Stream.of(BigDecimal.ZERO), times)
        .map(TurningPoints::fraction)
        .collect(Collectors.toSet());
  }

  private static Set<BigDecimal> sums(List<Set<BigDecimal>> choices) {
    Set<BigDecimal> sums = Set.of(BigDecimal.ZERO);
    long effort = 0;
    for (Set<BigDecimal> choice : choices.stream().filter(some -> some.size() > 1).toList()) {
      effort += (long) sums.size() * choice.size();
      if (effort > MOST_EFFORT) {
        return Set.of();
      }
      sums = choice(sums.stream().flatMap(sum -> choice.stream().map(sum::add)));
    }
    return sums;
  }

  private static BigDecimal fraction(BigDecimal time) {
    return time.subtract(time.setScale(0, RoundingMode.FLOOR)).stripTrailingZeros();
  }
}
