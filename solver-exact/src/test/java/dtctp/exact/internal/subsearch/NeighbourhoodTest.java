package dtctp.exact.internal.subsearch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.testing.Enumeration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NeighbourhoodTest {
  /** Within 7 days, modes 1,3 cost 70; 3,2 cost 45; and the optimum 2,1 costs 40. */
  @Test
  void itsBestPlanComesBackInTheProjectsNumbersAndWithoutABound() {
    Project project =
        Project.of(
            List.of(
                new Activity(
                    "a",
                    List.of(),
                    List.of(Mode.of(2, 30, 0), Mode.of(5, 10, 0), Mode.of(3, 25, 0))),
                new Activity(
                    "b",
                    List.of("a"),
                    List.of(Mode.of(2, 30, 0), Mode.of(4, 20, 0), Mode.of(1, 40, 0)))));
    Search search = new Search(Problem.of(project, CostModel.NOMINAL).deadline(7), Limits.none());
    search.offer(List.of(1, 3));
    new Neighbourhood(List.of(List.of(1, 3), List.of(3, 2))).improve(search, new Enumeration(), 1);
    assertEquals(Optional.of(List.of(3, 2)), search.bestModes());
    assertEquals(Optional.empty(), search.bestBound());
  }
}
