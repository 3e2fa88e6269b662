package dtctp.cli;

import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.instances.planner.PlannerInput;
import dtctp.planning.ChosenModes;
import dtctp.planning.OutputFolder;
import dtctp.planning.budget.BudgetSearch;
import dtctp.planning.presentation.AnswerFiles;
import dtctp.planning.risk.Draws;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "evaluate",
    sortOptions = false,
    description = "Schedules and prices modes of your own choice.")
final class EvaluateCommand extends ConsoleCommand {

  @Option(
      names = "--modes",
      required = true,
      paramLabel = "1,3,2,...",
      description = "A mode for each activity, in file order, numbered from 1.")
  private String modes;

  @Mixin private QuestionOptions question;
  @Mixin private DrawOptions drawing;
  @Mixin private AnswerOptions answer;
  @Mixin private ProjectFile file;

  @Override
  public Integer call() {
    return OutputFolder.renewing(
        answer.out(), AnswerFiles.NAMES, file.paths(), err()::println, this::evaluate);
  }

  private int evaluate() {
    Optional<BigDecimal> budget = answer.budget(question);
    PlannerInput input = file.read(err());
    List<Integer> chosen = ModeList.parse(modes, input);
    Problem problem = question.problem(input);
    Draws draws = drawing.of(input, Limits.none().seed());
    return answer.give(
        input,
        question,
        () ->
            (budget.isPresent()
                    ? BudgetSearch.forModes(problem, budget.get(), chosen)
                    : ChosenModes.price(problem, chosen))
                .sampled(draws));
  }
}
