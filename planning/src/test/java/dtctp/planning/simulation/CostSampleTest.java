package dtctp.planning.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.planning.ChosenModes;
import dtctp.planning.risk.Draws;
import dtctp.planning.risk.DurationShape;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostSampleTest {
  @Test
  void twoEqualIntervalsSumToATriangle() {
    List<Mode> modes = List.of(Mode.of(5, 100, 10));
    Project project =
        Project.of(
            List.of(new Activity("a", List.of(), modes), new Activity("b", List.of(), modes)));
    Problem problem = Problem.of(project, CostModel.HAZIR1).gamma(1).indirectCost(BigDecimal.TEN);
    CostSample sample =
        CostSample.draw(
            ChosenModes.price(problem, List.of(1, 1)),
            new Draws(DurationShape.TRIANGULAR, 0, 400_000, 1));
    // The chance of an overrun above t is (20 - t)^2 / 800.
    assertEquals(250, sample.costs().mean(), 0.05);
    assertEquals(270 - Math.sqrt(40), sample.costs().p95(), 0.1);
    assertEquals(270 - Math.sqrt(160), sample.costs().p80(), 0.1);
    assertEquals(250, sample.costs().p50(), 0.1);
    assertEquals(0.125, sample.exceeding(), 0.002);
  }

  @ParameterizedTest
  @CsvSource({
    "7, 3, 29",
    "7, 4, 18.5",
    "7, 6, 4.5",
    "7, 0, 81.5",
    "7, 7, 0",
    "0, 3, 0",
    "1, 0, 96"
  })
  void theBoundEqualsItsBinomialSum(int uncertain, int gamma, double in128) {
    assertEquals(in128 / 128, CostSample.bertsimasSimBound(uncertain, gamma), 1e-12);
  }
}
