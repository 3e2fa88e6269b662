package dtctp.planning.presentation;

import static dtctp.planning.Wording.money;

import dtctp.core.Problem;
import dtctp.core.ScheduledActivity;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Decimals;
import dtctp.instances.planner.EarliestTimes;
import dtctp.planning.Answer;
import dtctp.planning.MissedDateCost;
import dtctp.planning.Wording;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.risk.FinishSample;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** An answer in sentences, for a reader who has not seen the command that gave it. */
final class PlainWords {
  private final Answer answer;
  private final DetailedPlan plan;
  private final Solution solution;

  PlainWords(Answer answer, DetailedPlan plan) {
    this.answer = answer;
    this.plan = plan;
    this.solution = plan.solution();
  }

  String headline() {
    FinishSample finish = answer.finish();
    if (finish == null) {
      return changes();
    }
    int percent = finish.onTimePercent().intValue();
    return "%s The chance of meeting %s is %s%%."
        .formatted(changes(), Wording.limits(plan.problem()), percent == 0 ? "under 1" : percent);
  }

  private String changes() {
    int count = plan.changes().size();
    if (count == 0) {
      return "Change nothing, and finish " + when(solution.schedule()) + ".";
    }
    BigDecimal added = plan.addedCost();
    return "Change %s %s to finish %s, %s."
        .formatted(
            count,
            count == 1 ? "activity" : "activities",
            when(solution.schedule()),
            added.signum() == 0
                ? "at no added cost"
                : "for " + money(added.abs()) + (added.signum() > 0 ? " more" : " less"));
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    List<ScheduledActivity> before = plan.before();
    BigDecimal gained = EarliestTimes.end(before).subtract(solution.makespan());
    if (gained.signum() != 0) {
      sentences.add(
          "Without the changes the project finishes %s, %s %s."
              .formatted(
                  when(before), span(gained.abs()), gained.signum() > 0 ? "later" : "sooner"));
    }
    if (plan.hasDeadline() || answer.budget() != null) {
      sentences.add(deadline());
    }
    FinishSample finish = answer.finish();
    if (finish != null) {
      sentences.add(
          "Durations vary. With the deadline %s, the plan is on time in %s. Half of them finish %s, and four in five %s."
              .formatted(
                  plan.context().time(plan.problem().deadline(), List.of()),
                  finish.chance(),
                  by(finish, 0.5),
                  by(finish, 0.8)));
    }
    sentences.add(cost());
    sentences.add(certainty());
    MissedDateCost.words(answer)
        .ifPresent(
            words -> sentences.add("The dates that the schedule already misses " + words + "."));
    return sentences;
  }

  private String deadline() {
    Problem problem = plan.problem();
    Answer.Budget budget = answer.budget();
    if (budget != null) {
      return "The budget is " + money(budget.amount()) + ".";
    }
    BigDecimal spare = problem.deadline().subtract(solution.makespan());
    return "It must finish %s, which leaves %s to spare."
        .formatted(
            when(problem.deadline()).replaceFirst("^on ", "by "),
            spare.signum() == 0 ? "no time" : span(spare));
  }

  private String cost() {
    List<String> parts = new ArrayList<>();
    BigDecimal dueDate = solution.dueDateCost();
    part(parts, solution.indirectCost(), "%s of indirect cost");
    part(
        parts,
        solution.deviationCost(),
        "%s in reserve for overruns (" + Wording.model(plan.problem()) + ")");
    part(parts, dueDate.max(BigDecimal.ZERO), "a penalty of %s");
    part(parts, dueDate.min(BigDecimal.ZERO).negate(), "less a bonus of %s");
    return (plan.context().addedCostOnly()
            ? "No normal cost was given, so this counts only the added cost, which is "
            : "The total cost is ")
        + money(solution.objective())
        + (parts.isEmpty()
            ? "."
            : ": %s for the work, %s."
                .formatted(money(solution.nominalCost()), String.join(", ", parts)));
  }

  private String certainty() {
    BigDecimal bound = answer.bound();
    boolean budget = answer.budget() != null;
    if (answer.status() == Status.OPTIMAL) {
      return budget
          ? "It is proven that no earlier deadline is within the budget."
          : "It is proven that no plan costs less.";
    }
    if (budget) {
      return "An earlier or a cheaper plan within the budget is not ruled out.";
    }
    return bound == null
        ? "A cheaper plan%s is not ruled out."
            .formatted(
                answer.confidence() == null
                    ? ""
                    : " with a chance of " + Decimals.text(answer.confidence().percent()) + "%")
        : "A cheaper plan may exist, but it would save at most %s%s."
            .formatted(
                money(solution.objective().subtract(bound)),
                new AddedCost(answer, plan.context()).aside());
  }

  private static void part(List<String> parts, BigDecimal amount, String words) {
    if (amount.signum() != 0) {
      parts.add(words.formatted(money(amount)));
    }
  }

  private String by(FinishSample finish, double share) {
    return finish
        .dateOf(share, plan.context())
        .map(date -> "by " + date)
        .orElseGet(
            () ->
                when(finish.finishOf(share))
                    .replaceFirst("^at ", "by ")
                    .replaceFirst("^in ", "within "));
  }

  private String when(List<ScheduledActivity> schedule) {
    BigDecimal end = EarliestTimes.end(schedule);
    return plan.context().date(end, schedule).map(date -> "on " + date).orElseGet(() -> when(end));
  }

  private String when(BigDecimal time) {
    WorkCalendar calendar = plan.context().calendar();
    return Optional.ofNullable(calendar)
        .flatMap(known -> known.finishDate(time))
        .map(date -> "on " + date)
        .orElse(
            (plan.context().unit().isEmpty()
                ? "at time " + Decimals.text(time)
                : "in " + span(time)));
  }

  private String span(BigDecimal time) {
    String unit = plan.context().unitAfter(time);
    return Wording.rounded(time)
        + (plan.context().calendar() == null ? "" : " working")
        + (unit.isEmpty() ? " time units" : unit);
  }
}
