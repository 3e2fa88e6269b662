package dtctp.milp.internal.monotone;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.internal.ScaledProblem;

/**
 * Proves the optimum of {@code nominal}, {@code hazir1} or {@code hazir2}, or bounds it as tightly
 * as time allows, by branch and bound on the time-indexed relaxation. A unit of work is one pass
 * over the activities.
 */
public final class MonotoneProof implements Solver {
  private static final long MOST_STATES = 30_000_000;
  private static final long MOST_STEPS_PER_WINDOW = 2000;

  private final Solver heuristic;

  /** A proof that calls on the heuristic for cheaper choices while the gap stays open. */
  public MonotoneProof(Solver heuristic) {
    this.heuristic = heuristic;
  }

  @Override
  public boolean supports(CostModel model) {
    return model.isMonotone();
  }

  @Override
  public void search(Search search) {
    ScaledProblem problem = new ScaledProblem(search.problem());
    Links links = new Links(problem);
    Options options = new Options(problem, links);
    Incumbent incumbent = new Incumbent(search, problem, options);
    long deadline = Grid.usefulDeadline(problem, options);
    long step = 1 + deadline / 1_000_000;
    Windows windows = new Windows(new Grid(problem, links, options, step));
    long most = Math.min(MOST_STATES, MOST_STEPS_PER_WINDOW * options.count * options.lanes);
    while (windows.states() > most && step <= deadline) {
      step = Math.max(step + 1, (long) ((double) step * windows.states() / most));
      windows = new Windows(new Grid(problem, links, options, step));
    }
    Ascent ascent = new Ascent(windows.grid, search);
    Anchors anchors = new Anchors(windows, ascent, incumbent);
    Tree tree = new Tree(windows.grid, ascent, incumbent);
    boolean dived = false;
    long sweeps = 500;
    while (!search.isOver()) {
      if (ascent.effort() > 2 * sweeps * windows.states()) {
        Search turn =
            search.step(
                search.problem(),
                Limits.work(sweeps)
                    .withSeed(search.limits().seed() + sweeps)
                    .withThreads(search.limits().threads()));
        turn.offer(search.bestModes().orElseThrow());
        turn.run(heuristic);
        turn.bestModes().ifPresent(search::offer);
        search.spend(turn.workSpent());
        sweeps *= 2;
      } else if (!dived && !tree.isEmpty()) {
        dived = true;
        new Dive(ascent, incumbent).from(anchors.mostPromising());
      } else if (tree.leastObjective() <= anchors.leastObjective()) {
        tree.advance();
      } else {
        anchors.advance(tree);
      }
      long bound = Math.min(tree.leastObjective(), anchors.leastObjective());
      search.prove(problem.toMoney(Math.min(bound, incumbent.objective())));
    }
  }
}
