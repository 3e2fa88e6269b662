package dtctp.planning.simulation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.output.text.Cell;
import dtctp.planning.House;
import dtctp.planning.Ranges;
import dtctp.planning.risk.Draws;
import dtctp.planning.risk.DurationShape;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The total is 1,360 plus two uniform overruns, of at most 10 and 50 in either direction. */
class SimulationTest {
  private final Simulation simulation =
      Simulation.ofBestPlans(List.of(House.IN_EIGHT_DAYS), draws(100_000), House.session());

  @Test
  void theRobustPlanStandsBesideTheNominalOne() {
    List<List<Cell>> rows = simulation.table().rows();
    Map<String, String> robust = new HashMap<>();
    simulation
        .table()
        .headings
        .forEach(heading -> robust.put(heading.text(), rows.get(1).get(robust.size()).text()));

    assertEquals(
        List.of("hazir1", "1", "optimal", "1360", "1410", "50.00", "0.00", "3.68"),
        Stream.of(
                "model",
                "gamma",
                "status",
                "nominal_cost",
                "robust_cost",
                "bound_percent",
                "price_percent",
                "premium_percent")
            .map(robust::get)
            .toList());
    Map.of(
            "mean",
            1360.0,
            "p50",
            1360.0,
            "p80",
            1390.0,
            "p95",
            1420 - Math.sqrt(200),
            "exceed_percent",
            2.5)
        .forEach(
            (column, value) ->
                assertEquals(value, Double.parseDouble(robust.get(column)), 0.5, column));
    assertEquals(
        "model,gamma,deadline,makespan,modes\nnominal,0,8,8,2 1 1 1\nhazir1,1,8,8,2 1 1 1\n",
        simulation.plans().csv());
  }

  @Test
  void driversShareTheVarianceByTheSquaresOfTheirDeviations() {
    assertEquals(
        List.of("nominal,0,b,'=Walls,50,96.15", "nominal,0,a,Dig <i>{{title}},10,3.85"),
        simulation.drivers().csv().lines().toList().subList(1, 3));
    assertEquals(
        "The variance of the nominal plan's cost comes most from b =Walls (96%), a Dig <i>{{title}} (4%).\n",
        simulation.mainDrivers());
    String figure = simulation.figure();
    for (String part :
        List.of(
            ">hazir1, gamma 1: robust cost 1,410<",
            ">96.2%<",
            "width='130' height='12'",
            "width='5.2' height='12'",
            ">1,400<",
            "Dig &lt;i&gt;")) {
      assertTrue(figure.contains(part), part);
    }
  }

  @Test
  void withoutAPlanThereIsOnlyTheReason() {
    Simulation late =
        Simulation.ofBestPlans(List.of(House.IN_EIGHT_DAYS.deadline(6)), draws(1), House.session());
    assertEquals(List.of(), late.table().rows());
    assertTrue(
        late.baseline
            .reason()
            .startsWith("no plan meets the deadline 6: the fastest makespan is 7"));
    assertThrows(InputException.class, () -> draws(0));
  }

  private static Draws draws(int samples) {
    return new Draws(DurationShape.TRIANGULAR, 0, samples, 1);
  }

  /** The finish is a triangle on 5, 10 and 15, whose excess over 10 has the mean 5/6. */
  @Test
  void theCostOfTimeFollowsTheDrawnFinish() {
    Problem problem =
        Problem.of(
                Project.of(
                    List.of(new Activity("a", List.of(), List.of(Ranges.mode(5, 10, 15, 1000))))),
                CostModel.HAZIR1)
            .deadline(15)
            .indirectCost(BigDecimal.TEN)
            .due(BigDecimal.TEN)
            .penalty(BigDecimal.valueOf(90))
            .bonus(BigDecimal.valueOf(30));
    Simulation drawn = Simulation.ofModes(List.of(problem), List.of(1), Ranges.DRAWS);
    List<String> headings = drawn.table().headings.stream().map(Cell::text).toList();
    Function<String, String> cell =
        name -> drawn.table().rows().get(1).get(headings.indexOf(name)).text();

    assertEquals("1100", cell.apply("nominal_cost"));
    assertEquals(1100 + (90 - 30) * 5 / 6.0, Double.parseDouble(cell.apply("mean")), 2);
    assertEquals(1100 + 100 * (5 - Math.sqrt(10)), Double.parseDouble(cell.apply("p80")), 4);
    assertEquals("", cell.apply("bound_percent"));
    assertEquals(
        "The variance of the plan's cost comes most from the cost of time (100%).\n",
        drawn.mainDrivers());
  }
}
