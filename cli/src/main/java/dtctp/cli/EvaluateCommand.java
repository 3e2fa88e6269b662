package dtctp.cli;

import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.planning.Evaluation;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "evaluate",
    sortOptions = false,
    description = "Schedules and prices modes of your own choice.")
final class EvaluateCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--modes",
      required = true,
      paramLabel = "1,3,2,...",
      description = "A mode for each activity, in file order, numbered from 1.")
  private String modes;

  @Mixin private QuestionOptions question;
  @Mixin private AnswerOptions answer;
  @Mixin private ProjectFile file;

  @Override
  public Integer call() {
    Optional<BigDecimal> budget = answer.budget(question);
    List<Integer> chosen =
        Arrays.stream(modes.strip().split("\\s*,\\s*|\\s+", -1))
            .map(EvaluateCommand::mode)
            .toList();
    Problem problem = question.problem(file.read(spec.commandLine().getErr()));
    return answer.give(
        file.path(),
        () ->
            budget.isPresent()
                ? Evaluation.within(budget.get(), problem, chosen)
                : Evaluation.of(problem, chosen));
  }

  private static int mode(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new InputException(
          "'%s' in --modes is not a mode number; give a list such as 1,3,2".formatted(text), e);
    }
  }
}
