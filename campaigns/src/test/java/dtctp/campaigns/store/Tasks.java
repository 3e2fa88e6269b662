package dtctp.campaigns.store;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** Tasks and runs on a project of one activity. */
public final class Tasks {
  public static final Project PROJECT =
      Project.of(List.of(new Activity("a", List.of(), List.of(Mode.of(2, 10, 1)))));

  private Tasks() {}

  static Task of(Problem problem) {
    Task other = of("p", "ga", 1, 1.5);
    return Task.of(
        other.instance(),
        new AskedQuestion(problem.question(), null, "1"),
        other.solver(),
        1,
        other.limits());
  }

  public static Run run(Task task) {
    return run(task, 1.25, null);
  }

  public static Run measured(double seconds, ProcessorUse use) {
    return run(of("p", "ga", 1, seconds), seconds, use);
  }

  private static Run run(Task task, double seconds, ProcessorUse use) {
    BigDecimal cost = new BigDecimal("11");
    return new Run(
        task,
        Outcome.DONE,
        Status.FEASIBLE,
        cost,
        null,
        new BigDecimal("2"),
        seconds,
        7,
        List.of(1),
        List.of(new TracePoint(0.5, cost, null, null)),
        "",
        new Provenance("1.0.0", "abc", "or-tools", "17", "Linux", "cpu", 2, "host", "now"),
        null,
        use,
        null,
        null);
  }

  public static Task of(String name, String solver, long seed, double seconds) {
    return Task.of(
        Instance.of(name, PROJECT),
        new AskedQuestion(Problem.of(PROJECT, CostModel.HAZIR1).gamma(1).question(), null, "1"),
        new SolverSetup(solver, solver, Map.of("population", "50"), List.of()),
        seed,
        new RunLimits(seconds, null, null, null, 1, 2048));
  }
}
