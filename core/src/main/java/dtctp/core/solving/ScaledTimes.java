package dtctp.core.solving;

import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.io.Decimals;
import dtctp.core.network.Network;
import dtctp.core.question.Question;
import dtctp.core.question.Term;
import dtctp.core.question.TimeRates;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The times of a question: whole numbers in the largest unit that loses nothing, and activities
 * renumbered so that every link points forward. A <i>choice</i> holds a mode from 0 for each
 * activity in this numbering. Callers must not change the arrays.
 */
public sealed class ScaledTimes permits ScaledProblem {
  private static final BigDecimal LARGEST_TIME = BigDecimal.valueOf(1L << 50);

  public final int size;
  public final long deadline;

  /** The links and dates. A {@code finish_by} that the deadline implies is left out. */
  public final PrecedenceGraph graph;

  /** By activity and mode. */
  public final long[][] duration;

  /** Each activity's index in file order. */
  public final int[] fileIndex;

  /** With calendars, it is rounded, and only a guide. */
  public final BigDecimal timeUnit;

  final Question question;
  final Network network;
  final BigDecimal horizon;
  private final Project project;
  final @Nullable CalendarTimes calendars;
  private final TimedNetwork timed;

  /**
   * @param earlier other deadlines at which the times must serve
   * @throws InputException if the times do not fit 64-bit arithmetic
   */
  ScaledTimes(
      Project project,
      Question question,
      List<TimeRates> rates,
      List<BigDecimal> earlier,
      boolean contracting) {
    this.project = project;
    this.question = question;
    this.network = new Network(project.activities());
    // Only slack depends on more of a deadline than the last makespan that meets it.
    List<BigDecimal> exactly = question.model().usesCriticality() ? earlier : List.of();
    this.calendars =
        ProjectCalendars.of(project.activities())
            .map(
                some ->
                    new CalendarTimes(
                        project, question, rates, network, some, exactly, contracting))
            .orElse(null);
    if (calendars != null) {
      this.timed = calendars.network;
      this.timeUnit = calendars.calendars.main.days((double) calendars.unit);
      this.horizon = BigDecimal.ZERO;
    } else {
      this.timeUnit = timeUnit(exactly);
      this.horizon = horizon();
      if (horizon.compareTo(LARGEST_TIME.multiply(timeUnit)) > 0) {
        throw new InputException(
            "a span of %s in steps of %s is too long to hold exactly; round the durations or shorten the deadline"
                .formatted(Decimals.text(horizon), Decimals.text(timeUnit)));
      }
      this.timed =
          new TimedNetwork(
              scaledGraph(),
              table(network.order, mode -> floor(mode.duration(), timeUnit)),
              floor(question.deadline(), timeUnit),
              network.order);
    }
    this.graph = timed.graph();
    this.size = graph.size;
    this.duration = timed.duration();
    this.deadline = timed.deadline();
    this.fileIndex = timed.fileIndex();
  }

  public long[] shortestDurations() {
    return timed.durations(Math::min);
  }

  public long[] longestDurations() {
    return timed.durations(Math::max);
  }

  /** A makespan that no choice beats; the least, unless a shorter mode can delay the project. */
  public long makespanBound() {
    return graph.earliestTimes(
        shortestDurations(), longestDurations(), new long[size], new long[size]);
  }

  /** A makespan that no choice exceeds. */
  public long longestMakespan() {
    return graph.earliestTimes(
        longestDurations(), shortestDurations(), new long[size], new long[size]);
  }

  /** A scaled makespan in the user's unit; without calendars, any time. */
  public BigDecimal toTime(long scaled) {
    return calendars != null
        ? calendars.toTime(scaled)
        : Decimals.normal(timeUnit.multiply(BigDecimal.valueOf(scaled)));
  }

  /**
   * With calendars, the units in an hour, on which nearly all their work starts and stops; at least
   * 1.
   */
  public long hour() {
    return calendars == null ? 1 : 60 / TimeMap.gcd(60, calendars.unit);
  }

  /** The last scaled makespan that meets a deadline. */
  public long within(BigDecimal deadline) {
    return calendars != null ? calendars.within(deadline) : floor(deadline, timeUnit);
  }

  /** A time of one end of an activity, for people. With calendars only its date says anything. */
  String words(int j, boolean finish, long time) {
    if (calendars == null) {
      return Decimals.text(toTime(time));
    }
    ActivityCalendar calendar = calendars.calendars.get(fileIndex[j]);
    return calendar
        .own()
        .dateOf(calendar.moment(finish, time * calendars.unit))
        .toString()
        .replace('T', ' ');
  }

  /** An activity by its number here. */
  Activity activity(int j) {
    return project.activities().get(fileIndex[j]);
  }

  /** Zero if it has neither penalty nor bonus. */
  final BigDecimal dueDate() {
    return question.hasDueDateCost() ? question.amount(Term.DUE) : BigDecimal.ZERO;
  }

  private PrecedenceGraph scaledGraph() {
    int size = project.size();
    List<PrecedenceGraph.Arc> arcs = new ArrayList<>();
    long[] startAfter = new long[size];
    long[] finishBy = new long[size];
    for (int j = 0; j < size; j++) {
      int row = network.order[j];
      for (int k = 0; k < network.linkTails[row].length; k++) {
        int tail = network.rank[network.linkTails[row][k]];
        long lag = floor(network.lag(row, k), timeUnit);
        arcs.add(new PrecedenceGraph.Arc(tail, j, network.type(row, k), lag));
      }
      Activity activity = project.activities().get(row);
      startAfter[j] = floor(activity.startAfter().orElse(BigDecimal.ZERO), timeUnit);
      finishBy[j] =
          bindingDate(activity).map(date -> floor(date, timeUnit)).orElse(PrecedenceGraph.NO_DATE);
    }
    return new PrecedenceGraph(arcs, startAfter, finishBy);
  }

  private Optional<BigDecimal> bindingDate(Activity activity) {
    return activity.finishBy().filter(date -> date.compareTo(question.deadline()) < 0);
  }

  /** A time that no schedule, lag or date exceeds. */
  private BigDecimal horizon() {
    BigDecimal longest = project.slowestMakespan();
    if (!project.isPlain()) {
      // The longest modes need not give the longest makespan, but no path exceeds this sum.
      longest = BigDecimal.ZERO;
      BigDecimal release = BigDecimal.ZERO;
      for (Activity activity : project.activities()) {
        release = release.max(activity.startAfter().orElse(BigDecimal.ZERO));
        longest =
            longest
                .add(largest(activity.modes().stream().map(Mode::duration)))
                .add(largest(activity.links().stream().map(link -> link.lag().abs())));
      }
      longest = longest.add(release);
    }
    return longest.max(question.deadline()).max(dueDate());
  }

  private static BigDecimal largest(Stream<BigDecimal> values) {
    return values.reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  final long[][] table(int[] rows, ToLongFunction<Mode> value) {
    long[][] table = new long[rows.length][];
    for (int j = 0; j < rows.length; j++) {
      List<Mode> modes = project.activities().get(rows[j]).modes();
      table[j] = new long[modes.size()];
      for (int m = 0; m < table[j].length; m++) {
        table[j][m] = value.applyAsLong(modes.get(m));
      }
    }
    return table;
  }

  private BigDecimal timeUnit(List<BigDecimal> exactly) {
    // A stretched activity ends where the deadline puts it, so in slack no rounding is harmless.
    BigDecimal unit = question.model().stretches() ? question.deadline() : BigDecimal.ZERO;
    unit = exactly.stream().reduce(gcd(unit, dueDate()), ScaledTimes::gcd);
    for (Activity activity : project.activities()) {
      for (Mode mode : activity.modes()) {
        unit = gcd(unit, mode.duration());
      }
      if (activity.isPlain()) {
        continue;
      }
      for (Link link : activity.links()) {
        unit = gcd(unit, link.lag());
      }
      unit = gcd(unit, activity.startAfter().orElse(BigDecimal.ZERO));
      Optional<BigDecimal> date = bindingDate(activity);
      if (date.isPresent()) {
        unit = gcd(unit, date.get());
        // Some slacks count from the date and others from the deadline, so both must be exact.
        unit = question.model().usesCriticality() ? gcd(unit, question.deadline()) : unit;
      }
    }
    return unit.signum() == 0 ? BigDecimal.ONE : Decimals.normal(unit);
  }

  static BigDecimal gcd(BigDecimal a, BigDecimal b) {
    if (b.scale() == 0 && a.compareTo(BigDecimal.ONE) == 0) {
      return a;
    }
    int scale = Math.max(a.scale(), b.scale());
    BigInteger divisor = a.setScale(scale).unscaledValue().gcd(b.setScale(scale).unscaledValue());
    return new BigDecimal(divisor, scale);
  }

  static long floor(BigDecimal value, BigDecimal unit) {
    return value.signum() == 0 ? 0 : value.divide(unit, 0, RoundingMode.FLOOR).longValueExact();
  }
}
