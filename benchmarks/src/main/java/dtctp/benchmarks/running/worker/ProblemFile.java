package dtctp.benchmarks.running.worker;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dtctp.benchmarks.store.Json;
import dtctp.benchmarks.store.Task;
import dtctp.core.Problem;

/** The JSON that states a problem to an outside solver. Its field names are a public format. */
final class ProblemFile {
  private static final int FORMAT = 1;

  private ProblemFile() {}

  static String text(Task task, Problem problem) {
    ObjectNode json =
        Json.MAPPER
            .createObjectNode()
            .put("format", FORMAT)
            .put("model", problem.model().toString())
            .put("deadline", problem.deadline())
            .put("gamma", problem.gamma())
            .put("epsilon", problem.epsilon())
            .put("indirect_cost", problem.indirectCost())
            .put("seed", task.seed())
            .put("time_limit", task.limits().seconds())
            .put("work_limit", task.limits().work())
            .put("stall", task.limits().stall())
            .put("threads", task.limits().threads())
            .put("memory_limit", task.limits().memoryMib())
            .putPOJO("parameters", task.solver().parameters())
            .putPOJO("activities", problem.project().activities());
    return Json.line(json);
  }
}
