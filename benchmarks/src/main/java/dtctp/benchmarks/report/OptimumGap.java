package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.comparison.Measure;
import dtctp.benchmarks.analysis.comparison.SolverResults;
import dtctp.core.io.Phrases;
import java.util.Comparator;
import java.util.List;

/**
 * How far a solver's answers are above the optimum on average, in percent.
 *
 * @param least the gap to the best known value; NaN without an answer
 * @param most the gap to the best bound; NaN if a question has none
 */
record OptimumGap(
    String solver, double least, double most, long unanswered, long spoilt, boolean imported) {

  /** Over comparisons of the same solvers, the nearest first, and last those that lack answers. */
  static List<OptimumGap> of(List<Comparison> comparisons) {
    return comparisons.get(0).scope().solvers().stream()
        .map(solver -> of(solver, comparisons))
        .sorted(Comparator.comparing(OptimumGap::unanswered).thenComparing(OptimumGap::least))
        .toList();
  }

  static OptimumGap of(String solver, List<Comparison> comparisons) {
    SolverResults results =
        SolverResults.of(comparisons.stream().flatMap(each -> each.runs(solver).stream()).toList());
    return new OptimumGap(
        solver,
        results.mean(Measure.GAP_TO_BEST),
        results.meanOfAll(Measure.GAP_TO_BOUND),
        results.count(run -> !run.answered()),
        results.spoiltRuns(),
        results.restsOnImportedBounds());
  }

  /** As in "1.20 to 2.50%", with that unit. */
  String text(String unit) {
    String range =
        Double.isNaN(least) ? "no answer" : ReportWording.span(least, most).text() + unit;
    return unanswered == 0 || Double.isNaN(least)
        ? range
        : "%s (%s unanswered)".formatted(range, Phrases.count(unanswered, "run"));
  }

  OptimumGap toBestKnown() {
    return new OptimumGap(solver, least, least, unanswered, spoilt, false);
  }
}
