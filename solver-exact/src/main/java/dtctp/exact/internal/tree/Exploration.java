package dtctp.exact.internal.tree;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.dual.Ascent;
import dtctp.exact.internal.dual.Position;
import dtctp.exact.internal.network.Windows;
import java.util.List;

/**
 * A subproblem whose relaxation is being solved, in stages at a falling temperature and on ever
 * finer grids, and which is split by scenario. No window is narrowed, so grid, rates and scenarios
 * are all free to change. Temperatures are shares of a cost that is spread over the starts of all
 * activities.
 */
final class Exploration extends Subproblem {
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
  private static final int FEWEST_ROUNDS = 4;

  private static final int MOST_ROUNDS = 20;
  private static final int STARTS_PER_ROUND = 15;

  /** Another stage must promise this share of the gap on a coarse grid. */
  private static final double ON_COARSE_GRID = 0.1;

  /** On the finest, it must promise this share of the gap, or of the objective, or of a blend. */
  private static final double OF_GAP = 0.6;

  private static final double OF_OBJECTIVE = 0.0003;
  private static final double OF_BLEND = 0.3;

  /** A split gains more in a project below this size, so there a stage must promise more too. */
  private static final double SMALL_PROJECT = 100;

  /** A blend of scenarios is split if it gains this share of {@link Incumbent#reach}. */
  private static final double WORTH_A_SPLIT = 0.3;

  private final Tools tools;

  /** The place of its grid in the list from coarse to fine. */
  private int level;

  private double temperature;

  /** How many stages of the ascent it has had since its last large change. */
  private int stages;

  /** What its last stage certified, in ticks, and how much that was above the stage before. */
  private long certified;

  private long gain;

  /** The root, which needs its {@link #firstStage} before any other. */
  Exploration(Tools tools, Windows windows, List<Candidate> candidates, Position position) {
    super(windows, candidates, position);
    this.tools = tools;
  }

  private Exploration(Exploration parent, List<Candidate> some) {
    super(parent, some);
    tools = parent.tools;
    level = parent.level;
    temperature = parent.temperature;
  }

  /** A bound from the flow's prices, which a hot ascent would blur before it could better them. */
  List<Subproblem> firstStage(Ascent.Climb start) {
    Incumbent incumbent = tools.incumbent();
    double cold = COLD * incumbent.gap(0) / network.starts();
    Ascent.Climb climb = start;
    climb.mixture.update(cold);
    // The start knows nothing of criticality, so it shows the threshold only without a second lane.
    for (int k = 0;
        network.lanes == 1
            && k < FIRST_HALVINGS
            && tools.scenarioSplits().halveRanges(this, climb.mixture, COLD * incumbent.size());
        k++) {
      climb = climb.with(candidates);
      climb.mixture.update(cold);
    }
    climb.run(1, cold, cold, null);
    incumbent.round(climb.mixture.likelihood());
    tools.certifier().certify(windows, candidates, incumbent.ceiling());
    rest();
    temperature = HOT * incumbent.gap(0) / network.starts();
    temperature *= windows.grid.step > 1 ? COOLER_IF_COARSE : 1;
    return List.of(this);
  }

  @Override
  List<Subproblem> stage(Ascent.Climb climb) {
    Incumbent incumbent = tools.incumbent();
    double from = temperature;
    // Cooling while the bound still climbs would freeze the ascent short of the top.
    temperature = Math.max(from * COOLING, Math.min(from, SHARE_OF_GAIN * gain / network.starts()));
    int rounds = Math.min(MOST_ROUNDS, FEWEST_ROUNDS + network.starts() / STARTS_PER_ROUND);
    climb.run(rounds, from, temperature, null);
    incumbent.round(climb.mixture.likelihood());
    long least = tools.certifier().certify(windows, candidates, incumbent.ceiling());
    if (stages > 0 && least < certified) {
      // Where equations are priced, a high momentum can make the passes diverge.
      climb.dropMomentum();
    }
    gain = stages++ == 0 ? 0 : Math.max(0, least - certified);
    certified = least;
    if (bound() > incumbent.ceiling()) {
      return List.of();
    }

    double gap = incumbent.gap(bound());
    double promise = Math.max(temperature * network.starts() / 2, (double) gain);
    double smallness = Math.max(1, SMALL_PROJECT / network.problem.size);
    double small = OF_OBJECTIVE * smallness * smallness * incumbent.size();
    boolean finest = level == tools.grids().size() - 1;
    ScenarioSplits.Cut cut = tools.scenarioSplits().cut(candidates, climb.mixture);
    if (finest
        && isMeasured()
        && cut.gain() > WORTH_A_SPLIT * incumbent.reach(bound())
        && promise <= Math.max(OF_BLEND * cut.gain(), small)) {
      rest();
      temperature = Math.max(temperature, SHARE_OF_BLEND * cut.gain() / network.starts());
      return List.of(new Exploration(this, cut.before()), new Exploration(this, cut.after()));
    }
    double worthwhile = finest ? Math.min(OF_GAP * gap, small) : ON_COARSE_GRID * gap;
    boolean halved = tools.scenarioSplits().halveRanges(this, climb.mixture, gap);
    if (isMeasured() && promise <= worthwhile && !(halved && finest)) {
      rest();
      fallback = position;
      if (finest) {
        return List.of(new Branching(tools, this));
      }
      windows = new Windows(tools.grids().get(++level));
      temperature *= REHEATING;
      stages = 0;
    } else if (prune(incumbent.ceiling()) || halved) {
      this.climb = climb.with(candidates);
    }
    return List.of(this);
  }

  /** A change of subproblem loses the ascent's momentum, so a small lead is not enough for one. */
  boolean keepsItsTurn(long rivalBound) {
    return climb != null && (!isMeasured() || bound() - gain <= rivalBound);
  }

  @Override
  void displace() {
    super.displace();
    stages = 0;
  }

  private boolean isMeasured() {
    return stages >= 2;
  }
}
