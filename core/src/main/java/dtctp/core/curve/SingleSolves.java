package dtctp.core.curve;

import dtctp.core.Limits;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.solving.Shares;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives a curve's deadlines to a solver one at a time. Each solve starts from the best plan that is
 * known there, and its own plan is then tried at every deadline.
 */
public record SingleSolves(CurveSearch search, Solver solver) {
  /** However many deadlines wait, a solve gets what is left divided by no more than this. */
  public static final int MOST_SHARES = 40;

  /** Solves each open deadline, and then again those that stay open, the widest gap first. */
  public void run() {
    search.lend(0.7, Long.MAX_VALUE, first -> new SingleSolves(first, solver).solveEach(order()));
    solveWidestFirst();
  }

  public void solveWidestFirst() {
    Curve curve = search.curve();
    double[] gap = IntStream.rangeClosed(0, curve.last).mapToDouble(curve::gap).toArray();
    solveEach(order().stream().sorted(Comparator.comparingDouble(k -> -gap[k])).toList());
  }

  /**
   * Under a limit, the ends and then ever finer halves, so that stopping at any time leaves no long
   * stretch unsolved. Without one, from the last back, since a proof covers every deadline that its
   * plan meets.
   */
  public List<Integer> order() {
    int last = search.curve().last;
    List<Integer> falling = IntStream.rangeClosed(0, last).mapToObj(k -> last - k).toList();
    Comparator<Integer> coarsestFirst =
        Comparator.comparingInt(
            k -> k == 0 ? -Integer.SIZE : -Integer.numberOfTrailingZeros(last - k));
    return search.isLimited() ? falling.stream().sorted(coarsestFirst).toList() : falling;
  }

  private void solveEach(List<Integer> deadlines) {
    Curve curve = search.curve();
    for (int place = 0; place < deadlines.size() && !search.clock().isOver(); place++) {
      if (curve.isOpen(deadlines.get(place))) {
        long waiting =
            deadlines.subList(place, deadlines.size()).stream()
                .filter(curve::isOpen)
                .limit(MOST_SHARES)
                .count();
        solve(deadlines.get(place), 1.0 / waiting);
      }
    }
  }

  /** Solves one deadline within a share of what is left. */
  public void solve(int k, double share) {
    Curve curve = search.curve();
    DeadlineAnswer known = curve.answer(k);
    Limits limits =
        Shares.ofWhatIsLeft(search.clock(), share, Long.MAX_VALUE).withStall(search.stall());
    // A plan that meets the neighbours' bound needs no second proof.
    Search step =
        search
            .clock()
            .step(
                curve.question(k),
                known.bound() == null ? limits : limits.withTarget(known.bound()));
    if (known.objective() != null) {
      step.offer(known.modes(), known.objective());
    }
    // The solver may never return, so nothing waits for that.
    step.onProgress(
        progress -> {
          step.bestModes().flatMap(curve::choiceOf).ifPresent(choice -> curve.offer(choice, k, k));
          step.bestBound().ifPresent(bound -> curve.prove(k, curve.problem.scaled.toCost(bound)));
        });
    Result result = step.run(solver);
    search.clock().spend(result.work());
    result
        .solution()
        .map(Solution::modes)
        .filter(modes -> !modes.equals(known.modes()))
        .flatMap(curve::choiceOf)
        .ifPresent(curve::offer);
    if (result.status() == Status.INFEASIBLE) {
      curve.proveInfeasible(k);
    }
  }
}
