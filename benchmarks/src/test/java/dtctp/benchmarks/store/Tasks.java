package dtctp.benchmarks.store;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import java.util.List;
import java.util.Map;

/** Tasks on a project of one activity. */
public final class Tasks {
  static final Project PROJECT =
      Project.of(List.of(new Activity("a", List.of(), List.of(Mode.of(2, 10, 1)))));

  private Tasks() {}

  public static Task of(String name, String solver, long seed, double seconds) {
    return Task.of(
        Instance.of(name, PROJECT),
        Question.of(Problem.of(PROJECT, CostModel.HAZIR1).gamma(1), null, "1"),
        new SolverSetup(solver, solver, Map.of("population", "50"), List.of()),
        seed,
        new RunLimits(seconds, null, null, 1, 2048));
  }
}
