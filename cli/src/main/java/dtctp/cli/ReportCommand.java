package dtctp.cli;

import dtctp.benchmarks.report.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Writes a campaign's gap tables, statistics, figures and report.html.")
final class ReportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The --out folder of a campaign, finished or not.")
  private Path dir;

  @Option(
      names = "--best-known",
      paramLabel = "FILE",
      description = "Merge the best-known.jsonl of another campaign. May be repeated.")
  private List<Path> bestKnownFiles = new ArrayList<>();

  @Option(
      names = "--target-gap",
      paramLabel = "PERCENT",
      description =
          "Time to target counts until a run is this close to the best known value"
              + " (default: ${DEFAULT-VALUE}).")
  private double targetGap = Report.DEFAULT_TARGET_GAP;

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(Report.write(dir, bestKnownFiles, targetGap));
    return ExitStatus.ANSWER;
  }
}
