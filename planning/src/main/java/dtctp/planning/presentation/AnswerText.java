package dtctp.planning.presentation;

import static dtctp.core.io.Decimals.text;

import dtctp.core.Problem;
import dtctp.core.Solution;
import dtctp.core.io.Phrases;
import dtctp.instances.planner.ProjectContext;
import dtctp.output.text.Cell;
import dtctp.planning.Answer;
import dtctp.planning.Wording;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.plan.PlannedActivity;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An answer on the screen. */
public final class AnswerText {
  private AnswerText() {}

  /** The changes, the schedule, and last the summary, which so stays in view. */
  public static String of(Answer answer, ProjectContext context) {
    StringBuilder lines = new StringBuilder();
    Solution solution = answer.solution();
    if (solution != null) {
      DetailedPlan plan = DetailedPlan.of(answer.problem(), solution, context);
      lines.append(changes(plan)).append('\n');
      lines
          .append(PlanColumn.table(plan, onScreen(plan), plan.activities()).console())
          .append('\n');
      if (!plan.drivingPath().isEmpty()) {
        lines.append(Phrases.line("Driving path: " + String.join(" -> ", plan.drivingPath())));
        lines.append("\n\n");
      }
    }
    summary(answer, context)
        .forEach((name, value) -> lines.append("%-11s%s\n".formatted(name, value)));
    return lines.toString();
  }

  /** What is known of the answer, in the order in which it is shown. */
  static Map<String, String> summary(Answer answer, ProjectContext context) {
    Problem problem = answer.problem();
    Solution solution = answer.solution();
    BigDecimal bound = answer.bound();
    BigDecimal gap = answer.gapPercent();
    BigDecimal deadline = answer.deadline();
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("model", Wording.model(problem));
    lines.put("status", answer.status().toString());
    if (solution != null) {
      String added = context.addedCostOnly() ? " (added cost: no normal cost was given)" : "";
      lines.put("objective", Wording.costs(solution) + added);
    }
    put(lines, "bound", bound == null ? null : text(bound));
    put(lines, "gap", gap == null ? null : text(gap) + "%");
    put(lines, "makespan", solution == null ? null : context.time(solution.makespan()));
    put(lines, "deadline", deadline == null ? null : context.time(deadline));
    if (problem.hasDueDateCost()) {
      lines.put(
          "due",
          "%s; penalty %s, bonus %s"
              .formatted(
                  context.time(problem.due()), text(problem.penalty()), text(problem.bonus())));
    }
    put(lines, "budget", budget(answer));
    put(lines, "modes", solution == null ? null : Wording.modes(solution.modes(), ","));
    lines.put("seconds", Cell.fixed(answer.seconds(), 2).text());
    return lines;
  }

  private static String changes(DetailedPlan plan) {
    List<PlannedActivity> changes = plan.changes();
    if (changes.isEmpty()) {
      return "What to change: nothing.\n";
    }
    StringBuilder lines =
        new StringBuilder(
            "What to change, to finish at %s instead of %s, for %s:\n"
                .formatted(
                    plan.context().time(plan.solution().makespan()),
                    plan.context().time(plan.makespanBefore()),
                    Wording.signedMoney(plan.addedCost())));
    int width = changes.stream().mapToInt(row -> row.activity().id().length()).max().orElse(0);
    for (PlannedActivity row : changes) {
      String id = row.activity().id();
      String before =
          row.activity().name().isEmpty() ? "" : id + " ".repeat(width + 2 - id.length());
      lines.append("  ").append(Phrases.line(before + plan.describe(row))).append('\n');
    }
    return lines.toString();
  }

  /** The screen is narrow: dates stand for the times, and the driving path has its own line. */
  private static List<PlanColumn> onScreen(DetailedPlan plan) {
    List<PlanColumn> columns = new ArrayList<>(PlanColumn.shown(plan));
    columns.remove(PlanColumn.DRIVING);
    if (plan.hasDates()) {
      columns.removeAll(List.of(PlanColumn.START, PlanColumn.FINISH));
    }
    if (!plan.problem().project().hasUncertainty()) {
      columns.remove(PlanColumn.DEVIATION);
      if (plan.problem().gamma() == 0) {
        columns.remove(PlanColumn.DISRUPTION);
      }
    }
    return columns;
  }

  private static @Nullable String budget(Answer answer) {
    Answer.Budget budget = answer.budget();
    if (budget == null) {
      return null;
    }
    BigDecimal bound = budget.deadlineBound();
    if (bound == null || answer.solution() == null) {
      return text(budget.amount());
    }
    return text(budget.amount())
        + (bound.compareTo(answer.problem().deadline()) == 0
            ? "; no earlier deadline meets it"
            : "; earlier deadlines from " + text(bound) + " are not ruled out");
  }

  private static void put(Map<String, String> lines, String name, @Nullable String value) {
    if (value != null) {
      lines.put(name, value);
    }
  }
}
