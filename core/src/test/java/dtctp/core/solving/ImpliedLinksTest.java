package dtctp.core.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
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

  @Test
  void dropsJustThePlainLinksThatRepeatOrThatAPlainDetourImplies() {
    for (int seed = 0; seed < 60; seed++) {
      PrecedenceGraph graph =
          new ScaledProblem(RandomProblems.linked(seed, CostModel.NOMINAL, 12, 1)).graph;
      Set<PrecedenceGraph.Arc> expected = new HashSet<>(graph.arcs());
      for (int link = 0; link < graph.linkCount(); link++) {
        if (graph.isPlain(link) && mostPlainLinks(graph, graph.tail[link], graph.head[link]) > 1) {
          expected.remove(graph.arc(link));
        }
      }
      assertEquals(expected, Set.copyOf(ImpliedLinks.drop(graph).arcs()), "seed " + seed);
    }
  }

  /** Old ancestors are forgotten in blocks, and that must not turn one into another. */
  @Test
  void keepsEveryLinkThatALongProjectNeeds() {
    int size = 13_000;
    List<PrecedenceGraph.Arc> arcs = new ArrayList<>();
    Random random = new Random(1);
    for (int j = 6; j < size; j++) {
      arcs.add(new PrecedenceGraph.Arc(j - 3, j, LinkType.FS, 0));
      if (j % 3 == 2) {
        // Only the third chain has links from another, and each comes from further along that.
        arcs.add(new PrecedenceGraph.Arc(j - 1 - random.nextInt(2), j, LinkType.FS, 0));
      }
    }
    PrecedenceGraph graph = new PrecedenceGraph(arcs, new long[size], new long[size]);
    assertEquals(Set.copyOf(arcs), Set.copyOf(ImpliedLinks.drop(graph).arcs()));
  }

  /** On a path of plain links; negative if there is none. */
  private static int mostPlainLinks(PrecedenceGraph graph, int from, int to) {
    return from == to
        ? 0
        : IntStream.range(graph.firstOut[from], graph.firstOut[from + 1])
            .filter(graph::isPlain)
            .map(link -> 1 + mostPlainLinks(graph, graph.head[link], to))
            .max()
            .orElse(-graph.size);
  }
}
