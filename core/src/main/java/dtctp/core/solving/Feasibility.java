package dtctp.core.solving;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.io.Decimals;
import dtctp.core.question.Question;
import dtctp.core.question.Term;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds modes that meet the deadline and all dates, or proves that none do, by bounds propagation
 * and depth-first branching on a late chain.
 *
 * <p>The shortest mode is best for every activity but those whose {@link
 * PrecedenceGraph#shorterCanDelay}. Each of those keeps a range of durations, and the invariant is
 * that any choice that is on time lies within the present ranges or in a branch still to be tried.
 */
public final class Feasibility {
  /** What is known so far. */
  public enum Verdict {
    FEASIBLE,
    INFEASIBLE,
    UNDECIDED
  }

  /** The activities and links that a bounded effort may visit: about a tenth of a second. */
  private static final long BOUNDED_EFFORT = 20_000_000;

  /** An activity's range of durations, as indices into its {@link #durations}. */
  private record Range(int activity, int low, int high) {}

  /** The other half of a split, and the length of the trail when it was made. */
  private record Branch(Range range, int trailSize) {}

  private final ScaledTimes scaled;
  private final PrecedenceGraph graph;
  private final long deadline;
  private final int[] open;
  private final long[][] durations;
  private final int[] low;
  private final int[] high;
  private final long[] shortest;
  private final long[] longest;
  private final long[] start;
  private final long[] finish;
  private final long[] latestStart;
  private final long[] latestFinish;
  private final long[] tried;
  private final Deque<Range> trail = new ArrayDeque<>();
  private final Deque<Branch> branches = new ArrayDeque<>();
  private Verdict verdict = Verdict.UNDECIDED;
  private @Nullable LateChain obstacle;
  private boolean unavoidable;
  private long effort;

  /** The question for a deadline of one's own, no later than the problem's. */
  public Feasibility(ScaledTimes scaled, long deadline) {
    this.scaled = scaled;
    this.deadline = deadline;
    graph = scaled.graph;
    int size = graph.size;
    open = IntStream.range(0, size).filter(graph::shorterCanDelay).toArray();
    durations = new long[size][];
    low = new int[size];
    high = new int[size];
    shortest = scaled.shortestDurations();
    longest = shortest.clone();
    tried = shortest.clone();
    start = new long[size];
    finish = new long[size];
    latestStart = new long[size];
    latestFinish = new long[size];
    for (int j : open) {
      durations[j] = Arrays.stream(scaled.duration[j]).sorted().distinct().toArray();
      set(new Range(j, 0, durations[j].length - 1));
    }
    obstacle = lateChain(shortest, longest);
    if (obstacle != null) {
      unavoidable = true;
      verdict = Verdict.INFEASIBLE;
    } else if (isOnTime(shortest) || isOnTime(scaled.longestDurations())) {
      verdict = Verdict.FEASIBLE;
    }
  }

  /** Whether a bounded effort proves that no choice is on time. */
  public static boolean isRefuted(Project project, BigDecimal deadline) {
    if (project.isPlain()) {
      return deadline.compareTo(project.fastestMakespan()) < 0;
    }
    try {
      return brieflyTried(project, deadline).verdict == Verdict.INFEASIBLE;
    } catch (InputException tooManyDigits) {
      return false; // nothing is proven, and a solver will name the cause
    }
  }

  /** The chain that is in the way, unless a bounded effort finds a choice that is on time. */
  public static Optional<String> obstacle(Project project, BigDecimal deadline) {
    try {
      Feasibility tried = brieflyTried(project, deadline);
      return Optional.ofNullable(tried.verdict == Verdict.FEASIBLE ? null : tried.obstacle)
          .map(chain -> chain.describe(tried.scaled, tried.unavoidable));
    } catch (InputException tooManyDigits) {
      return isRefuted(project, deadline)
          ? Optional.of(
              "the project cannot finish before %s, but the deadline is %s"
                  .formatted(Decimals.text(project.fastestMakespan()), Decimals.text(deadline)))
          : Optional.empty();
    }
  }

  /** A makespan that no choice of modes beats; the least, unless a shorter mode can delay. */
  public static BigDecimal makespanBound(Project project) {
    if (project.isPlain()) {
      return project.fastestMakespan();
    }
    ScaledTimes times = times(project, project.slowestMakespan());
    return times.toTime(times.makespanBound());
  }

  private static ScaledTimes times(Project project, BigDecimal deadline) {
    return new ScaledTimes(
        project, Question.UNSET.with(Term.DEADLINE, deadline), List.of(), List.of(), false);
  }

  private static Feasibility brieflyTried(Project project, BigDecimal deadline) {
    ScaledTimes times = times(project, deadline);
    Feasibility feasibility = new Feasibility(times, times.deadline);
    feasibility.tryBriefly();
    return feasibility;
  }

  /** Searches with a bounded effort, which does not depend on the clock. */
  public Verdict tryBriefly() {
    return tryFor(BOUNDED_EFFORT);
  }

  /** Searches until about this many activities and links have been visited in all. */
  public Verdict tryFor(long visits) {
    while (verdict == Verdict.UNDECIDED && effort < visits) {
      visitNode();
    }
    return verdict;
  }

  Verdict tryOneNode() {
    return tryFor(effort + 1);
  }

  /** The choice that was found to be on time; of equally long modes, it has the cheapest. */
  public Optional<int[]> witness() {
    if (verdict != Verdict.FEASIBLE) {
      return Optional.empty();
    }
    int[] choice = new int[graph.size];
    for (int j = 0; j < choice.length; j++) {
      long[] duration = scaled.duration[j];
      List<Mode> modes = scaled.activity(j).modes();
      for (int m = 0; m < duration.length; m++) {
        if (duration[m] == tried[j]
            && (duration[choice[j]] != tried[j]
                || modes.get(m).cost().compareTo(modes.get(choice[j]).cost()) < 0)) {
          choice[j] = m;
        }
      }
    }
    return Optional.of(choice);
  }

  private void visitNode() {
    if (!propagate()) {
      backtrack();
      return;
    }
    chooseRoomiest();
    if (isOnTime(tried)) {
      verdict = Verdict.FEASIBLE;
      return;
    }
    // The chain fits at the ends of its ranges, so one of its activities can shorten it.
    for (LateChain.Step step : LateChain.of(graph, deadline, start, finish).orElseThrow().steps()) {
      int j = step.activity();
      if (step.sign() > 0 && tried[j] > shortest[j]) {
        int at = Arrays.binarySearch(durations[j], tried[j]);
        split(new Range(j, low[j], at - 1), new Range(j, at, high[j]));
        return;
      }
      if (step.sign() < 0 && tried[j] < longest[j]) {
        int at = Arrays.binarySearch(durations[j], tried[j]);
        split(new Range(j, at + 1, high[j]), new Range(j, low[j], at));
        return;
      }
    }
    throw new IllegalStateException("a late chain passed the propagation");
  }

  /** Drops the durations that fit no window, until none is left to drop; false on a dead end. */
  private boolean propagate() {
    for (boolean narrowed = true; narrowed; ) {
      narrowed = false;
      if (lateChain(shortest, longest) != null) {
        return false;
      }
      graph.latestTimes(shortest, longest, deadline, latestStart, latestFinish);
      for (int j : open) {
        int from = low[j];
        int to = high[j];
        while (from <= to && durations[j][from] < finish[j] - latestStart[j]) {
          from++;
        }
        while (from <= to && durations[j][to] > latestFinish[j] - start[j]) {
          to--;
        }
        if (from > to) {
          return false;
        }
        if (from > low[j] || to < high[j]) {
          narrow(new Range(j, from, to));
          narrowed = true;
        }
      }
    }
    return true;
  }

  /** Gives each activity in turn the duration that leaves most room at the tighter of its ends. */
  private void chooseRoomiest() {
    System.arraycopy(graph.startAfter, 0, start, 0, graph.size);
    System.arraycopy(graph.startAfter, 0, finish, 0, graph.size);
    for (int j = 0; j < graph.size; j++) {
      tried[j] = shortest[j];
      for (int k = low[j] + 1; k <= high[j]; k++) {
        if (room(j, durations[j][k]) > room(j, tried[j])) {
          tried[j] = durations[j][k];
        }
      }
      graph.placeEarliest(j, tried[j], tried[j], start, finish);
    }
  }

  private long room(int j, long duration) {
    return Math.min(latestFinish[j] - start[j] - duration, latestStart[j] - finish[j] + duration);
  }

  /** Tries these durations, and remembers the late chain of those that came closest. */
  private boolean isOnTime(long[] duration) {
    System.arraycopy(duration, 0, tried, 0, tried.length);
    LateChain chain = lateChain(tried, tried);
    if (chain != null && (obstacle == null || lateness(chain) < lateness(obstacle))) {
      obstacle = chain;
    }
    return chain == null;
  }

  private long lateness(LateChain chain) {
    int last = chain.steps().get(chain.steps().size() - 1).activity();
    return chain.finish() - graph.latestFinish(last, deadline);
  }

  private @Nullable LateChain lateChain(long[] least, long[] most) {
    effort += 2L * (graph.size + graph.linkCount()) + 100;
    graph.earliestTimes(least, most, start, finish);
    return LateChain.of(graph, deadline, start, finish).orElse(null);
  }

  private void split(Range first, Range second) {
    branches.push(new Branch(second, trail.size()));
    narrow(first);
  }

  private void backtrack() {
    Branch branch = branches.poll();
    if (branch == null) {
      verdict = Verdict.INFEASIBLE;
      return;
    }
    while (trail.size() > branch.trailSize) {
      set(trail.pop());
    }
    narrow(branch.range);
  }

  private void narrow(Range range) {
    trail.push(new Range(range.activity, low[range.activity], high[range.activity]));
    set(range);
  }

  private void set(Range range) {
    int j = range.activity;
    low[j] = range.low;
    high[j] = range.high;
    shortest[j] = durations[j][range.low];
    longest[j] = durations[j][range.high];
  }
}
