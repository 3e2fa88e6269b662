package dtctp.planning;

import static dtctp.core.internal.Decimals.text;
import static java.util.stream.Collectors.joining;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.ScheduledActivity;
import dtctp.core.Solution;
import dtctp.output.text.Cell;
import dtctp.output.text.TextTable;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An answer in words and tables. */
public final class AnswerText {
  private final StringBuilder lines = new StringBuilder();

  private AnswerText() {}

  /** The schedule, then the summary, which so stays on the screen however long the project. */
  public static String of(Answer answer) {
    AnswerText summary = new AnswerText();
    Solution solution = answer.solution();
    summary.line("model", model(answer.problem()));
    summary.line("status", answer.status().toString());
    summary.line("objective", solution == null ? null : costs(solution));
    summary.number("bound", answer.bound());
    BigDecimal gap = answer.gapPercent();
    summary.line("gap", gap == null ? null : text(gap) + "%");
    summary.number("makespan", solution == null ? null : solution.makespan());
    summary.number("deadline", answer.deadline());
    summary.line("budget", budget(answer));
    summary.line("modes", solution == null ? null : modes(solution.modes(), ","));
    summary.line("seconds", Cell.fixed(answer.seconds(), 2).text());
    return (solution == null ? "" : schedule(solution).console() + "\n") + summary.lines;
  }

  /** One improvement, as a line to watch. */
  public static String of(Problem problem, Progress progress) {
    BigDecimal objective = progress.objective();
    BigDecimal bound = progress.bound();
    return "%8s s  %s, deadline %s: objective %s, bound %s"
        .formatted(
            Cell.fixed(progress.seconds(), 2).text(),
            model(problem),
            text(problem.deadline()),
            objective == null ? "none" : text(objective),
            bound == null ? "none" : text(bound));
  }

  static TextTable schedule(Solution solution) {
    TextTable table =
        new TextTable(
            "activity",
            "mode",
            "duration",
            "start",
            "finish",
            "slack",
            "critical",
            "cost",
            "deviation",
            "disruption");
    for (ScheduledActivity row : solution.schedule()) {
      table.add(
          row.activity().id(),
          row.modeNumber(),
          row.mode().duration(),
          row.start(),
          row.finish(),
          row.slack(),
          row.critical() ? "yes" : "no",
          row.mode().cost(),
          row.mode().deviation(),
          switch (row.disruption()) {
            case NONE -> "";
            case PAYS -> "pays";
            case ABSORBS -> "absorbs";
          });
    }
    return table;
  }

  static String model(Problem problem) {
    return problem.model() == CostModel.NOMINAL
        ? problem.model().toString()
        : problem.model() + ", gamma " + problem.gamma();
  }

  static String modes(List<Integer> modes, String separator) {
    return modes.stream().map(String::valueOf).collect(joining(separator));
  }

  /** The objective, and its parts if it has more than one. */
  static String costs(Solution solution) {
    String added =
        part(solution.deviationCost(), "deviations") + part(solution.indirectCost(), "indirect");
    return text(solution.objective())
        + (added.isEmpty() ? "" : " = " + text(solution.nominalCost()) + " nominal" + added);
  }

  private static String part(BigDecimal cost, String name) {
    return cost.signum() == 0 ? "" : " + " + text(cost) + " " + name;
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

  private void number(String name, @Nullable BigDecimal value) {
    line(name, value == null ? null : text(value));
  }

  private void line(String name, @Nullable String value) {
    if (value != null) {
      lines.append(name).append(" ".repeat(11 - name.length())).append(value).append('\n');
    }
  }
}
