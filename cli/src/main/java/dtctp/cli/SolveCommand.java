package dtctp.cli;

import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.instances.planner.PlannerInput;
import dtctp.planning.Answer;
import dtctp.planning.MissedDateCost;
import dtctp.planning.OutputFolder;
import dtctp.planning.Session;
import dtctp.planning.budget.BudgetSearch;
import dtctp.planning.confidence.ConfidenceSearch;
import dtctp.planning.presentation.AnswerFiles;
import dtctp.planning.risk.Draws;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    sortOptions = false,
    description = {
      "Finds the cheapest plan for a deadline, or the earliest for a budget.",
      "Ctrl-C gives the best plan so far, with its bound and gap."
    })
final class SolveCommand extends ConsoleCommand {
  @Mixin private QuestionOptions question;

  @Option(
      names = "--confidence",
      paramLabel = "PERCENT",
      description = "Find a cheap plan that is on time in this share of the draws, such as 80%%.")
  private @Nullable String confidence;

  @Mixin private DrawOptions drawing;
  @Mixin private AnswerOptions answer;
  @Mixin private SolverOptions solver;
  @Mixin private ProjectFile file;

  @Override
  public Integer call() {
    return OutputFolder.renewing(
        answer.out(), AnswerFiles.NAMES, file.paths(), err()::println, this::solve);
  }

  private int solve() {
    Optional<BigDecimal> budget = answer.budget(question);
    Optional<BigDecimal> percent =
        Optional.ofNullable(confidence).map(text -> percent(text, budget.isPresent()));
    PlannerInput input = file.read(err());
    Draws draws = drawing.of(input, solver.seed());
    Problem problem = question.problem(input);
    Function<Session, Answer> solving =
        session ->
            percent.isPresent()
                ? ConfidenceSearch.solve(problem, percent.get(), draws, session)
                : MissedDateCost.solve(
                    input.context().missedDates(),
                    session,
                    () ->
                        budget.isPresent()
                            ? BudgetSearch.solve(problem, budget.get(), session)
                            : session.solve(problem));
    return answer.give(input, question, () -> solver.run(List.of(problem), solving).sampled(draws));
  }

  private static BigDecimal percent(String text, boolean budget) {
    if (budget) {
      throw new InputException(
          "--confidence needs a deadline, which --budget would find; give one of the two");
    } else if (!text.matches("(?=.*[1-9])(100(\\.0+)?|\\d\\d?(\\.\\d{1,6})?) ?%")) {
      throw new InputException(
          "--confidence cannot be '%s'; give a percentage above 0 and up to 100, with its sign, such as 80%%"
              .formatted(text));
    }
    return new BigDecimal(text.replaceAll("[ %]", ""));
  }
}
