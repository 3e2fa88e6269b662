package dtctp.cli;

import dtctp.benchmarks.paper.Paper;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "paper",
    description = "Solves the paper's Table 3 afresh, and draws its Figures 2 to 5.")
final class PaperCommand extends ConsoleCommand {

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write the tables and figures.")
  private Path out;

  @Override
  public Integer call() {
    return answer(Paper.write(out) + "wrote Table 3 and Figures 2 to 5 to " + out + "\n");
  }
}
