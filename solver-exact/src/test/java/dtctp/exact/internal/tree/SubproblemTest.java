package dtctp.exact.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.exact.internal.Miniature;
import dtctp.exact.internal.Starts;
import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Scenarios;
import dtctp.exact.internal.dual.Position;
import dtctp.exact.internal.minplus.CostRow;
import dtctp.exact.internal.network.Variant;
import dtctp.exact.internal.network.Windows;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whatever parts or shrinks a subproblem must lose no choice that could beat the incumbent. */
class SubproblemTest {
  @Test
  void theSidesOfASplitPartAPortsValues() {
    Windows windows = new Miniature(0, CostModel.NOMINAL, 3).windows(1);
    windows.first[0] = 2;
    windows.last[0] = 9;
    Split split = Split.of(0, 4, 0.25, 16);
    Windows low = new Windows(windows);
    split.restrict(low, true);
    split.restrict(windows, false);
    assertEquals(
        List.of(2, 4, 5, 9), List.of(low.first[0], low.last[0], windows.first[0], windows.last[0]));
    assertEquals(new Split(0, 4, false, 3), split);
  }

  @Test
  void pruningKeepsACandidateAtTheCeilingAndSettlingKeepsWhatAnyCandidateAllows() {
    for (int seed = 0; seed < 20; seed++) {
      Miniature miniature = new Miniature(seed, CostModel.SLACK, 4);
      Subproblem problem = root(miniature);
      List<Candidate> all = List.copyOf(problem.candidates);
      all.forEach(candidate -> candidate.bound = miniature.random.nextInt(4));
      assertEquals(all.stream().anyMatch(candidate -> candidate.bound > 1), problem.prune(1));
      assertEquals(
          all.stream().filter(candidate -> candidate.bound <= 1).toList(), problem.candidates);
      Windows expected = new Windows(problem.windows);
      IntStream.range(0, miniature.network.firstOption(4))
          .filter(option -> problem.candidates.stream().noneMatch(c -> c.allows(option)))
          .forEach(expected::forbid);
      boolean left = expected.propagate();
      assertEquals(left, problem.settle());
      for (int option = 0; left && option < miniature.network.options(); option++) {
        assertEquals(expected.allows(option), problem.windows.allows(option));
      }
    }
  }

  @Test
  void pricingTheRemainingChoicesFindsTheirBest() {
    for (Miniature miniature : Miniature.each(10, 4)) {
      Windows windows = miniature.someWindows();
      List<List<Variant>> left =
          miniature.choices().stream()
              .filter(choice -> choice.stream().allMatch(mode -> isOpen(mode, windows)))
              .toList();
      Search search = dearest(miniature);
      BigDecimal best =
          left.stream()
              .flatMap(choice -> miniature.check(choice).stream())
              .map(Solution::objective)
              .reduce(search.bestObjective().orElseThrow(), BigDecimal::min);
      RemainingChoices choices = new RemainingChoices(windows);
      Incumbent incumbent = new Incumbent(search, miniature.network, false);
      choices.offerAll(incumbent);
      assertEquals(left.size(), choices.count(), miniature.toString());
      Solution found = search.result().solution().orElseThrow();
      assertEquals(best, found.objective(), miniature.toString());
      assertEquals(miniature.ticks(found) - miniature.network.ticks.of(1), incumbent.ceiling());
    }
  }

  private static boolean isOpen(Variant mode, Windows windows) {
    Variant[] all = windows.grid.network.variants;
    return IntStream.range(0, all.length)
        .anyMatch(
            v ->
                windows.allowsVariant(v)
                    && all[v].node() == mode.node()
                    && all[v].mode() == mode.mode());
  }

  private static Search dearest(Miniature miniature) {
    Search search = new Search(miniature.problem, Limits.none());
    search.offer(
        miniature.choices().stream()
            .flatMap(choice -> miniature.check(choice).stream())
            .max(Comparator.comparing(Solution::objective))
            .orElseThrow()
            .modes());
    return search;
  }

  private static Subproblem root(Miniature miniature) {
    Scenarios scenarios = new Scenarios(miniature.network);
    List<Candidate> candidates =
        Starts.scenarios(scenarios).stream().map(each -> new Candidate(scenarios, each)).toList();
    return new Idle(
        miniature.windows(1),
        candidates,
        new Position(1, new CostRow[0], new double[0], new double[0]));
  }
}
