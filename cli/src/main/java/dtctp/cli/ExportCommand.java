package dtctp.cli;

import dtctp.core.Problem;
import dtctp.core.io.OutputFile;
import dtctp.instances.planner.PlannerInput;
import dtctp.instances.reading.Disk;
import dtctp.milp.formulation.ModelFile;
import dtctp.planning.Answer;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "export", description = "Writes the MIP as LP or MPS, for other solvers.")
final class ExportCommand extends ConsoleCommand {
  @Mixin private ProjectFile file;
  @Mixin private QuestionOptions question;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file to write. Default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "lp or mps. Default: the extension of --out, or lp without --out.")
  private @Nullable String format;

  @Override
  public Integer call() {
    ModelFile chosen = ModelFile.named(format != null ? format : extension());
    PlannerInput input = file.read(err());
    Problem problem = question.problem(input);
    if (!problem.isFeasible()) {
      err().println("nothing to export: " + Answer.whyInfeasible(problem));
      return ExitStatus.INFEASIBLE;
    }
    String text = chosen.write(problem);
    if (out == null) {
      console().print(text);
      console().flush();
    } else {
      input.files().forEach(read -> Disk.requireDifferent(read, out));
      OutputFile.write(out, text);
      err().println("wrote " + out);
    }
    return ExitStatus.ANSWER;
  }

  private String extension() {
    String name = out == null ? "lp" : String.valueOf(out.getFileName());
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
