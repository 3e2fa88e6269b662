package dtctp.ga.internal.memetic;

import dtctp.core.Search;
import dtctp.ga.internal.Crew;
import dtctp.ga.internal.Evaluator;
import dtctp.ga.internal.FlatProblem;
import dtctp.ga.internal.Rng;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

public final class Evolution {
  static final int POP = (int) Knob.of("pop", 8);
  static final int LEN = (int) Knob.of("len", 40);
  static final double NEAR = Knob.of("near", 0.01);
  static final double FRESH = Knob.of("fresh", 0.05);
  private final Search search;
  private final FlatProblem problem;
  private final boolean verifying;
  private final Rng rng;
  private final List<Member> members = new ArrayList<>();
  private long best = Long.MAX_VALUE;

  public Evolution(Search search, boolean verifying) {
    this.search = search;
    this.verifying = verifying;
    problem = new FlatProblem(search.problem());
    rng = new Rng(search.limits().seed());
  }

  public void run() {
    int threads = search.limits().threads();
    search
        .bestModes()
        .map(problem::toChoice)
        .ifPresent(
            choice ->
                admit(new Member(choice, new Evaluator(problem, verifying).evaluate(choice))));
    try (Crew<Annealer> crew =
        new Crew<>(threads, () -> new Annealer(problem, search, verifying))) {
      int born = 0;
      do {
        int sweeps =
            (int)
                Math.max(1, Math.min(LEN, (search.limits().work() - search.workSpent()) / threads));
        Member[] children = new Member[threads];
        long seed = rng.nextLong();
        boolean founding = born < POP || members.size() < 2 || rng.chance(FRESH);
        crew.run(
            threads,
            (annealer, k) -> {
              Rng random = new Rng(seed + k);
              if (founding) {
                children[k] = annealer.found(random.nextLong(), sweeps);
              } else {
                int one = random.below(members.size());
                int other = (one + 1 + random.below(members.size() - 1)) % members.size();
                children[k] =
                    annealer.breed(random.nextLong(), sweeps, members.get(one), members.get(other));
              }
            });
        born += threads;
        for (Member child : children) {
          admit(child);
        }
      } while (!search.isOver());
    }
  }

  private void admit(Member child) {
    if (child.objective() < best) {
      best = child.objective();
      problem.offer(search, child.choice(), best);
    }
    members.add(child);
    members.sort(Comparator.comparingLong(Member::objective));
    for (int a = 0; a < members.size(); a++) {
      for (int b = members.size() - 1; b > a; b--) {
        int distance = 0;
        for (int j = 0; j < problem.size; j++) {
          distance += members.get(a).choice()[j] != members.get(b).choice()[j] ? 1 : 0;
        }
        if (distance <= NEAR * problem.size) {
          members.remove(b);
        }
      }
    }
    if (members.size() > POP) {
      members.remove(POP);
    }
  }
}
