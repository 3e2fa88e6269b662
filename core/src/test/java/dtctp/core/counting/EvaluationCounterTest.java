package dtctp.core.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.FastEvaluator;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Solvers that price modes in each way that the public API allows, under a budget of five. */
class EvaluationCounterTest {
  /** Mode k costs 100 - k, so an answer shows the last mode that counted. */
  private static final Problem MENU =
      Problem.of(
          Project.of(
              List.of(
                  new Activity(
                      "a",
                      List.of(),
                      IntStream.rangeClosed(1, 50)
                          .mapToObj(k -> Mode.of(1, 100 - k, 0))
                          .toList()))),
          CostModel.NOMINAL);

  private static final Map<String, BiConsumer<Search, List<Integer>>> WAYS =
      Map.of(
          "offers",
          Search::offer,
          "offers and spends much",
          (search, modes) -> {
            search.offer(modes);
            search.spend(1000);
          },
          "checks",
          (search, modes) ->
              search.offer(modes, Checker.check(search.problem(), modes).orElseThrow().objective()),
          "evaluates a variant",
          (search, modes) -> {
            new FastEvaluator(search.problem().deadline(9)).evaluate(modes);
            search.offer(modes);
          },
          "leaves the work in its steps",
          (search, modes) -> inAStep(search, modes),
          "passes on the work of its steps",
          (search, modes) -> search.spend(inAStep(search, modes)),
          "spends, then prices itself",
          (search, modes) -> {
            search.spend(1);
            search.offer(modes, price(modes));
          },
          "prices itself, and offers seldom",
          (search, modes) -> {
            if (modes.get(0) % 4 == 1) {
              search.offer(modes, price(modes));
            }
            search.spend(1);
          });

  private static long inAStep(Search search, List<Integer> modes) {
    Search step = search.step(search.problem(), Limits.none());
    step.onProgress(point -> search.offer(modes, point.objective()));
    step.spend(1);
    if (modes.get(0) % 4 == 1) {
      step.offer(modes, price(modes));
    }
    return step.workSpent();
  }

  private static BigDecimal price(List<Integer> modes) {
    return BigDecimal.valueOf(100 - modes.get(0));
  }

  @Test
  void theSearchIsOverAfterTheBudgetAndNothingLaterCounts() {
    WAYS.forEach(
        (name, way) -> {
          EvaluationCounter counter = new EvaluationCounter(5);
          Search search = new Search(MENU.countedBy(counter), Limits.none());
          for (int mode = 1; mode <= 50; mode++) {
            assertEquals(mode > 5, search.isOver(), name + " " + mode);
            assertEquals(Math.max(0, 6 - mode), search.evaluationsLeft(), name);
            way.accept(search, List.of(mode));
          }
          assertEquals(List.of(5), search.result().solution().orElseThrow().modes(), name);
          assertEquals(5, counter.spent(), name);
        });
  }

  @Test
  void pricingTheSameModesAgainCountsAgainButHandingThemInIsFree() {
    EvaluationCounter counter = new EvaluationCounter(5);
    Search search = new Search(MENU.countedBy(counter), Limits.none());
    search.offer(List.of(1));
    search.offer(List.of(1));
    FastEvaluator evaluator = new FastEvaluator(search.problem());
    List.of(7, 7, 3, 9).forEach(mode -> evaluator.evaluate(List.of(mode)));
    List.of(7, 9).forEach(mode -> search.offer(List.of(mode)));
    assertEquals(List.of(7), search.result().solution().orElseThrow().modes());
  }

  @Test
  void withoutABudgetOnlyWhatTheSuitePricesCountsAndWorkDoesNot() {
    EvaluationCounter counter = new EvaluationCounter(EvaluationCounter.UNLIMITED);
    Search search = new Search(MENU.countedBy(counter), Limits.none());
    search.offer(List.of(2), price(List.of(2)));
    search.spend(40);
    new FastEvaluator(search.problem()).evaluate(List.of(1));
    search.offer(List.of(3));
    assertEquals(Status.FEASIBLE, search.result().status());
    assertEquals(List.of(2L, Long.MAX_VALUE), List.of(counter.spent(), search.evaluationsLeft()));
  }
}
