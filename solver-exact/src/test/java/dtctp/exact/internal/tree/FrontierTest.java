package dtctp.exact.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.Starts;
import dtctp.exact.internal.Tangles;
import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Scenarios;
import dtctp.exact.internal.dual.Ascent;
import dtctp.exact.internal.dual.Passes;
import dtctp.exact.internal.dual.Position;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontierTest {
  private final Problem problem = Tangles.problem(1, CostModel.NOMINAL, 9, 5000);
  private final ScaledProblem scaled = new ScaledProblem(problem);
  private final TimeNetwork network = new TimeNetwork(scaled, scaled.graph);
  private final Windows windows = new Windows(new TimeGrid(network, 1));

  @Test
  void theLeastPromisingGivesUpItsPositionButKeepsItsPlace() {
    Frontier frontier = filled(position().bytes() * 5 / 2 + 3 * windows.bytes());
    List<Subproblem> taken = Stream.generate(frontier::take).limit(3).toList();
    assertEquals(List.of(10L, 20L, 30L), taken.stream().map(Subproblem::bound).toList());
    assertEquals(List.of(false, false, true), taken.stream().map(each -> each.displaced).toList());
    assertEquals(MinPlus.FAR, frontier.bound());
  }

  @Test
  void withoutRoomItGoesDepthFirstAndStillBoundsEverySubproblem() {
    Frontier frontier = filled(0);
    assertEquals(20, frontier.take().bound());
    assertEquals(10, frontier.bound());
    assertEquals(10, frontier.take().bound());
    assertEquals(30, frontier.bound());
  }

  @Test
  void takingASubproblemGivesItsMemoryBack() {
    Frontier frontier = filled(3 * (position().bytes() + windows.bytes()));
    for (int round = 0; round < 5; round++) {
      frontier.add(frontier.take());
    }

    List<Subproblem> taken = Stream.generate(frontier::take).limit(3).toList();
    assertEquals(List.of(10L, 20L, 30L), taken.stream().map(Subproblem::bound).toList());
    assertTrue(taken.stream().noneMatch(each -> each.displaced));
  }

  private Frontier filled(long mostBytes) {
    Frontier frontier = new Frontier(mostBytes);
    Scenarios scenarios = new Scenarios(network);
    for (long bound : new long[] {30, 10, 20}) {
      Candidate candidate = new Candidate(scenarios, Starts.scenarios(scenarios).get(0));
      candidate.bound = bound;
      frontier.add(new Idle(windows, List.of(candidate), position()));
    }
    return frontier;
  }

  private Position position() {
    windows.propagate();
    try (Passes passes = new Passes(network, new Meter(new Search(problem, Limits.none())), 1)) {
      return Starts.position(new Ascent(passes), windows);
    }
  }
}
