package dtctp.cli;

import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Status;
import dtctp.core.internal.Decimals;
import dtctp.core.internal.OutputFile;
import dtctp.planning.CurveReport;
import dtctp.planning.Curves;
import dtctp.planning.Deadlines;
import dtctp.planning.OutputFolder;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "curve",
    sortOptions = false,
    description = "Plots cost against deadline, for one or several models and gammas.")
final class CurveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write curve.csv and curve.svg.")
  private Path out;

  @Option(
      names = "--from",
      paramLabel = "N",
      converter = Decimal.class,
      description = "The first deadline (default: the fastest makespan, rounded up).")
  private @Nullable BigDecimal from;

  @Option(
      names = "--to",
      paramLabel = "N",
      converter = Decimal.class,
      description = "The last deadline (default: the slowest makespan, rounded up).")
  private @Nullable BigDecimal to;

  @Option(
      names = "--step",
      paramLabel = "N",
      converter = Decimal.class,
      description = "The time between deadlines (default: 1).")
  private BigDecimal step = BigDecimal.ONE;

  @Mixin private SeriesOptions series;
  @Mixin private SolverOptions solver;
  @Mixin private ProjectFile file;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Project project = file.read(err);
    List<Problem> questions = series.problems(project, "nominal", null);
    Deadlines deadlines = Deadlines.forCurve(project, from, to, step);
    if (!questions.get(0).deadline(deadlines.last()).isFeasible()) {
      err.println(
          "no plan meets any of these deadlines: the fastest makespan is "
              + Decimals.text(project.fastestMakespan()));
      return ExitStatus.INFEASIBLE;
    }
    OutputFolder folder = new OutputFolder(out, file.path());
    Path table = folder.claim("curve.csv");
    Path figure = folder.claim("curve.svg");
    CurveReport report =
        new CurveReport(
            solver.run(questions, session -> Curves.solve(questions, deadlines, session)));
    OutputFile.write(table, report.points().csv());
    report.chart("Cost against deadline", "deadline", "cost").writeSvg(figure);
    PrintWriter console = spec.commandLine().getOut();
    console.print(report.summary().console());
    console.println("wrote " + table + " and " + figure);
    boolean planned = report.has(Status.OPTIMAL) || report.has(Status.FEASIBLE);
    return planned ? ExitStatus.ANSWER : ExitStatus.NO_ANSWER;
  }
}
