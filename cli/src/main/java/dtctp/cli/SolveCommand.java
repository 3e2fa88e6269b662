package dtctp.cli;

import dtctp.core.Problem;
import dtctp.instances.planner.PlannerInput;
import dtctp.planning.Answer;
import dtctp.planning.MissedDateCost;
import dtctp.planning.OutputFolder;
import dtctp.planning.Session;
import dtctp.planning.budget.BudgetSearch;
import dtctp.planning.presentation.AnswerFiles;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "solve",
    sortOptions = false,
    description = {
      "Finds the cheapest plan for a deadline, or the earliest for a budget.",
      "Ctrl-C gives the best plan so far, with its bound and gap."
    })
final class SolveCommand extends ConsoleCommand {
  @Mixin private QuestionOptions question;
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
    PlannerInput input = file.read(err());
    Problem problem = question.problem(input);
    Function<Session, Answer> solving =
        session ->
            MissedDateCost.solve(
                input.context().missedDates(),
                session,
                () ->
                    budget.isPresent()
                        ? BudgetSearch.solve(problem, budget.get(), session)
                        : session.solve(problem));
    return answer.give(input, question, () -> solver.run(List.of(problem), solving));
  }
}
