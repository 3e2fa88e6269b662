package dtctp.planning.presentation;

import static dtctp.core.io.Decimals.text;

import dtctp.core.Problem;
import dtctp.core.Solution;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Phrases;
import dtctp.core.question.TimeRates;
import dtctp.instances.planner.ProjectContext;
import dtctp.output.text.Cell;
import dtctp.output.text.TextTable;
import dtctp.planning.Answer;
import dtctp.planning.MissedDateCost;
import dtctp.planning.Wording;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.plan.PlannedActivity;
import dtctp.planning.risk.Confidence;
import dtctp.planning.risk.FinishSample;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/** An answer in full, as text. */
public final class AnswerText {
  private AnswerText() {}

  /** The changes, the schedule, and last the summary, which so stays in view. */
  public static String of(Answer answer, ProjectContext context) {
    StringBuilder lines = new StringBuilder();
    Solution solution = answer.solution();
    if (solution != null) {
      DetailedPlan plan = DetailedPlan.of(answer.problem(), solution, context);
      lines.append(changes(plan, plan.changes(), Integer.MAX_VALUE)).append('\n');
      TextTable schedule = PlanColumn.shown(plan, c -> c.isOnScreen(plan)).table(plan.activities());
      lines.append(schedule.console()).append('\n');
      if (AnswerScreen.isLong(answer)) {
        Milestones all = Milestones.of(plan);
        lines.append(
            all.moves().isEmpty()
                ? ""
                : all.columns(name -> name).table(all.moves()).console() + "\n");
      }
      if (!plan.drivingPath().isEmpty()) {
        lines.append(Phrases.line("Driving path: " + String.join(" -> ", plan.drivingPath())));
        lines.append("\n\n");
      }
    }
    return lines + labelled(summary(answer, context));
  }

  /** What is known of the answer, in the order in which it is shown. */
  static Map<String, String> summary(Answer answer, ProjectContext context) {
    Problem problem = answer.problem();
    Optional<Solution> plan = Optional.ofNullable(answer.solution());
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("model", Wording.model(problem));
    lines.put("status", answer.status().toString());
    String added = context.addedCostOnly() ? " (added cost: no normal cost was given)" : "";
    plan.ifPresent(found -> lines.put("objective", Wording.costs(found) + added));
    MissedDateCost.words(answer)
        .ifPresent(
            words -> lines.put("missed", "the dates that the schedule already misses " + words));
    Optional.ofNullable(answer.bound()).ifPresent(bound -> lines.put("bound", text(bound)));
    String aside = new AddedCost(answer, context).aside();
    Optional.ofNullable(answer.gapPercent())
        .ifPresent(gap -> lines.put("gap", text(gap) + "%" + aside));
    plan.ifPresent(found -> lines.put("makespan", context.finish(found.schedule())));
    Optional.ofNullable(answer.deadline())
        .ifPresent(d -> lines.put("deadline", context.time(d, answer.schedule())));
    FinishSample finish = answer.finish();
    if (finish != null && plan.isPresent()) {
      Confidence asked = answer.confidence();
      lines.put(
          "on time",
          finish.chance() + (asked == null ? "" : "; " + text(asked.percent()) + "% was asked"));
      lines.put("finish", finish.percentile(50, context) + ", " + finish.percentile(80, context));
    }
    if (problem.hasDueDateCost()) {
      lines.put(
          "due",
          "%s; penalty %s, bonus %s"
              .formatted(
                  context.time(problem.due(), List.of()),
                  text(problem.penalty()),
                  text(problem.bonus())));
    }
    if (!problem.rates().isEmpty()) {
      lines.put(
          "rates",
          problem.rates().stream()
              .map(rates -> rates(rates, context))
              .collect(Collectors.joining("; ")));
    }
    Optional.ofNullable(answer.budget()).ifPresent(b -> lines.put("budget", budget(answer, b)));
    plan.ifPresent(found -> lines.put("modes", Wording.modes(found.modes(), ",")));
    lines.put("seconds", Cell.fixed(answer.seconds(), 2).text());
    return lines;
  }

  /** The sum of all the changes, and a line for each of these. */
  static String changes(DetailedPlan plan, List<PlannedActivity> changes, int longestLine) {
    if (changes.isEmpty()) {
      return "What to change: nothing.\n";
    }
    StringBuilder lines =
        new StringBuilder(
            "What to change, to finish at %s instead of %s, for %s:\n"
                .formatted(
                    plan.context().finish(plan.solution().schedule()),
                    plan.context().finish(plan.before()),
                    Wording.signedMoney(plan.addedCost())));
    int width = changes.stream().mapToInt(row -> row.activity().id().length()).max().orElse(0);
    for (PlannedActivity row : changes) {
      String id = row.activity().id();
      String name = row.activity().name();
      String before = name.isEmpty() ? "" : id + " ".repeat(width + 2 - id.length());
      String rest = plan.describe(row).substring(name.length());
      String fitted = fitted(name, longestLine - 2 - before.length() - rest.length());
      lines.append("  ").append(Phrases.line(before + fitted + rest)).append('\n');
    }
    return lines.toString();
  }

  /** A name gives way to the id and the numbers on its line, but not altogether. */
  static String fitted(String name, int room) {
    return Phrases.shortened(name, Math.max(12, room), Phrases.Cut.END);
  }

  static String labelled(Map<String, String> summary) {
    StringBuilder lines = new StringBuilder();
    summary.forEach((name, value) -> lines.append("%-11s%s\n".formatted(name, value)));
    return lines.toString();
  }

  private static String rates(TimeRates rates, ProjectContext context) {
    List<String> parts = new ArrayList<>();
    if (rates.indirect().signum() > 0) {
      parts.add("indirect cost " + text(rates.indirect()));
    }
    if (rates.hasDueDateCost()) {
      WorkCalendar calendar = context.calendar();
      String due =
          rates.calendarDays() && calendar != null
              ? calendar.origin().toLocalDate().plusDays(rates.due().longValue() - 1).toString()
              : context.time(rates.due(), List.of());
      parts.add(
          "%s due %s, penalty %s, bonus %s"
              .formatted(
                  Objects.requireNonNullElse(rates.milestone(), "project"),
                  due,
                  text(rates.penalty()),
                  text(rates.bonus())));
    }
    return Phrases.line(String.join(", ", parts)) + (rates.calendarDays() ? " a calendar day" : "");
  }

  private static String budget(Answer answer, Answer.Budget budget) {
    BigDecimal bound = budget.deadlineBound();
    if (bound == null || answer.solution() == null) {
      return text(budget.amount());
    }
    return text(budget.amount())
        + (bound.compareTo(answer.problem().deadline()) == 0
            ? "; no earlier deadline meets it"
            : "; earlier deadlines from " + text(bound) + " are not ruled out");
  }
}
