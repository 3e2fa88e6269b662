package dtctp.cli;

import dtctp.benchmarks.report.Report;
import dtctp.benchmarks.report.ReportOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Writes a campaign's gap tables, statistics, figures and report.html.")
final class ReportCommand extends ConsoleCommand {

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
  private double targetGap = ReportOptions.DEFAULTS.targetGap();

  @Option(
      names = "--by",
      paramLabel = "FACTORS",
      description =
          "Add a table with a row for each level of these, such as density,theta: generator flags,"
              + " measured properties or keys of the question. May be repeated.")
  private List<String> breakdowns = new ArrayList<>();

  @Option(
      names = "--project",
      paramLabel = "NAME",
      description = "Show this project's table and figures, and file the figures. May be repeated.")
  private List<String> projects = new ArrayList<>();

  @Option(
      names = "--versus",
      arity = "2",
      paramLabel = "SOLVER",
      description = "The two solvers of the scatter plots (default: the best two).")
  private List<String> versus = new ArrayList<>();

  @Override
  public Integer call() {
    ReportOptions options =
        new ReportOptions(bestKnownFiles, targetGap, breakdowns, projects, versus);
    return answer(Report.write(dir, options));
  }
}
