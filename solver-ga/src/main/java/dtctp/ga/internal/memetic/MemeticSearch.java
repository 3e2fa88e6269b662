package dtctp.ga.internal.memetic;

import dtctp.core.Search;
import dtctp.core.internal.Evaluator;
import dtctp.core.internal.FlatProblem;
import dtctp.core.internal.WorkerPool;
import dtctp.ga.internal.Rng;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code memetic}: a steady-state memetic algorithm with restarts, in epochs. Each
 * founds a larger population than the last, breeds it until it stalls, and only then lets in the
 * best member so far, so that it cannot take over early.
 */
public final class MemeticSearch {
  private static final int FIRST_POPULATION = 3;

  /** How many children for each member may fail to improve before an epoch has stalled. */
  private static final int PATIENCE = 8;

  /** The share of their modes in which any two members must differ. */
  private static final double NEARNESS = 0.01;

  /** The same after the first epoch in hazir3 and slack, whose basins are many and wide. */
  private static final double WIDE_NEARNESS = 0.1;

  private static final int LARGEST_POPULATION = 48;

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
  private @Nullable Member champion;
  private boolean founded;

  public MemeticSearch(Search search, boolean verifying, MemeticPart without) {
    this.without = without;
    this.search = search;
    this.verifying = verifying;
    threads = search.limits().threads();
    problem = new FlatProblem(search.problem());
    rng = new Rng(search.limits().seed());
  }

  public void run() {
    QuickestChoice.of(problem, search).ifPresent(this::evolve);
  }

  private void evolve(int[] quickest) {
    champion = problem.warmStart(search).map(this::member).orElse(null);
    try (WorkerPool<Breeder> pool =
        new WorkerPool<>(
            threads, () -> new Breeder(problem, quickest, search, verifying, without))) {
      if (champion != null) {
        polish(pool, champion);
      }
      int size = FIRST_POPULATION;
      do {
        epoch(pool, size);
        size = Math.min(LARGEST_POPULATION, 2 * size);
      } while (!search.isOver());
    }
  }

  private Member member(int[] choice) {
    double reward = problem.model.isMonotone() ? 0 : ProblemScales.of(problem).usualReward();
    return new Member(choice, new Evaluator(problem, verifying).evaluate(choice), reward);
  }

  /** Improves a warm start at once, since founders take long to catch up with it. */
  private void polish(WorkerPool<Breeder> pool, Member start) {
    Population alone = new Population(1, 0);
    generation(pool, alone, (breeder, k) -> breeder.polish(start));
  }

  private void epoch(WorkerPool<Breeder> pool, int size) {
    boolean wide = size > FIRST_POPULATION && !problem.model.isMonotone();
    double nearness = wide ? WIDE_NEARNESS : NEARNESS;
    Population population = new Population(size, (int) (nearness * problem.size));
    Member before = champion;
    int founders = 0;
    do {
      generation(pool, population, (breeder, k) -> breeder.found(!founded && k == 0));
      founded = true;
      founders += threads;
    } while (founders < size && !search.isOver());
    // A warm start joins at once: whoever gave it has searched already.
    if (before == null || size > FIRST_POPULATION) {
      breedUntilStalled(pool, population, PATIENCE * size);
    }
    if (before != null) {
      population.admit(before);
      breedUntilStalled(pool, population, PATIENCE * size);
    }
  }

  private void breedUntilStalled(WorkerPool<Breeder> pool, Population population, int patience) {
    for (int idle = 0; idle < patience && !search.isOver(); ) {
      idle =
          generation(pool, population, (breeder, k) -> breed(breeder, population))
              ? 0
              : idle + threads;
    }
  }

  /** Makes a member on each thread, and says whether the population has a new best. */
  private boolean generation(WorkerPool<Breeder> pool, Population population, Birth birth) {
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
    boolean improved = false;
    for (Member member : born) {
      improved |= population.admit(member);
      if (champion == null || member.objective() < champion.objective()) {
        champion = member;
        problem.offer(search, member.choice(), member.objective());
      }
    }
    return improved;
  }

  private static Member breed(Breeder breeder, Population population) {
    Rng random = breeder.trajectory.rng;
    int size = population.size();
    int one = Math.min(random.below(size), random.below(size));
    int other = (one + 1 + random.below(size - 1)) % size;
    return breeder.breed(population.get(one), population.get(other));
  }
}
