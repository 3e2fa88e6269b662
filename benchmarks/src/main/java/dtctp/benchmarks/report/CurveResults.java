package dtctp.benchmarks.report;

import static java.util.Objects.requireNonNull;

import dtctp.benchmarks.analysis.breakdown.Factor;
import dtctp.benchmarks.analysis.breakdown.Factors;
import dtctp.benchmarks.analysis.comparison.BenchmarkCase;
import dtctp.benchmarks.analysis.comparison.BestKnownCurve;
import dtctp.benchmarks.analysis.comparison.ComparedLimits;
import dtctp.benchmarks.analysis.comparison.CurveValues;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.RunSummary;
import dtctp.benchmarks.analysis.comparison.ScoredCampaign;
import dtctp.benchmarks.analysis.comparison.ScoredRun;
import dtctp.core.io.Phrases;
import dtctp.output.chart.Chart;
import dtctp.output.chart.Palette;
import dtctp.output.chart.Series;
import dtctp.output.text.Cell;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * The table, the figures and the headline of a campaign's curves. A question counts only once each
 * of its solvers has a run there, so that the rows of the same solvers cover the same questions.
 */
final class CurveResults {
  private static final int MOST_FIGURES = 24;

  /** A row for each solver of each group of questions. */
  final ReportTable<List<ScoredRun>> table;

  private final ScoredCampaign campaign;
  private final List<Factor> variedTerms;

  /** The runs of each question under one set of limits, largest project first. */
  private final List<List<ScoredRun>> cases;

  /** The runs on all the questions that the same solvers ran under the same limits. */
  private final List<List<ScoredRun>> contests;

  CurveResults(ScoredCampaign campaign, Factors factors) {
    this.campaign = campaign;
    variedTerms =
        factors.variedTerms(
            campaign.stored().summaries().stream()
                .map(RunSummary::task)
                .filter(task -> task.asked().curve())
                .toList());
    cases =
        Grouping.by(
                campaign.scores().stream().filter(run -> run.benchmarkCase().curve()).toList(),
                ScoredRun::benchmarkCase)
            .values()
            .stream()
            .filter(
                runs ->
                    runs.stream()
                        .map(ScoredRun::solver)
                        .toList()
                        .containsAll(campaign.stored().plannedSolvers(runs.get(0).benchmarkCase())))
            .map(CurveResults::counted)
            .filter(runs -> !runs.isEmpty())
            .sorted(Comparator.comparing(runs -> -runs.get(0).benchmarkCase().activities()))
            .toList();
    contests =
        Grouping.by(cases, runs -> List.of(runs.get(0).benchmarkCase().limits(), solvers(runs)))
            .values()
            .stream()
            .map(same -> same.stream().flatMap(List::stream).toList())
            .toList();
    List<List<ScoredRun>> rows =
        contests.stream()
            .flatMap(
                runs ->
                    Grouping.by(
                        runs,
                        run ->
                            List.of(
                                run.benchmarkCase().activities(),
                                run.benchmarkCase().model(),
                                label(run)))
                        .values()
                        .stream())
            .sorted(Comparator.comparing(runs -> runs.get(0).benchmarkCase().activities()))
            .toList();
    table =
        new ReportTable<>(
                "tables/curves",
                "Means over the deadlines, then the seeds, then the questions. A deadline without a plan counts at the dearest cost that any modes"
                    + " could have. The hypervolume is the area between that cost and a run's curve, as a share of the best known curve's.",
                rows)
            .column("activities", runs -> runs.get(0).benchmarkCase().activities())
            .column("model", runs -> runs.get(0).benchmarkCase().model())
            .columnIfVaried("limits", runs -> runs.get(0).benchmarkCase().limits())
            .column("solver", runs -> label(runs.get(0)))
            .endKeys()
            .column("curves", CurveResults::questions)
            .column("runs", List::size)
            .number(
                "curve_gap_pct",
                "to best %",
                2,
                runs -> mean(runs, BestKnownCurve.Score::gapToBest))
            .number(
                "curve_gap_to_bounds_pct",
                "to bounds %",
                2,
                runs -> mean(runs, BestKnownCurve.Score::gapToBounds))
            .number(
                "hypervolume",
                "hypervolume",
                4,
                runs -> mean(runs, BestKnownCurve.Score::hypervolume))
            .number(
                "proven_pct",
                "proven %",
                1,
                runs -> mean(runs, BestKnownCurve.Score::provenPercent));
  }

  /** A solver's spoilt runs count only if it has no others, and then under a name that says so. */
  private static List<ScoredRun> counted(List<ScoredRun> runs) {
    Set<String> labels = solvers(runs);
    return runs.stream()
        .filter(
            run ->
                run.curve() != null && !(run.summary().spoilt() && labels.contains(run.solver())))
        .toList();
  }

  private static String label(ScoredRun run) {
    return run.solver() + (run.summary().spoilt() ? " (spoilt)" : "");
  }

  /** Of the questions that the most solvers ran, at the largest of their limits. */
  String headline() {
    if (contests.isEmpty()) {
      return "No curve has both a plan and a run of each of its solvers.";
    }
    List<ScoredRun> widest =
        Collections.max(
            contests,
            Comparator.<List<ScoredRun>, Integer>comparing(runs -> solvers(runs).size())
                .thenComparing(CurveResults::questions)
                .thenComparing(runs -> runs.get(0).benchmarkCase().limits(), ComparedLimits.ORDER));
    return "Mean gap to the best known curve on %s, at %s: %s."
        .formatted(
            Phrases.count(questions(widest), "question"),
            widest.get(0).benchmarkCase().limits(),
            Grouping.by(widest, CurveResults::label).values().stream()
                .sorted(Comparator.comparing(runs -> mean(runs, BestKnownCurve.Score::gapToBest)))
                .map(
                    runs ->
                        "%s %s%%"
                            .formatted(
                                label(runs.get(0)),
                                Cell.fixed(mean(runs, BestKnownCurve.Score::gapToBest), 2).text()))
                .collect(Collectors.joining(", ")));
  }

  List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    Grouping.by(
            cases.stream().limit(MOST_FIGURES).toList(),
            runs -> runs.get(0).benchmarkCase().model())
        .forEach(
            (model, same) -> {
              for (int k = 0; k < same.size(); k++) {
                figures.add(
                    new Figure(Figure.Kind.FRONTS, Figure.numbered(model, k), fronts(same.get(k))));
              }
            });
    return figures;
  }

  private Chart fronts(List<ScoredRun> runs) {
    BenchmarkCase asked = runs.get(0).benchmarkCase();
    Chart chart =
        new Chart(
            "%s: %s%s%s, %s"
                .formatted(
                    runs.get(0).summary().task().instance().name(),
                    asked.model(),
                    asked.key().gamma() == 0 ? "" : ", gamma " + asked.key().gamma(),
                    Factors.levels(variedTerms, runs.get(0).summary().task()).entrySet().stream()
                        .map(term -> ", " + term.getKey() + " " + Cell.of(term.getValue()).text())
                        .collect(Collectors.joining()),
                    asked.limits()),
            "deadline",
            "cost");
    Grouping.by(runs, ScoredRun::solver)
        .forEach(
            (solver, seeds) -> {
              CurveValues median =
                  seeds.stream()
                      .sorted(Comparator.comparing(run -> score(run).gapToBest()))
                      .toList()
                      .get((seeds.size() - 1) / 2)
                      .summary()
                      .curve();
              if (median != null) {
                draw(
                    chart
                        .series(label(seeds.get(0)), Series.Shape.STAIRS)
                        .look(campaign.stored().solvers().indexOf(solver)),
                    median,
                    median.costs());
              }
            });
    CurveValues known = score(runs.get(0)).known().values();
    draw(
        chart.series("best bounds", Series.Shape.STAIRS).look(Palette.BLACK).dashed(),
        known,
        known.bounds());
    return chart;
  }

  private static void draw(Series series, CurveValues curve, double[] values) {
    for (int k = 0; k < values.length; k++) {
      series.add(curve.deadline(k).doubleValue(), values[k]);
    }
  }

  private static double mean(List<ScoredRun> runs, ToDoubleFunction<BestKnownCurve.Score> measure) {
    return Grouping.by(runs, ScoredRun::benchmarkCase).values().stream()
        .mapToDouble(
            seeds ->
                seeds.stream()
                    .map(CurveResults::score)
                    .mapToDouble(measure)
                    .average()
                    .orElseThrow())
        .average()
        .orElseThrow();
  }

  private static BestKnownCurve.Score score(ScoredRun run) {
    return requireNonNull(run.curve());
  }

  private static long questions(List<ScoredRun> runs) {
    return runs.stream().map(ScoredRun::benchmarkCase).distinct().count();
  }

  private static Set<String> solvers(List<ScoredRun> runs) {
    return runs.stream().map(CurveResults::label).collect(Collectors.toSet());
  }
}
