package dtctp.ga.memetic;

import dtctp.core.Search;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.FlatProblem;
import dtctp.core.solving.ScaledProblem;
import dtctp.core.solving.WorkerPool;
import dtctp.ga.baseline.Rng;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code memetic}: a steady-state memetic algorithm with explicit diversity management,
 * restarted in ever longer epochs. Members must lie a distance apart that shrinks to nothing as the
 * epoch's {@link EpochBudget} runs out, so the population converges when it has to and no sooner.
 * The best member so far joins only halfway, so that it cannot take over early.
 */
public final class MemeticSearch {
  private static final double FIRST_EPOCH_WORK = 1000;
  private static final double EPOCH_GROWTH = 6;
  private static final int LEAST_POPULATION = 3;
  private static final int LARGEST_POPULATION = 100;

  /** The share of an epoch that is spent on founders, which sets the size of the population. */
  private static final double FOUNDING_SHARE = 0.35;

  private static final double CHAMPION_JOINS_AT = 0.5;

  /** How far apart members must lie at first, as a share of how far apart the founders are. */
  private static final double NEARNESS = 0.4;

  /** The share of an epoch after which members may be as alike as they please. */
  private static final double CONVERGING_FROM = 0.9;

  /** How the breeder of one of a generation's threads makes its member. */
  private interface Birth {
    Member make(Breeder breeder, int thread);
  }

  private final Search search;
  private final FlatProblem problem;
  private final boolean verifying;
  private final MemeticPart without;
  private final int threads;
  private final Rng rng;
  private final RecipeBook recipes;
  private @Nullable Member champion;
  private boolean founded;

  public MemeticSearch(Search search, boolean verifying, MemeticPart without) {
    this.without = without;
    this.search = search;
    this.verifying = verifying;
    threads = search.limits().threads();
    problem = new FlatProblem(ScaledProblem.contracted(search.problem()));
    rng = new Rng(search.limits().seed());
    recipes = new RecipeBook(problem.model);
  }

  public void run() {
    QuickestChoice.of(problem, search).ifPresent(this::evolve);
  }

  private void evolve(int[] quickest) {
    champion = problem.warmStart(search).map(this::member).orElse(null);
    try (WorkerPool<Breeder> pool =
        new WorkerPool<>(
            threads, () -> new Breeder(problem, quickest, search, verifying, without))) {
      Member start = champion;
      if (start != null) {
        // Founders take long to catch up with a warm start, so it is improved first.
        generation(pool, (breeder, k) -> breeder.polish(start));
      }
      double work = FIRST_EPOCH_WORK;
      do {
        // A warm start joins at once: whoever gave it has searched already.
        epoch(
            pool, new EpochBudget(search, work), work == FIRST_EPOCH_WORK ? 0 : CHAMPION_JOINS_AT);
        work *= EPOCH_GROWTH;
      } while (!search.isOver());
    }
  }

  private Member member(int[] choice) {
    double reward = problem.model.isMonotone() ? 0 : ProblemScales.of(problem).usualReward();
    return new Member(choice, new Evaluator(problem, verifying).evaluate(choice), reward);
  }

  private void epoch(WorkerPool<Breeder> pool, EpochBudget budget, double championJoinsAt) {
    Member waiting = champion;
    List<Member> founders = new ArrayList<>();
    do {
      founders.addAll(found(pool));
    } while (!search.isOver()
        && (founders.size() < LEAST_POPULATION
            || (founders.size() < LARGEST_POPULATION && budget.progress() < FOUNDING_SHARE)));
    Population population = new Population(founders.size());
    double spread =
        founders.stream().skip(1).mapToInt(founders.get(0)::distanceTo).average().orElse(0);
    founders.forEach(founder -> population.admit(founder, nearness(spread, 0)));

    for (double progress = budget.progress(); progress < 1; progress = budget.progress()) {
      if (waiting != null && progress >= championJoinsAt) {
        population.admit(waiting, nearness(spread, progress));
        waiting = null;
      }
      for (Member child : generation(pool, (breeder, k) -> breeder.breed(population))) {
        population.admit(child, nearness(spread, progress));
      }
    }
  }

  private static int nearness(double spread, double progress) {
    return (int) (NEARNESS * spread * Math.max(0, 1 - progress / CONVERGING_FROM));
  }

  private List<Member> found(WorkerPool<Breeder> pool) {
    List<FoundingRecipe> drawn = Stream.generate(() -> recipes.draw(rng)).limit(threads).toList();
    boolean first = !founded;
    founded = true;
    List<Member> born =
        generation(pool, (breeder, k) -> breeder.found(drawn.get(k), first && k == 0));
    for (int k = 0; k < born.size(); k++) {
      recipes.note(drawn.get(k), born.get(k).objective());
    }
    return born;
  }

  /** Makes a member on each thread, and offers any that is the best so far. */
  private List<Member> generation(WorkerPool<Breeder> pool, Birth birth) {
    long left = Math.max(1, search.limits().work() - search.workSpent());
    Member[] born = new Member[(int) Math.min(threads, left)];
    long[] work = new long[born.length];
    long seed = rng.nextLong();
    pool.run(
        born.length,
        (breeder, k) -> {
          breeder.trajectory.begin(seed + k, left / born.length, k == 0);
          born[k] = birth.make(breeder, k);
          work[k] = breeder.trajectory.unreportedWork();
        });
    search.spend(Arrays.stream(work).sum());
    for (Member member : born) {
      if (champion == null || member.objective() < champion.objective()) {
        champion = member;
        problem.offer(search, member.choice(), member.objective());
      }
    }
    return List.of(born);
  }
}
