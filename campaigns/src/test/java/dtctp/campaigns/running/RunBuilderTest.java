package dtctp.campaigns.running;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.store.Tasks;
import dtctp.campaigns.store.TracePoint;
import dtctp.campaigns.worker.WorkerEvent;
import dtctp.core.Problem;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever a worker reports, only what the checker accepts is stored. */
class RunBuilderTest {
  @ParameterizedTest
  @CsvSource({
    "11, , false, done feasible 11 1",
    "11, 11, false, done optimal 11 1",
    "10, , false, invalid unknown null 0",
    "11, 12, false, invalid unknown null 0",
    "11, , true, invalid unknown null 0",
    ", , true, done infeasible null 1"
  })
  void aFalseClaimVoidsTheWholeRun(
      BigDecimal objective, BigDecimal bound, boolean infeasible, String stored) {
    Task task = Tasks.of("p", "ga", 1, 1);
    RunBuilder builder = new RunBuilder(task);
    builder.add(
        new WorkerEvent(
            WorkerEvent.Kind.IMPROVED,
            0,
            0,
            List.of(new TracePoint(0.1, objective, bound, null)),
            objective == null ? List.of() : List.of(1),
            BigDecimal.ONE,
            null,
            null,
            null,
            ""));
    if (infeasible) {
      builder.provenInfeasible();
    }
    Run run =
        builder.checked(
            Problem.of(Tasks.PROJECT, task.question()),
            new RunEnding(Outcome.DONE, ""),
            Tasks.run(task).provenance());
    assertEquals(
        stored,
        "%s %s %s %s".formatted(run.outcome(), run.status(), run.objective(), run.trace().size()));
    assertEquals(run.outcome() == Outcome.INVALID, run.claimedBound() == null);
  }
}
