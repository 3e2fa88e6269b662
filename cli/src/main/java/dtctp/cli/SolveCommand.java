package dtctp.cli;

import dtctp.core.Problem;
import dtctp.instances.planner.PlannerInput;
import dtctp.planning.Answer;
import dtctp.planning.Session;
import dtctp.planning.budget.BudgetSearch;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "solve",
    sortOptions = false,
    description = {
      "Finds the cheapest plan for a deadline, or the earliest for a budget.",
      "Ctrl-C gives the best plan so far, with its bound and gap."
    })
final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private QuestionOptions question;
  @Mixin private AnswerOptions answer;
  @Mixin private SolverOptions solver;
  @Mixin private ProjectFile file;

  @Override
  public Integer call() {
    Optional<BigDecimal> budget = answer.budget(question);
    PlannerInput input = file.read(spec.commandLine().getErr());
    Problem problem = question.problem(input);
    Function<Session, Answer> solving =
        session ->
            budget.isPresent()
                ? BudgetSearch.solve(problem, budget.get(), session)
                : session.solve(problem);
    return answer.give(input, question, () -> solver.run(List.of(problem), solving));
  }
}
