package dtctp.benchmarks.report;

import static java.util.stream.Collectors.joining;

import dtctp.benchmarks.analysis.comparison.ComparedLimits;
import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.core.io.Phrases;
import dtctp.output.text.Cell;
import dtctp.output.text.Columns;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * How far each solver is from the optimum, in a sentence and in a table that fits one screen.
 * Spoilt runs count here, marked: without them a busy machine would leave only the easy questions.
 */
final class GapSummary {
  private static final int MOST_NAMED = 6;
  private static final int MOST_COLUMNS = 5;
  private static final int MOST_SIZES = 8;

  /** One for each model, all of the same solvers and limits. */
  private final List<Comparison> pooled;

  private final List<OptimumGap> gaps;
  private final boolean bounded;

  private GapSummary(List<Comparison> pooled) {
    this.pooled = pooled;
    gaps = OptimumGap.of(pooled);
    bounded = gaps.stream().anyMatch(gap -> !Double.isNaN(gap.most()));
  }

  /** Pools the models of the fairest and widest comparison, at the largest of its limits. */
  static Optional<GapSummary> of(List<Comparison> comparisons) {
    Comparator<List<Comparison>> telling =
        Comparator.<List<Comparison>, Boolean>comparing(
                same -> same.get(0).scope().solvers().size() > 1)
            .thenComparing(same -> same.get(0).scope().hasEqualLimits())
            .thenComparing(same -> same.get(0).scope().solvers().size())
            .thenComparing(GapSummary::questions)
            .thenComparing(
                same -> same.get(0).cases().get(0).benchmarkCase().limits(), ComparedLimits.ORDER);
    return Grouping.by(
            comparisons, each -> List.of(each.scope().solvers(), each.scope().limitsText()))
        .values()
        .stream()
        .max(telling)
        .map(GapSummary::new);
  }

  String headline() {
    long spoilt = gaps.stream().mapToLong(OptimumGap::spoilt).sum();
    return "Mean gap to the %s on %s, at %s%s%s: %s%s."
        .formatted(
            reference(),
            Phrases.count(questions(pooled), "question"),
            pooled.get(0).scope().limitsText(),
            Marks.inTitle(imported()),
            spoilt == 0 ? "" : ", with " + Phrases.count(spoilt, "spoilt run"),
            gaps.stream()
                .limit(MOST_NAMED)
                .map(gap -> gap.solver() + " " + text(gap, "%"))
                .collect(joining(", ")),
            gaps.size() > MOST_NAMED ? ", and %s more".formatted(gaps.size() - MOST_NAMED) : "");
  }

  /** The best solvers by model and by size; empty if that would only repeat the headline. */
  String table(int width) {
    Map<String, List<Comparison>> rows = new LinkedHashMap<>();
    if (pooled.size() > 1) {
      pooled.forEach(each -> rows.put(each.scope().model().toString(), List.of(each)));
    }
    Function<Comparison, Integer> size = each -> each.cases().get(0).benchmarkCase().activities();
    Map<Integer, List<Comparison>> sizes =
        Grouping.by(
            pooled.stream()
                .flatMap(each -> each.bySize().stream())
                .sorted(Comparator.comparing(size))
                .toList(),
            size);
    if (sizes.size() > 1 && sizes.size() <= MOST_SIZES) {
      sizes.forEach(
          (activities, same) ->
              rows.put(activities + (activities == 1 ? " activity" : " activities"), same));
    }
    if (rows.isEmpty()) {
      return "";
    }
    Columns<Map.Entry<String, List<Comparison>>> columns = new Columns<>();
    columns.add("", Map.Entry::getKey);
    gaps.stream()
        .limit(MOST_COLUMNS)
        .map(OptimumGap::solver)
        .forEach(solver -> columns.add(solver, row -> cell(OptimumGap.of(solver, row.getValue()))));
    return "Mean gap to the %s in percent%s%s%s\n%s%s\n"
        .formatted(
            reference(),
            gaps.size() > MOST_COLUMNS
                ? ", for the best %s of %s".formatted(MOST_COLUMNS, gaps.size())
                : "",
            Marks.inTitle(imported()),
            bounded ? "; a range ends at the best lower bound:" : ":",
            columns.table(List.copyOf(rows.entrySet())).console(width),
            gaps.stream().anyMatch(gap -> gap.spoilt() > 0)
                ? "~ has runs that lost processor time. An idle machine may give a smaller gap.\n"
                : "");
  }

  private Cell cell(OptimumGap gap) {
    return new Cell((gap.spoilt() > 0 ? "~" : "") + text(gap, ""), true, false);
  }

  private String text(OptimumGap gap, String unit) {
    return (bounded ? gap : gap.toBestKnown()).text(unit);
  }

  private String reference() {
    return bounded ? "optimum" : "best known value";
  }

  private boolean imported() {
    return bounded && gaps.stream().anyMatch(OptimumGap::imported);
  }

  private static int questions(List<Comparison> same) {
    return same.stream().mapToInt(each -> each.cases().size()).sum();
  }
}
