package dtctp.exact.internal.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ImpliedLinksTest {
  @Test
  void keepsOnlyTheChainOfALongProjectWithShortcuts() {
    int size = 13_000;
    List<Mode> modes = List.of(new Mode(BigDecimal.ONE, BigDecimal.ONE, BigDecimal.ZERO));
    List<Activity> activities =
        IntStream.range(0, size)
            .mapToObj(
                j ->
                    new Activity(
                        "a" + j,
                        IntStream.of(j - 900, j - 1, j - 2)
                            .filter(i -> i >= 0)
                            .mapToObj(i -> "a" + i)
                            .toList(),
                        modes))
            .toList();
    PrecedenceGraph links =
        ImpliedLinks.drop(
            new ScaledProblem(Problem.of(Project.of(activities), CostModel.NOMINAL)).graph);
    assertEquals(size - 1, links.linkCount());
    for (int link = 0; link < size - 1; link++) {
      assertEquals(links.tail[link] + 1, links.head[link]);
    }
  }
}
