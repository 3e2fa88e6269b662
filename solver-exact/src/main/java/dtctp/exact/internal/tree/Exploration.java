package dtctp.exact.internal.tree;

import dtctp.exact.internal.dual.Ascent;
import dtctp.exact.internal.dual.Certifier;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import java.util.List;

/**
 * Solves a subproblem's relaxation, in stages at a falling temperature and on ever finer grids, and
 * splits it by scenario. No window is narrowed, so grid, rates and scenarios are all free to
 * change. Temperatures are shares of a cost that is spread over the starts of all activities.
 */
final class Exploration {
  /**
   * The temperature of the first bound, and that at which the ascent starts, from the objective.
   */
  private static final double COLD = 0.002;

  private static final double HOT = 0.02;

  /** On a coarse grid the flow is already near the top. */
  private static final double COOLER_IF_COARSE = 0.3;

  /** The least temperatures after a stage's gain, and after the split of a blend. */
  private static final double SHARE_OF_GAIN = 0.7;

  private static final double SHARE_OF_BLEND = 0.05;

  /** What a stage and a finer grid multiply the temperature by. */
  private static final double COOLING = 0.5;

  private static final double REHEATING = 4;

  /** How often the likely range of thresholds is halved before the first pass. */
  private static final int FIRST_HALVINGS = 8;

  /** A stage has more rounds on a larger project, where news has further to travel. */
  private static final int FEWEST_ROUNDS = 14;

  private static final int MOST_ROUNDS = 20;
  private static final int STARTS_PER_ROUND = 40;

  /** Another stage must promise this share of the gap on a coarse grid. */
  private static final double ON_COARSE_GRID = 0.1;

  /** On the finest, it must promise this share of the gap, or of the objective, or of a blend. */
  private static final double OF_GAP = 0.15;

  private static final double OF_OBJECTIVE = 0.0003;
  private static final double OF_BLEND = 0.3;

  /** A blend of scenarios is split if it gains this share of {@link Incumbent#reach}. */
  private static final double WORTH_A_SPLIT = 0.3;

  private final List<TimeGrid> grids;
  private final TimeNetwork network;
  private final Certifier certifier;
  private final ScenarioSplits splits;
  private final Incumbent incumbent;

  Exploration(
      List<TimeGrid> grids, Certifier certifier, ScenarioSplits splits, Incumbent incumbent) {
    this.grids = grids;
    this.network = grids.get(0).network;
    this.certifier = certifier;
    this.splits = splits;
    this.incumbent = incumbent;
  }

  /** A bound from the flow's prices, which a hot ascent would blur before it could better them. */
  private void firstStage(Subproblem problem, Ascent.Climb start) {
    double cold = COLD * incumbent.gap(0) / network.starts();
    Ascent.Climb climb = start;
    climb.weighScenarios(cold);
    // The flow knows nothing of criticality, so it shows the threshold only without a second lane.
    for (int k = 0;
        network.lanes == 1
            && k < FIRST_HALVINGS
            && splits.halveRanges(problem, climb, climb.likelihood(), COLD * incumbent.size());
        k++) {
      climb = climb.with(problem.candidates);
      climb.weighScenarios(cold);
    }
    climb.run(1, cold, cold, null);
    incumbent.round(climb.likelihood());
    certifier.certify(problem.windows, problem.candidates, incumbent.ceiling());
    problem.rest();
    problem.temperature = HOT * incumbent.gap(0) / network.starts();
    problem.temperature *= problem.windows.grid.step > 1 ? COOLER_IF_COARSE : 1;
  }

  /** Returns what is left open: the subproblem itself, its parts, or nothing. */
  List<Subproblem> stage(Subproblem problem, Ascent.Climb climb) {
    if (problem.temperature == 0) {
      firstStage(problem, climb);
      return List.of(problem);
    }
    double from = problem.temperature;
    // Cooling while the bound still climbs would freeze the ascent short of the top.
    double climbing = SHARE_OF_GAIN * problem.gain / network.starts();
    problem.temperature = Math.max(from * COOLING, Math.min(from, climbing));
    int rounds = Math.min(MOST_ROUNDS, FEWEST_ROUNDS + network.starts() / STARTS_PER_ROUND);
    climb.run(rounds, from, problem.temperature, null);
    double[] likelihood = climb.likelihood();
    incumbent.round(likelihood);
    problem.record(certifier.certify(problem.windows, problem.candidates, incumbent.ceiling()));
    if (problem.bound() > incumbent.ceiling()) {
      return List.of();
    }

    double gap = incumbent.gap(problem.bound());
    double promise = Math.max(problem.temperature * network.starts() / 2, (double) problem.gain);
    boolean finest = problem.level == grids.size() - 1;
    boolean measured = problem.stages >= 2;
    ScenarioSplits.Cut cut = splits.cut(problem, climb);
    if (finest
        && measured
        && cut.gain() > WORTH_A_SPLIT * incumbent.reach(problem.bound())
        && promise <= Math.max(OF_BLEND * cut.gain(), OF_OBJECTIVE * incumbent.size())) {
      problem.rest();
      problem.temperature =
          Math.max(problem.temperature, SHARE_OF_BLEND * cut.gain() / network.starts());
      return ScenarioSplits.split(problem, cut);
    }
    double worthwhile =
        finest ? Math.min(OF_GAP * gap, OF_OBJECTIVE * incumbent.size()) : ON_COARSE_GRID * gap;
    boolean halved = splits.halveRanges(problem, climb, likelihood, gap);
    if (measured && promise <= worthwhile && !(halved && finest)) {
      moveOn(problem, finest);
    } else if (problem.prune(incumbent.ceiling()) || halved) {
      problem.climb = climb.with(problem.candidates);
    }
    return List.of(problem);
  }

  private void moveOn(Subproblem problem, boolean finest) {
    problem.rest();
    if (finest) {
      splits.pin(problem);
      problem.narrowing = true;
      problem.fallback = problem.position;
    } else {
      problem.windows = new Windows(grids.get(++problem.level));
      problem.fallback = problem.position;
      problem.temperature *= REHEATING;
      problem.stages = 0;
    }
  }
}
