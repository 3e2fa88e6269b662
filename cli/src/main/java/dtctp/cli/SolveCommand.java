package dtctp.cli;

import dtctp.core.Problem;
import dtctp.instances.planner.PlannerInput;
import dtctp.planning.Answer;
import dtctp.planning.Session;
import dtctp.planning.budget.BudgetSearch;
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
    Optional<BigDecimal> budget = answer.budget(question);
    PlannerInput input = file.read(err());
    Problem problem = question.problem(input);
    Function<Session, Answer> solving =
        session ->
            budget.isPresent()
                ? BudgetSearch.solve(problem, budget.get(), session)
                : session.solve(problem);
    return answer.give(input, question, () -> solver.run(List.of(problem), solving));
  }
}
