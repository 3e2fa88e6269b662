package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.comparison.Convergence;
import dtctp.benchmarks.analysis.comparison.Effort;
import dtctp.benchmarks.analysis.comparison.PerformanceProfile;
import dtctp.benchmarks.analysis.comparison.ScoredRun;
import dtctp.benchmarks.analysis.comparison.Targets;
import dtctp.benchmarks.report.Figure.Kind;
import dtctp.output.chart.Chart;
import dtctp.output.chart.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** The charts with a line or a box for each solver of a comparison. */
final class ComparisonCharts {
  private static final int POINTS = 80;
  private static final double FIRST_SECONDS = 1e-3;

  private final Comparison comparison;
  private final List<String> allSolvers;

  /** A solver's place among all the campaign's solvers gives its colour. */
  ComparisonCharts(Comparison comparison, List<String> allSolvers) {
    this.comparison = comparison;
    this.allSolvers = allSolvers;
  }

  static List<Figure> figures(List<Comparison> comparisons, List<String> solvers) {
    List<Figure> figures = new ArrayList<>();
    Figure.forEachNamed(
        comparisons,
        (name, comparison) -> {
          List<Comparison> sizes = comparison.bySize();
          Comparison largest = sizes.get(sizes.size() - 1);
          ComparisonCharts whole = new ComparisonCharts(comparison, solvers);
          for (Effort effort : comparison.efforts()) {
            Chart convergence =
                new ComparisonCharts(largest, solvers)
                    .convergence(ReportWording.scope(largest), effort);
            if (effort == Effort.SECONDS) {
              figures.add(new Figure(Kind.CONVERGENCE, name, convergence));
              figures.add(new Figure(Kind.PROFILE_TARGET, name, whole.targetProfile()));
            } else {
              figures.add(new Figure(Kind.CONVERGENCE_EVALUATIONS, name, convergence));
              figures.add(new Figure(Kind.TARGETS, name, whole.targets()));
            }
          }
          figures.add(new Figure(Kind.PROFILE_PROOF, name, whole.proofProfile()));
          figures.add(new Figure(Kind.SEEDS, name, whole.seeds(ReportWording.scope(comparison))));
        });
    return figures;
  }

  /** No line passes the limit. A solver without a true trace gets one point, at its end. */
  Chart convergence(String title, Effort effort) {
    Convergence convergence = new Convergence(comparison, effort);
    String axis = convergence.againstBound ? "best bound" : "best known";
    Chart chart =
        new Chart(
                title + Marks.inTitle(convergence.againstImportedBound),
                effort.toString(),
                "median, above the " + axis + " (%)")
            .logX();
    double start =
        effort == Effort.EVALUATIONS
            ? 1
            : Math.min(
                convergence.horizon / 10, Math.max(FIRST_SECONDS, convergence.horizon / 3000));
    for (String solver : comparison.scope().solvers()) {
      double end = convergence.horizon(solver);
      DoubleUnaryOperator objective = convergence.objective(solver);
      DoubleUnaryOperator bound = convergence.bound(solver);
      if (effort == Effort.EVALUATIONS) {
        sample(
            series(chart, solver, "", Series.Shape.STAIRS), start, Math.max(start, end), objective);
      } else if (comparison.runs(solver).stream().allMatch(ScoredRun::traced)) {
        sample(series(chart, solver, "", Series.Shape.STAIRS), start, end, objective);
        sample(series(chart, solver, " bound", Series.Shape.STAIRS).dashed(), start, end, bound);
      } else {
        series(chart, solver, ", at its end", Series.Shape.SCATTER)
            .add(end, objective.applyAsDouble(end));
        series(chart, solver, " bound", Series.Shape.SCATTER)
            .add(end, bound.applyAsDouble(end), true);
      }
    }
    return chart;
  }

  /** A box for each solver; empty unless one of them ran several seeds. */
  Chart seeds(String title) {
    Chart chart = new Chart(title, "solver", "mean gap to best known, by seed (%)");
    List<String> solvers = comparison.scope().solvers();
    List<double[]> gaps = solvers.stream().map(comparison::gapsBySeed).toList();
    if (gaps.stream().anyMatch(seeds -> seeds.length > 1)) {
      for (int i = 0; i < gaps.size(); i++) {
        chart.box(solvers.get(i), gaps.get(i)).look(look(solvers.get(i)));
      }
    }
    return chart;
  }

  private Chart targets() {
    Chart chart =
        new Chart(ReportWording.scope(comparison), "evaluations", "targets reached (%)").logX();
    Convergence convergence = new Convergence(comparison, Effort.EVALUATIONS);
    for (String solver : comparison.scope().solvers()) {
      List<ScoredRun> runs = comparison.runs(solver);
      sample(
          series(chart, solver, "", Series.Shape.STAIRS),
          1,
          Math.max(1, convergence.horizon(solver)),
          spent -> Targets.reached(runs, spent));
    }
    return chart;
  }

  private Chart targetProfile() {
    return profile(
        "on target", runs -> runs.stream().allMatch(ScoredRun::traced), ScoredRun::secondsToTarget);
  }

  private Chart proofProfile() {
    return profile(
        "proven",
        runs ->
            runs.stream().allMatch(run -> run.summary().timed())
                && runs.stream()
                    .anyMatch(run -> run.summary().bound() != null || run.claim().stands()),
        ScoredRun::secondsToProof);
  }

  private Chart profile(
      String goal, Predicate<List<ScoredRun>> eligible, ToDoubleFunction<ScoredRun> seconds) {
    Chart chart =
        new Chart(
                ReportWording.scope(comparison),
                "time, as a multiple of the fastest solver's",
                "questions " + goal + " (%)")
            .logX();
    List<String> solvers =
        comparison.scope().solvers().stream()
            .filter(s -> eligible.test(comparison.runs(s)))
            .toList();
    if (solvers.size() < 2) {
      return chart;
    }
    PerformanceProfile profile = new PerformanceProfile(comparison, solvers, seconds);
    double end = Math.max(10, 1.5 * profile.largestRatio());
    for (String solver : profile.largestRatio() > 0 ? solvers : List.<String>of()) {
      boolean claims =
          goal.equals("proven")
              && comparison.runs(solver).stream().anyMatch(run -> run.claim().stands());
      Series line = series(chart, solver, claims ? " (claims)" : "", Series.Shape.STAIRS);
      sample(line, 1, end, ratio -> profile.percentWithin(solver, ratio));
    }
    return chart;
  }

  private Series series(Chart chart, String solver, String suffix, Series.Shape shape) {
    return chart.series(solver + suffix, shape).look(look(solver));
  }

  private int look(String solver) {
    return allSolvers.indexOf(comparison.label(solver));
  }

  /**
   * Reads a step function at even distances on a logarithmic axis, and keeps its changes. A value
   * that comes only at the end gets the last stretch, or there would be no line.
   */
  private static void sample(Series line, double from, double to, DoubleUnaryOperator function) {
    double previous = Double.NaN;
    double before = from;
    for (int i = 0; i <= POINTS; i++) {
      double x = i == POINTS ? to : from * Math.pow(to / from, (double) i / POINTS);
      double y = function.applyAsDouble(x);
      if (Double.isFinite(y) && (y != previous || i == POINTS)) {
        if (i == POINTS && Double.isNaN(previous)) {
          line.add(before, y);
        }
        line.add(x, y);
      }
      previous = y;
      before = x;
    }
  }
}
