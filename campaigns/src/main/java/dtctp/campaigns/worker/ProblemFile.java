package dtctp.campaigns.worker;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dtctp.campaigns.store.AskedQuestion;
import dtctp.campaigns.store.Json;
import dtctp.campaigns.store.Task;
import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.question.Term;

/**
 * The JSON that states a problem to an outside solver. Its field names are a public format. A
 * problem gets the lowest format that can state it.
 */
public final class ProblemFile {
  private static final int WITH_TYPED_LINKS = 2;
  public static final int LATEST_FORMAT = Math.max(WITH_TYPED_LINKS, Term.LATEST_FORMAT);

  private ProblemFile() {}

  public static int formatOf(Problem problem) {
    return Math.max(
        problem.project().isPlain() ? 1 : WITH_TYPED_LINKS, problem.question().format());
  }

  static String text(Task task, Problem problem) {
    int format = formatOf(problem);
    ObjectNode json = Json.MAPPER.createObjectNode().put("format", format);
    problem.question().json(format).forEach(json::putPOJO);
    json.put("seed", task.seed())
        .put("time_limit", task.limits().seconds())
        .put("work_limit", task.limits().work())
        .put("stall", task.limits().stall());
    // Left out without a budget, so that a program which refuses unknown fields runs as it did.
    if (task.limits().evaluations() != null) {
      json.put("evaluations", task.limits().evaluations());
    }
    if (task.asked().curve()) {
      json.put("first_deadline", AskedQuestion.deadlines(problem).get(0));
    }
    json.put("threads", task.limits().threads())
        .put("memory_limit", task.limits().memoryMib())
        .putPOJO("parameters", task.solver().parameters());
    ArrayNode activities = json.putArray("activities");
    for (Activity activity : problem.project().activities()) {
      write(activity, format, activities.addObject());
    }
    return Json.line(json);
  }

  /** Format 2 has no "predecessors", so a program that takes them for plain links fails loudly. */
  private static void write(Activity activity, int format, ObjectNode json) {
    json.put("id", activity.id());
    if (format < WITH_TYPED_LINKS) {
      json.putPOJO("predecessors", activity.predecessors());
    } else {
      ArrayNode links = json.putArray("links");
      for (Link link : activity.links()) {
        links
            .addObject()
            .put("predecessor", link.predecessor())
            .put("type", link.type().name())
            .put("lag", link.lag());
      }
      json.put("start_after", activity.startAfter().orElse(null))
          .put("finish_by", activity.finishBy().orElse(null));
    }
    ArrayNode modes = json.putArray("modes");
    for (Mode mode : activity.modes()) {
      modes
          .addObject()
          .put("duration", mode.duration())
          .put("cost", mode.cost())
          .put("deviation", mode.deviation());
    }
  }
}
