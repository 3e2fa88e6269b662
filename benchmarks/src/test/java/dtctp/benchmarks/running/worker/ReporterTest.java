package dtctp.benchmarks.running.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.benchmarks.store.Tasks;
import dtctp.core.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReporterTest {
  /** The times and the final modes that count, of improvements around a limit of 10 s. */
  private static String counted(String solver) {
    List<Event> events = new ArrayList<>();
    try (Reporter reporter = new Reporter(Tasks.of("p", solver, 1, 10), events::add)) {
      int mode = 0;
      for (double seconds : new double[] {1, 9.9, 10.1, 11.6}) {
        mode++;
        reporter.improved(new Progress(seconds, BigDecimal.valueOf(9 - mode), null), List.of(mode));
      }
    }
    return events.stream().flatMap(e -> e.points().stream()).map(Progress::seconds).toList()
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
