package dtctp.ga.memetic;

import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.curve.Curve;
import dtctp.core.curve.CurveSearch;
import dtctp.core.curve.SingleSolves;
import dtctp.core.solving.CriticalPath;
import dtctp.core.solving.Shares;
import dtctp.core.solving.WorkerPool;
import dtctp.ga.baseline.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * {@code memetic} for a whole curve, by decomposition as in MOEA/D (Zhang and Li 2007): the best
 * plan of each deadline is a member, and its relatives are those of nearby deadlines. Most of the
 * work carries a plan that lies below the curve's trend to a deadline whose plan lies above it.
 */
public final class MemeticCurve {
  /** The first pass visits at most so many deadlines, within this share of the limits. */
  private static final int FIRST_STOPS = 128;

  private static final double FIRST_SHARE = 0.9;
  private static final int SWEEPS_PER_STOP = 4;

  /** The share of what is then left for founders. */
  private static final double FOUNDING_SHARE = 0.3;

  /** How often a new member is a child of several deadlines' plans, and not a transfer. */
  private static final double CHILDREN = 0.15;

  private static final int DONORS = 2;

  /**
   * As shares of the curve: how far away a donor, and the plan for a transfer, may lie; and how far
   * a new member is tried.
   */
  private static final double DONOR_RADIUS = 0.07;

  private static final double TRANSFER_RADIUS = 0.02;
  private static final double REACH = 0.03;

  /** The trend at a deadline is the slope over this share of the curve to each side. */
  private static final double TREND_RADIUS = 0.08;

  /** A transfer goes to the one of so many deadlines that it promises most. */
  private static final int TOURNAMENT = 7;

  /** How a member is to be made, and for which deadline. */
  private record Visit(int deadline, Function<Breeder, Member> birth) {}

  private final CurveSearch search;
  private final Curve curve;
  private final Solver single;
  private final boolean verifying;
  private final MemeticPart without;
  private final Rng rng;

  /** By deadline, the reward under which its plan was found. */
  private final double[] reward;

  private int[] quickest = new int[0];

  /** The first deadline that the quickest choice meets, and how many there are from it on. */
  private int first;

  private int count;

  /** Takes the solver for the deadlines that no known choice meets. */
  public MemeticCurve(CurveSearch search, Solver single, boolean verifying, MemeticPart without) {
    this.search = search;
    this.single = single;
    this.verifying = verifying;
    this.without = without;
    curve = search.curve();
    rng = new Rng(search.clock().limits().seed());
    reward = new double[curve.last + 1];
    Arrays.fill(
        reward,
        curve.problem.model.isMonotone() ? 0 : ProblemScales.of(curve.problem).usualReward());
  }

  public void run() {
    Search clock = search.clock();
    Search loosest =
        clock.step(curve.question(curve.last), Shares.ofWhatIsLeft(clock, 1, Long.MAX_VALUE));
    Optional<int[]> onTime = QuickestChoice.of(curve.problem, loosest);
    clock.spend(loosest.workSpent());
    if (onTime.isEmpty()) {
      if (loosest.result().status() == Status.INFEASIBLE) {
        curve.proveInfeasible(curve.last);
      }
      return;
    }
    quickest = onTime.get();
    first = curve.firstMet(new CriticalPath(curve.problem).forward(quickest));
    count = curve.last + 1 - first;
    curve.offer(quickest, first, first);
    search.lend(FIRST_SHARE, Long.MAX_VALUE, part -> descend(part.clock()));
    curve.complete();
    for (int k = first - 1; k >= 0 && curve.isOpen(k) && !clock.isOver(); k--) {
      new SingleSolves(search, single).solve(k, 1.0 / (k + 1 + count));
    }
    RecipeBook recipes = new RecipeBook(curve.problem.model);
    long patience = search.patience();
    search.lend(
        FOUNDING_SHARE,
        patience == Long.MAX_VALUE ? patience : (long) (FOUNDING_SHARE * (double) patience),
        part -> evolve(part, () -> founder(recipes.draw(rng))));
    evolve(search, () -> rng.chance(CHILDREN) ? child() : transfer());
  }

  /**
   * Crashes the slowest choice to ever earlier deadlines, in strides that keep pace with the
   * limits. Each stop starts from the best plan of the one before.
   */
  private void descend(Search clock) {
    Member start = new Member(curve.problem.slowestChoice(), Curve.NO_PLAN, 0);
    for (int k = curve.last, above = k + 1; above > first && !clock.isOver(); ) {
      Breeder breeder =
          breeder(k, clock, rng.nextLong(), clock.limits().work() - clock.workSpent());
      curve.offer(breeder.crashed(start, SWEEPS_PER_STOP).choice(), k, above - 1);
      clock.spend(breeder.trajectory.unreportedWork());
      start = member(k);
      above = k;
      int due = curve.last - (int) (Shares.used(clock) * count);
      k = within(Math.min(k - 1 - count / FIRST_STOPS, due));
    }
  }

  /**
   * Makes a member on each thread, until the limits end or so much work has passed without a gain.
   */
  private void evolve(CurveSearch part, Supplier<Visit> visits) {
    Search clock = part.clock();
    int threads = clock.limits().threads();
    long workAtGain = clock.workSpent();
    try (WorkerPool<Object> pool = new WorkerPool<>(threads, Object::new)) {
      while (!part.isOver() && clock.workSpent() - workAtGain < part.patience()) {
        long left = clock.limits().work() - clock.workSpent();
        List<Visit> planned = Stream.generate(visits).limit(Math.min(threads, left)).toList();
        Member[] born = new Member[planned.size()];
        long[] work = new long[born.length];
        long seed = rng.nextLong();
        pool.run(
            born.length,
            (unused, v) -> {
              Breeder breeder =
                  breeder(planned.get(v).deadline, clock, seed + v, left / born.length);
              born[v] = planned.get(v).birth.apply(breeder);
              work[v] = breeder.trajectory.unreportedWork();
            });
        clock.spend(Arrays.stream(work).sum());
        for (int v = 0; v < born.length; v++) {
          int k = planned.get(v).deadline;
          if (curve.offer(born[v].choice(), k - radius(REACH), k + radius(REACH))) {
            workAtGain = clock.workSpent();
            reward[k] = curve.cost(k) == born[v].objective() ? born[v].reward() : reward[k];
          }
        }
      }
    }
  }

  private Visit founder(FoundingRecipe recipe) {
    return new Visit(anyOpen(), breeder -> breeder.found(recipe, false));
  }

  private Visit child() {
    int k = anyOpen();
    List<Member> relatives = new ArrayList<>(List.of(member(k)));
    for (int donor = 0; donor < DONORS; donor++) {
      relatives.add(
          member(within(k + (int) ((rng.unit() + rng.unit() - 1) * (1 + radius(DONOR_RADIUS))))));
    }
    return new Visit(
        k,
        breeder -> {
          Population parents = new Population(relatives.size());
          relatives.forEach(relative -> parents.admit(breeder.repaired(relative), -1));
          return breeder.breed(parents);
        });
  }

  private Visit transfer() {
    int radius = radius(TRANSFER_RADIUS * StrictMath.pow(0.1, rng.unit()));
    int to = first;
    int from = first;
    double most = -1;
    for (int round = 0; round < TOURNAMENT; round++) {
      int k = anyOpen();
      double slope = trend(k);
      for (int near = within(k - radius); near <= within(k + radius); near++) {
        double promise =
            (curve.cost(k) - curve.cost(near) - slope * (k - near))
                / Math.max(1, Math.abs(curve.cost(k)));
        if (promise > most) {
          most = promise;
          to = k;
          from = near;
        }
      }
    }
    Member neighbour = member(from);
    Population donors = new Population(1);
    donors.admit(member(to), -1);
    return new Visit(to, breeder -> breeder.transfer(neighbour, donors));
  }

  /** By how much the cost changes from one deadline to the next, around this one. */
  private double trend(int k) {
    int from = within(k - radius(TREND_RADIUS));
    int to = within(k + radius(TREND_RADIUS));
    return (double) (curve.cost(to) - curve.cost(from)) / Math.max(1, to - from);
  }

  /** A random deadline, and if it can, one that is not proven. */
  private int anyOpen() {
    int k = first + rng.below(count);
    for (int tries = 0; tries < count && !curve.isOpen(k); tries++) {
      k = first + rng.below(count);
    }
    return k;
  }

  private int radius(double share) {
    return 1 + (int) (share * count);
  }

  private int within(int k) {
    return Math.max(first, Math.min(curve.last, k));
  }

  private Member member(int k) {
    return new Member(Objects.requireNonNull(curve.choice(k)), curve.cost(k), reward[k]);
  }

  private Breeder breeder(int k, Search clock, long seed, long allowance) {
    Breeder breeder =
        new Breeder(curve.problem.at(curve.deadline(k)), quickest, clock, verifying, without);
    breeder.trajectory.begin(seed, allowance, false);
    return breeder;
  }
}
