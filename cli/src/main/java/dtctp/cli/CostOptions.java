package dtctp.cli;

import static java.math.BigDecimal.ZERO;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.question.Gamma;
import dtctp.core.question.TimeRates;
import dtctp.instances.planner.PlannerInput;
import dtctp.planning.ContractDates;
import dtctp.planning.Deadlines;
import dtctp.planning.StartMilestones;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The part of a question that all its models, gammas and deadlines share. */
final class CostOptions {
  @Spec private CommandSpec spec;

  @Option(
      names = "--epsilon",
      paramLabel = "X",
      description =
          "An activity is critical when its slack is at most X times its duration (default: 0.25).")
  private @Nullable BigDecimal epsilon;

  @Option(
      names = "--indirect-cost",
      paramLabel = "RATE",
      description =
          "The cost of each unit of makespan (default: 0). Any rate may end in /calendar-day.")
  private Rate indirectCost = Rate.NONE;

  @Option(
      names = "--due",
      paramLabel = "[ID=]N|DATE",
      converter = Named.Times.class,
      description =
          "The due date of the project or of a milestone, from which --penalty and --bonus are counted; repeatable.")
  private List<Named<TimeOrDate>> dues = new ArrayList<>();

  @Option(
      names = "--penalty",
      paramLabel = "[ID=]RATE",
      converter = Named.Rates.class,
      description = "The cost of each unit of time after the due date (default: 0).")
  private List<Named<Rate>> penalties = new ArrayList<>();

  @Option(
      names = "--bonus",
      paramLabel = "[ID=]RATE",
      converter = Named.Rates.class,
      description = "What each unit of time before the due date earns (default: 0).")
  private List<Named<Rate>> bonuses = new ArrayList<>();

  private final Set<String> warned = new HashSet<>();

  /** The problem at the slowest makespan. Warns, once, if it is less robust than it was meant. */
  Problem problem(PlannerInput input, CostModel model, @Nullable String gamma) {
    Project project = input.project();
    Problem problem =
        Problem.of(project, model)
            .gamma(gamma == null ? 0 : Gamma.parse(gamma).of(project.size()))
            .indirectCost(indirectCost.per(false));
    if (model == CostModel.NOMINAL) {
      if (problem.gamma() > 0) {
        warn(
            "model", "--gamma does nothing in the nominal model; choose a robust one with --model");
      }
    } else if (!project.hasUncertainty()) {
      warn(
          "model",
          "the file has no cost intervals, so %s equals nominal; add them, or give --uncertainty 20%%"
              .formatted(model));
    } else if (gamma == null) {
      warn("model", "without --gamma nothing is disrupted, so %s equals nominal".formatted(model));
    }
    return withRates(epsilon == null ? problem : problem.epsilon(epsilon), input);
  }

  /** A milestone takes the project's due date or rates, where it has none of its own. */
  private Problem withRates(Problem asked, PlannerInput input) {
    Map<@Nullable String, TimeOrDate> due = Named.byId(dues, "--due", asked.project());
    Map<@Nullable String, Rate> penalty = Named.byId(penalties, "--penalty", asked.project());
    Map<@Nullable String, Rate> bonus = Named.byId(bonuses, "--bonus", asked.project());
    Set<@Nullable String> ids = new LinkedHashSet<>(due.keySet());
    Stream.of(penalty, bonus)
        .flatMap(rates -> rates.keySet().stream())
        .filter(id -> id != null || due.isEmpty())
        .forEach(ids::add);
    Problem problem = asked;
    List<TimeRates> rates =
        new ArrayList<>(
            List.of(new TimeRates(null, true, indirectCost.per(true), ZERO, ZERO, ZERO)));
    for (String id : ids) {
      TimeOrDate date = due.getOrDefault(id, due.get(null));
      Rate late = penalty.getOrDefault(id, penalty.getOrDefault(null, Rate.NONE));
      Rate early = bonus.getOrDefault(id, bonus.getOrDefault(null, Rate.NONE));
      if (date == null) {
        throw new InputException("--penalty and --bonus count from a due date; give --due too");
      }
      if (late.equals(Rate.NONE)
          && early.equals(Rate.NONE)
          && (id != null || due.keySet().containsAll(ids))) {
        warn("due", "--due does nothing without --penalty or --bonus; a hard limit is --deadline");
      }
      if (late.calendarDays() || early.calendarDays()) {
        rates.add(
            new TimeRates(
                id,
                true,
                ZERO,
                date.inCalendarDays(input, "--due"),
                late.per(true),
                early.per(true)));
      }
      boolean working = late.per(false).signum() != 0 || early.per(false).signum() != 0;
      BigDecimal time = working ? workDue(date, id, input) : date.in(input, "--due");
      if (id == null) {
        problem = problem.due(time).penalty(late.per(false)).bonus(early.per(false));
      } else {
        rates.add(new TimeRates(id, false, ZERO, time, late.per(false), early.per(false)));
      }
    }
    if (rates.stream().anyMatch(some -> some.calendarDays() && !some.isFree())) {
      problem =
          ContractDates.onCalendar(
              problem,
              TimeOrDate.calendar(input, "a rate counts calendar days"),
              input.context().startMilestones());
    }
    return problem.rates(rates);
  }

  /** The due date in working time, in which an evening and the next morning are one. */
  private BigDecimal workDue(TimeOrDate due, @Nullable String id, PlannerInput input) {
    BigDecimal time = due.in(input, "--due");
    Project project = input.project();
    Set<String> milestones = input.context().startMilestones();
    boolean always =
        id == null
            ? StartMilestones.alwaysEnd(project, milestones)
            : milestones.contains(id) && Deadlines.decimals(project) == 0;
    if (due.endsADay(input) && always && time.scale() == 0) {
      warn(
          "morning",
          (id == null ? "the project ends with" : "'" + id + "' is")
              + " a start milestone, on the morning after its work, so the work is due a day earlier");
      return time.subtract(BigDecimal.ONE).max(ZERO);
    } else if (due.endsADay(input)
        && (id == null
            ? !StartMilestones.last(project, milestones).isEmpty()
            : milestones.contains(id))) {
      warn(
          "morning",
          "a penalty counts working time, so a start milestone on the morning after --due is not late");
    } else if (project.hasCalendars()) {
      warn(
          "morning",
          "a rate counts the working days of the main calendar, so work on its days off is neither late nor early; RATE/calendar-day counts every day");
    }
    return time;
  }

  private void warn(String subject, String message) {
    if (warned.add(subject)) {
      PrintWriter err = spec.commandLine().getErr();
      err.println("warning: " + message);
    }
  }
}
