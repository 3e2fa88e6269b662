package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.comparison.Convergence;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.PerformanceProfile;
import dtctp.benchmarks.analysis.comparison.ScoredRun;
import dtctp.benchmarks.report.Figure.Kind;
import dtctp.output.chart.Chart;
import dtctp.output.chart.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The figures of how fast the solvers of a contest get somewhere. */
final class TimeFigures {
  private static final int POINTS = 120;
  private static final double FIRST_SECONDS = 1e-3;

  private final Comparison comparison;
  private final String name;
  private final List<String> allSolvers;

  private TimeFigures(Comparison comparison, String name, List<String> allSolvers) {
    this.comparison = comparison;
    this.name = name;
    this.allSolvers = allSolvers;
  }

  static List<Figure> of(List<Comparison> comparisons, List<String> solvers) {
    List<Figure> figures = new ArrayList<>();
    Grouping.by(comparisons, comparison -> comparison.scope().model())
        .forEach(
            (model, same) -> {
              for (int i = 0; i < same.size(); i++) {
                String name = Figure.numbered(model, i);
                TimeFigures of = new TimeFigures(same.get(i), name, solvers);
                figures.add(of.convergence());
                figures.add(
                    of.profile(Kind.PROFILE_TARGET, "on target", ScoredRun::secondsToTarget));
                figures.add(of.profile(Kind.PROFILE_PROOF, "proven", ScoredRun::secondsToProof));
              }
            });
    return figures;
  }

  private Figure convergence() {
    List<Comparison> sizes = comparison.bySize();
    Comparison largest = sizes.get(sizes.size() - 1);
    Convergence convergence = new Convergence(largest);
    String axis = convergence.againstBound() ? "best bound" : "best known";
    Chart chart =
        new Chart(Wording.scope(largest), "seconds", "median, above the " + axis + " (%)").logX();
    // The axis runs on a little, or an answer that comes only at the end would not show.
    double end = Math.max(10 * FIRST_SECONDS, 1.3 * convergence.horizon());
    double start = Math.max(FIRST_SECONDS, end / 3000);
    for (String solver : comparison.scope().solvers()) {
      sample(line(chart, solver, ""), start, end, t -> convergence.objective(solver, t));
      sample(line(chart, solver, " bound").dashed(), start, end, t -> convergence.bound(solver, t));
    }
    return new Figure(Kind.CONVERGENCE, name, chart);
  }

  private Figure profile(Kind kind, String goal, ToDoubleFunction<ScoredRun> seconds) {
    PerformanceProfile profile = new PerformanceProfile(comparison, seconds);
    Chart chart =
        new Chart(
                Wording.scope(comparison),
                "time, as a multiple of the fastest solver's",
                "questions " + goal + " (%)")
            .logX();
    double end = Math.max(10, 1.5 * profile.largestRatio());
    for (String solver : comparison.scope().solvers()) {
      boolean cannotProve =
          kind == Kind.PROFILE_PROOF
              && comparison.runs(solver).stream().allMatch(run -> run.summary().bound() == null);
      if (comparison.scope().solvers().size() > 1 && profile.largestRatio() > 0 && !cannotProve) {
        sample(line(chart, solver, ""), 1, end, ratio -> profile.percentWithin(solver, ratio));
      }
    }
    return new Figure(kind, name, chart);
  }

  private Series line(Chart chart, String solver, String suffix) {
    return chart
        .series(solver + suffix, Series.Shape.STAIRS)
        .look(allSolvers.indexOf(comparison.label(solver)));
  }

  /** Reads a step function at even distances on a logarithmic axis, and keeps its changes. */
  private static void sample(Series line, double from, double to, DoubleUnaryOperator function) {
    double previous = Double.NaN;
    for (int i = 0; i <= POINTS; i++) {
      double x = i == POINTS ? to : from * Math.pow(to / from, (double) i / POINTS);
      double y = function.applyAsDouble(x);
      if (Double.isFinite(y) && (y != previous || i == POINTS)) {
        line.add(x, y);
      }
      previous = y;
    }
  }
}
