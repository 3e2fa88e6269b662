package dtctp.cli;

import dtctp.benchmarks.paper.Paper;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "paper",
    description = "Solves the paper's Table 3 afresh, and draws its Figures 2 to 5.")
final class PaperCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write the tables and figures.")
  private Path out;

  @Override
  public Integer call() {
    PrintWriter console = spec.commandLine().getOut();
    console.print(Paper.write(out));
    console.println("wrote Table 3 and Figures 2 to 5 to " + out);
    return ExitStatus.ANSWER;
  }
}
