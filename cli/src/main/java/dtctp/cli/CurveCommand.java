package dtctp.cli;

import dtctp.core.Problem;
import dtctp.core.Status;
import dtctp.core.io.Phrases;
import dtctp.instances.planner.PlannerInput;
import dtctp.instances.planner.ProjectContext;
import dtctp.planning.Answer;
import dtctp.planning.Deadlines;
import dtctp.planning.OutputFolder;
import dtctp.planning.Wording;
import dtctp.planning.curve.CurveReport;
import dtctp.planning.curve.Curves;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "curve",
    sortOptions = false,
    description = "Plots cost against deadline, for one or several models and gammas.")
final class CurveCommand extends ConsoleCommand {

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where to write curve.csv and curve.svg.")
  private Path out;

  @Option(
      names = "--from",
      paramLabel = "N|DATE",
      description = "The first deadline (default: the least makespan, rounded up).")
  private @Nullable TimeOrDate from;

  @Option(
      names = "--to",
      paramLabel = "N|DATE",
      description = "The last deadline (default: the slowest makespan, rounded up).")
  private @Nullable TimeOrDate to;

  @Option(
      names = "--step",
      paramLabel = "N",
      description = "The time between deadlines (default: 1).")
  private BigDecimal step = BigDecimal.ONE;

  @Mixin private SeriesOptions series;
  @Mixin private SolverOptions solver;
  @Mixin private ProjectFile file;

  @Override
  public Integer call() {
    return OutputFolder.renewing(
        out, List.of("curve.csv", "curve.svg"), file.paths(), err()::println, this::plot);
  }

  private int plot() {
    PlannerInput input = file.read(err());
    List<Problem> questions = series.problems(input, "nominal", null);
    Deadlines deadlines =
        Deadlines.forCurve(
            input.project(),
            from == null ? null : from.in(input, "--from"),
            to == null ? null : to.in(input, "--to"),
            step);
    Problem loosest = questions.get(0).deadline(deadlines.last());
    if (!loosest.isFeasible()) {
      err().println("no plan meets any of these deadlines, since " + Answer.whyInfeasible(loosest));
      return ExitStatus.INFEASIBLE;
    }
    OutputFolder folder = new OutputFolder(out, input.files());
    Path table = folder.claim("curve.csv");
    Path figure = folder.claim("curve.svg");
    ProjectContext context = input.context();
    CurveReport report =
        new CurveReport(
            solver.run(questions, session -> Curves.solve(questions, deadlines, session)),
            context.calendar(),
            context.startMilestones());
    report.points().writeCsv(table);
    boolean dated = context.calendar() != null;
    String time = !report.timeHasAPrice() ? "deadline" : dated ? "finish date" : "duration";
    String unit = dated || context.timeUnit().isEmpty() ? "" : " (" + context.timeUnit() + ")";
    report
        .chart("Cost against " + time, time + unit, context.addedCostOnly() ? "added cost" : "cost")
        .writeSvg(figure);
    console().print(report.summary().console());
    report.bestDurations().forEach(console()::println);
    if (report.has(Status.UNKNOWN)) {
      err()
          .println(
              "warning: for %s, no plan was found and none was ruled out; raise the limits"
                  .formatted(Phrases.count(report.count(Status.UNKNOWN), "deadline")));
    }
    if (context.addedCostOnly()) {
      console().println(Wording.ADDED_COST);
    }
    console().println("wrote " + table + " and " + figure);
    if (report.has(Status.OPTIMAL) || report.has(Status.FEASIBLE)) {
      return ExitStatus.ANSWER;
    }
    return report.has(Status.UNKNOWN) ? ExitStatus.NO_ANSWER : ExitStatus.INFEASIBLE;
  }
}
