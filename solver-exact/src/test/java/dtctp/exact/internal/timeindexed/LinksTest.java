package dtctp.exact.internal.timeindexed;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.internal.ScaledProblem;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LinksTest {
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
    Links links =
        new Links(new ScaledProblem(Problem.of(Project.of(activities), CostModel.NOMINAL)));
    assertEquals(size - 1, links.count);
    for (int j = 1; j < size; j++) {
      assertArrayEquals(new int[] {j - 1}, links.predecessors[j]);
    }
  }
}
