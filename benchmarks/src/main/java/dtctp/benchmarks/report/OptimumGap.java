package dtctp.benchmarks.report;

import static java.util.stream.Collectors.joining;

import dtctp.benchmarks.analysis.comparison.ComparedLimits;
import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.comparison.Grouping;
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
record OptimumGap(String solver, double least, double most, long unanswered, boolean imported) {
  private static final int MOST_NAMED = 6;

  /** Over comparisons of the same solvers, the nearest first, and last those that lack answers. */
  static List<OptimumGap> of(List<Comparison> comparisons) {
    return comparisons.get(0).scope().solvers().stream()
        .map(
            solver ->
                of(
                    solver,
                    SolverResults.of(
                        comparisons.stream().flatMap(each -> each.runs(solver).stream()).toList())))
        .sorted(Comparator.comparing(OptimumGap::unanswered).thenComparing(OptimumGap::least))
        .toList();
  }

  private static OptimumGap of(String solver, SolverResults results) {
    return new OptimumGap(
        solver,
        results.mean(Measure.GAP_TO_BEST),
        results.meanOfAll(Measure.GAP_TO_BOUND),
        results.count(run -> !run.answered()),
        results.restsOnImportedBounds());
  }

  /** Pools the models of the fairest and widest comparison, at the largest of its limits. */
  static String headline(List<Comparison> comparisons) {
    Comparator<List<Comparison>> telling =
        Comparator.<List<Comparison>, Boolean>comparing(
                same -> same.get(0).scope().solvers().size() > 1)
            .thenComparing(same -> same.get(0).scope().hasEqualLimits())
            .thenComparing(same -> same.get(0).scope().solvers().size())
            .thenComparing(OptimumGap::questions)
            .thenComparing(
                same -> same.get(0).cases().get(0).benchmarkCase().limits(), ComparedLimits.ORDER);
    return Grouping.by(
            comparisons, each -> List.of(each.scope().solvers(), each.scope().limitsText()))
        .values()
        .stream()
        .max(telling)
        .map(OptimumGap::sentence)
        .orElse("No question has been answered by all of its solvers.");
  }

  /** As in "1.20 to 2.50%". */
  String text() {
    String range = Double.isNaN(least) ? "no answer" : ReportWording.span(least, most).text() + "%";
    return unanswered == 0 || Double.isNaN(least)
        ? range
        : "%s (%s unanswered)".formatted(range, Phrases.count(unanswered, "run"));
  }

  private static String sentence(List<Comparison> same) {
    List<OptimumGap> gaps = of(same);
    boolean bounded = gaps.stream().anyMatch(gap -> !Double.isNaN(gap.most()));
    return "Mean gap to the %s on %s, at %s%s: %s%s."
        .formatted(
            bounded ? "optimum" : "best known value",
            Phrases.count(questions(same), "question"),
            same.get(0).scope().limitsText(),
            Marks.inTitle(bounded && gaps.stream().anyMatch(OptimumGap::imported)),
            gaps.stream()
                .limit(MOST_NAMED)
                .map(gap -> gap.solver() + " " + (bounded ? gap : gap.toBestKnown()).text())
                .collect(joining(", ")),
            gaps.size() > MOST_NAMED ? ", and %s more".formatted(gaps.size() - MOST_NAMED) : "");
  }

  private OptimumGap toBestKnown() {
    return new OptimumGap(solver, least, least, unanswered, false);
  }

  private static int questions(List<Comparison> same) {
    return same.stream().mapToInt(each -> each.cases().size()).sum();
  }
}
