package dtctp.benchmarks.paper;

import dtctp.catalogue.Solvers;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Solver;
import dtctp.core.io.OutputFile;
import dtctp.instances.Projects;
import dtctp.output.chart.Chart;
import dtctp.planning.Deadlines;
import dtctp.planning.Session;
import dtctp.planning.curve.CurveReport;
import dtctp.planning.curve.Curves;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the paper's Table 3 and Figures 2 to 5. No clock is used, so every run is the same. */
public final class Paper {
  private static final int FIRST_CURVE_FIGURE = 3;
  private static final List<CostModel> FIGURE_MODELS =
      List.of(CostModel.HAZIR2, CostModel.HAZIR3, CostModel.SLACK);

  private Paper() {}

  /** Returns the table as text for the console. */
  public static String write(Path folder) {
    OutputFile.folder(folder);
    Project project = Projects.caseStudy();
    Solver exact = Solvers.create("exact", Map.of());
    Table3 table = new Table3(project, exact, Solvers.create("ga", Map.of()));
    OutputFile.write(folder.resolve("table3.csv"), table.plain().csv());
    OutputFile.write(folder.resolve("table3-differences.csv"), table.differences().csv());
    OutputFile.write(
        folder.resolve("table3.md"), table.marked().markdown() + "\n" + table.note() + "\n");
    OutputFile.write(folder.resolve("table3.tex"), table.marked().latex(table.note()));
    OutputFile.write(folder.resolve("figure2.svg"), NetworkFigure.svg(project));
    for (CostModel model : FIGURE_MODELS) {
      String name = "figure" + (FIRST_CURVE_FIGURE + FIGURE_MODELS.indexOf(model));
      Problem problem = Problem.of(project, model);
      CurveReport curves =
          new CurveReport(
              Curves.solve(
                  List.of(problem.gamma(3), problem.gamma(6)),
                  Deadlines.forCurve(project, null, null, BigDecimal.ONE),
                  new Session(exact, Limits.none())),
              null,
              Set.of());
      OutputFile.write(folder.resolve(name + ".csv"), curves.points().csv());
      Chart chart =
          curves.chart("Optimal cost under " + model, "deadline", "cost (thousands of dollars)");
      chart.writeSvg(folder.resolve(name + ".svg"));
      chart.writePdf(folder.resolve(name + ".pdf"));
    }
    return table.marked().console() + "\n" + table.note() + "\n";
  }
}
