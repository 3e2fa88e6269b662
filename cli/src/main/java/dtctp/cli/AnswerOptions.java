package dtctp.cli;

import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.OutputFile;
import dtctp.core.solving.Feasibility;
import dtctp.instances.planner.EarliestTimes;
import dtctp.instances.planner.PlannerInput;
import dtctp.instances.planner.ProjectContext;
import dtctp.instances.planner.Schedule;
import dtctp.planning.Answer;
import dtctp.planning.OutputFolder;
import dtctp.planning.TimeCost;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.plan.PlannedActivity;
import dtctp.planning.presentation.AnswerFiles;
import dtctp.planning.presentation.AnswerJson;
import dtctp.planning.presentation.AnswerScreen;
import dtctp.planning.presentation.AnswerText;
import dtctp.planning.risk.Confidence;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that give one plan share: a budget as the question, and the output. */
final class AnswerOptions {
  @Spec private CommandSpec spec;

  @Option(
      names = "--budget",
      paramLabel = "B",
      description = "Find the earliest deadline that costs at most B.")
  private @Nullable BigDecimal budget;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(names = "--full", description = "Print every activity, however many there are.")
  private boolean full;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write plan.html, plan.xlsx, changes.csv, schedule.csv and more.")
  private @Nullable Path out;

  @Nullable Path out() {
    return out;
  }

  Optional<BigDecimal> budget(QuestionOptions question) {
    if (budget != null && question.hasDeadline()) {
      throw new InputException("--budget finds the deadline; leave out --deadline and --theta");
    }
    return Optional.ofNullable(budget);
  }

  /** Checks the output folder, gets the answer, gives it, and returns the exit status. */
  int give(PlannerInput input, QuestionOptions question, Supplier<Answer> work) {
    ProjectContext context = input.context();
    OutputFolder folder = out == null ? null : new OutputFolder(out, input.files());
    AnswerFiles files =
        folder == null ? null : new AnswerFiles(folder, input.schedule().isPresent());
    Path mspdi = folder == null || input.schedule().isEmpty() ? null : folder.claim("plan.xml");
    Optional<Path> copy =
        folder == null
            ? Optional.empty()
            : input.schedule().flatMap(Schedule::copyName).map(folder::claim);
    Answer answer = work.get();
    PrintWriter console = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    console.print(
        json
            ? AnswerJson.of(answer, context)
            : full ? AnswerText.of(answer, context) : AnswerScreen.of(answer, context, out));
    console.flush();
    Solution solution = answer.solution();
    if (solution == null && files != null) {
      files.writeResult(answer, context);
    } else if (solution != null) {
      // The files are passed on to others, who have no use for our folders.
      List<String> caveats = new ArrayList<>(context.caveats());
      for (Path file : input.files()) {
        caveats.replaceAll(
            text -> text.replace(file.toString(), String.valueOf(file.getFileName())));
      }
      if (budget == null && !question.hasDeadline()) {
        warnOfLooseDeadline(answer, err).ifPresent(caveats::add);
      }
      if (files != null) {
        DetailedPlan plan = DetailedPlan.of(answer.problem(), solution, context);
        files.write(answer, plan, caveats);
        if (mspdi != null) {
          OutputFile.write(mspdi, input.schedule().orElseThrow().mspdi(dated(plan)));
          copy.ifPresent(file -> writeCopy(file, input.schedule().orElseThrow(), plan, err));
        }
      }
    }
    Confidence confidence = answer.confidence();
    if (files != null && confidence != null) {
      files.writeCosts(confidence, answer, text -> err.println("warning: " + text));
    }
    return exitStatus(answer, context, err);
  }

  /** The plan stands without the copy, so a file that cannot take it only earns a warning. */
  private static void writeCopy(Path file, Schedule schedule, DetailedPlan plan, PrintWriter err) {
    Consumer<String> warnings = text -> err.println("warning: " + file + ": " + text);
    byte[] copy;
    try {
      copy = schedule.copy(dated(plan), warnings);
    } catch (InputException e) {
      warnings.accept(e.getMessage());
      return;
    }
    OutputFile.write(file, copy);
  }

  private static List<Schedule.DatedActivity> dated(DetailedPlan plan) {
    List<Schedule.DatedActivity> dated = new ArrayList<>();
    for (PlannedActivity row : plan.activities()) {
      PlannedActivity.DateSpan dates = row.dates();
      if (dates == null) {
        throw new InputException(
            "the plan ends too far in the future to have dates; correct the durations");
      }
      String change = row.isChanged() ? plan.describe(row) : "";
      dated.add(
          new Schedule.DatedActivity(
              row.scheduled(), dates.start(), dates.finish(), row.driving(), change));
    }
    return dated;
  }

  /** Where time has a price and no deadline was given, the default one can lie far too late. */
  static Optional<String> warnOfLooseDeadline(Answer answer, PrintWriter err) {
    Problem problem = answer.problem();
    Optional<String> warning =
        Optional.ofNullable(answer.solution())
            .filter(solution -> TimeCost.isIn(problem) || !problem.rates().isEmpty())
            .flatMap(solution -> DetailedPlan.looseDeadline(problem, solution));
    warning.ifPresent(text -> err.println("warning: " + text));
    return warning;
  }

  /** Also says why, if there is no plan. */
  static int exitStatus(Answer answer, ProjectContext context, PrintWriter err) {
    if (answer.solution() == null) {
      err.println(answer.reason());
      WorkCalendar calendar = context.calendar();
      if (calendar != null && answer.status() == Status.INFEASIBLE && answer.budget() == null) {
        Project project = answer.problem().project();
        err.println(
            "times are working days from %s; no plan finishes before %s"
                .formatted(
                    calendar.origin().toLocalDate(),
                    context.time(
                        Feasibility.makespanBound(project), EarliestTimes.fastest(project))));
      }
    }
    return switch (answer.status()) {
      case OPTIMAL, FEASIBLE -> ExitStatus.ANSWER;
      case INFEASIBLE -> ExitStatus.INFEASIBLE;
      case UNKNOWN -> ExitStatus.NO_ANSWER;
    };
  }
}
