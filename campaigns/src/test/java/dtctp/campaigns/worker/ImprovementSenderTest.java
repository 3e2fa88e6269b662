package dtctp.campaigns.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.campaigns.store.Tasks;
import dtctp.campaigns.store.TracePoint;
import dtctp.core.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImprovementSenderTest {
  /** The times and the final modes that count, of improvements around a limit of 10 s. */
  private static String counted(String solver) {
    List<WorkerEvent> events = new ArrayList<>();
    try (ImprovementSender sender =
        new ImprovementSender(Tasks.of("p", solver, 1, 10), events::add)) {
      int mode = 0;
      for (double seconds : new double[] {1, 9.9, 10.1, 11.6}) {
        mode++;
        sender.improved(new Progress(seconds, BigDecimal.valueOf(9 - mode), null), List.of(mode));
      }
    }
    return events.stream().flatMap(e -> e.points().stream()).map(TracePoint::seconds).toList()
        + " "
        + events.get(events.size() - 1).modes();
  }

  @Test
  void aHeuristicGetsNoOvertime() {
    assertEquals("[1.0, 9.9] [2]", counted("memetic"));
  }

  @Test
  void aNativeSolverMayHandOverBrieflyAfterTheLimit() {
    assertEquals("[1.0, 9.9, 10.0] [3]", counted("milp"));
  }
}
