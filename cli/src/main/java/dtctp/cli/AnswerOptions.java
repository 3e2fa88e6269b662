package dtctp.cli;

import dtctp.core.InputException;
import dtctp.planning.Answer;
import dtctp.planning.AnswerFiles;
import dtctp.planning.AnswerJson;
import dtctp.planning.AnswerText;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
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
      converter = Decimal.class,
      description = "Find the earliest deadline that costs at most B.")
  private @Nullable BigDecimal budget;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write schedule.csv, gantt.svg, progress.csv and result.json.")
  private @Nullable Path out;

  Optional<BigDecimal> budget(QuestionOptions question) {
    if (budget != null && question.hasDeadline()) {
      throw new InputException("--budget finds the deadline; leave out --deadline and --theta");
    }
    return Optional.ofNullable(budget);
  }

  /** Checks the output folder, gets the answer, gives it, and returns the exit status. */
  int give(Path input, Supplier<Answer> work) {
    AnswerFiles files = out == null ? null : new AnswerFiles(out, input);
    Answer answer = work.get();
    PrintWriter console = spec.commandLine().getOut();
    console.print(json ? AnswerJson.of(answer) : AnswerText.of(answer));
    console.flush();
    if (files != null) {
      files.write(answer);
    }
    return exitStatus(answer, spec.commandLine().getErr());
  }

  /** Also says why, if there is no plan. */
  static int exitStatus(Answer answer, PrintWriter err) {
    if (answer.solution() == null) {
      err.println(answer.reason());
    }
    return switch (answer.status()) {
      case OPTIMAL, FEASIBLE -> ExitStatus.ANSWER;
      case INFEASIBLE -> ExitStatus.INFEASIBLE;
      case UNKNOWN -> ExitStatus.NO_ANSWER;
    };
  }
}
