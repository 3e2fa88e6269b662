package dtctp.ga.memetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class EpochBudgetTest {
  private static double progressAfter500(Limits limits) {
    Search search = new Search(RandomProblems.small(1, CostModel.SLACK), limits);
    search.spend(100);
    EpochBudget budget = new EpochBudget(search, 1000);
    search.spend(500);
    return budget.progress();
  }

  @Test
  void anEpochKeepsToItsPlanWhileMuchIsLeft() {
    assertEquals(0.5, progressAfter500(Limits.none()));
    assertEquals(0.5, progressAfter500(Limits.work(1_000_000)));
  }

  /** A time limit beside a work limit must not make the answer depend on the machine. */
  @Test
  void theLastEpochTakesAllTheWorkThatIsLeft() {
    assertEquals(0.1, progressAfter500(Limits.work(5100)));
    assertEquals(0.1, progressAfter500(Limits.work(5100).withSeconds(1000)));
    assertEquals(1, progressAfter500(Limits.work(600)));
  }
}
