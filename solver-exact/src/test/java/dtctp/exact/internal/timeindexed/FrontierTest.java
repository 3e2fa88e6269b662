package dtctp.exact.internal.timeindexed;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.CostModel;
import dtctp.core.internal.ScaledProblem;
import dtctp.exact.internal.timeindexed.Frontier.Node;
import dtctp.exact.internal.timeindexed.Frontier.Root;
import dtctp.exact.internal.timeindexed.Subproblem.Position;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontierTest {
  private final Windows windows =
      new Windows(
          new Grid(
              new Options(new ScaledProblem(Tangles.problem(1, CostModel.NOMINAL, 9, 5000))), 1));
  private final Root root = new Root(new int[0], position());

  @Test
  void theLeastPromisingNodeGivesUpItsPositionButKeepsItsPlace() {
    Frontier frontier = filled(root.position().bytes() * 5 / 2);
    List<Node> nodes = Stream.generate(frontier::take).limit(3).toList();
    assertEquals(List.of(10L, 20L, 30L), nodes.stream().map(Node::leastObjective).toList());
    assertEquals(
        List.of(false, false, true), nodes.stream().map(node -> node.problem().displaced).toList());
    assertEquals(Long.MAX_VALUE, frontier.leastObjective());
  }

  @Test
  void withoutRoomItGoesDepthFirstAndStillBoundsEveryNode() {
    Frontier frontier = filled(0);
    assertEquals(20, frontier.take().leastObjective());
    assertEquals(10, frontier.leastObjective());
    assertEquals(10, frontier.take().leastObjective());
    assertEquals(30, frontier.leastObjective());
  }

  private Frontier filled(long mostBytes) {
    Frontier frontier = new Frontier(mostBytes);
    for (long bound : new long[] {30, 10, 20}) {
      frontier.add(new Subproblem(0, windows, position(), 1), root, bound);
    }
    return frontier;
  }

  private Position position() {
    return new Position(new Messages(windows, false), new long[0]);
  }
}
