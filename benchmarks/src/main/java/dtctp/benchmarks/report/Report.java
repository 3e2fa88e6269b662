package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.bestknown.BestKnownValues;
import dtctp.benchmarks.analysis.comparison.CampaignRuns;
import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.comparison.GapRow;
import dtctp.benchmarks.analysis.comparison.GapRows;
import dtctp.benchmarks.analysis.comparison.ModelDifference;
import dtctp.benchmarks.analysis.comparison.Ranking;
import dtctp.benchmarks.analysis.comparison.ScoredCampaign;
import dtctp.benchmarks.store.Store;
import dtctp.core.InputException;
import dtctp.core.internal.OutputFile;
import dtctp.output.chart.NoFontsException;
import dtctp.output.text.Escape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.stream.Stream;

/** Writes every table and figure of a result folder from its stored runs. It never solves. */
public final class Report {
  /** In percent above the best known value. */
  public static final double DEFAULT_TARGET_GAP = 1;

  private final ScoredCampaign campaign;
  private final List<String> solvers;
  private final List<String> caveats;
  private final List<GapRow> rows;
  private final List<Comparison> comparisons;
  private final List<Ranking> rankings = new ArrayList<>();
  private final List<Ranking> rankingsBySize = new ArrayList<>();
  private final List<ModelDifference> modelGaps;
  private final List<ModelDifference> prices;

  private Report(ScoredCampaign campaign, int uncheckedEntries) {
    this.campaign = campaign;
    this.solvers = campaign.stored().solvers();
    this.caveats = new ArrayList<>(Caveats.of(campaign, uncheckedEntries));
    this.rows = GapRows.of(campaign);
    this.comparisons = Comparison.all(campaign);
    this.modelGaps = ModelDifference.betweenModels(campaign);
    this.prices = ModelDifference.overNominal(campaign);
    for (Comparison comparison : comparisons) {
      if (comparison.scope().solvers().size() > 1) {
        rankings.add(Ranking.of(comparison));
        comparison.bySize().forEach(size -> rankingsBySize.add(Ranking.of(size)));
      }
    }
  }

  /** Writes the report, and returns the gap table and the verdicts as text for a console. */
  public static String write(Path dir) {
    return write(dir, List.of(), DEFAULT_TARGET_GAP);
  }

  /**
   * The same, with the best known values of other registries, and another target for the times.
   *
   * @throws dtctp.benchmarks.analysis.bestknown.ContradictionException if an answer is below a
   *     bound
   */
  public static String write(Path dir, List<Path> bestKnownFiles, double targetGap) {
    if (!Double.isFinite(targetGap) || targetGap < 0) {
      throw new InputException(
          "the target gap is %s; give a percentage of 0 or more".formatted(targetGap));
    }
    Store store = Store.open(dir);
    OutputFile.folder(dir);
    return HeapBrake.during(
        () -> {
          BestKnownValues bestKnown = new BestKnownValues(dir);
          CampaignRuns stored = CampaignRuns.read(store, bestKnown);
          int unchecked = bestKnown.settle(bestKnownFiles, store::project);
          ScoredCampaign campaign = ScoredCampaign.of(stored, bestKnown, targetGap);
          // The run table takes about as long as all the analysis, so it gets the other core.
          ForkJoinTask<?> runs =
              ForkJoinTask.adapt(() -> RunTables.runs(campaign).writeCsv(dir)).fork();
          try {
            return new Report(campaign, unchecked).writeTo(dir);
          } finally {
            runs.join();
          }
        });
  }

  private String writeTo(Path dir) {
    PageTemplate page = new PageTemplate();
    for (ReportTable<?> table : tables()) {
      table.write(dir);
      page.fill(table.path(), PageParts.table(table));
    }
    List<Figure> figures = figures();
    figures.forEach(figure -> page.fill(figure.kind().prefix(), PageParts.figure(figure)));
    try {
      Figure.writeAll(figures, dir);
    } catch (NoFontsException e) {
      caveats.add("No figure files: " + e.getMessage() + ".");
    }
    page.fill("headline", Escape.html(Conclusions.headline(rankings)));
    page.fill("extent", Escape.html(extent()));
    page.fill("caveats", PageParts.list(caveats));
    rankings.forEach(ranking -> page.fill("cards", PageParts.card(ranking, solvers)));
    Path file = dir.resolve("report.html");
    OutputFile.write(file, page.html());
    return console(file);
  }

  private List<ReportTable<?>> tables() {
    return List.of(
        GapTables.gaps(rows),
        GapTables.proofs(rows),
        GapTables.speed(rows, campaign.targetGap()),
        RankingTables.winners(rankingsBySize),
        RankingTables.ranks(rankings),
        RankingTables.pairs(rankings),
        ModelTables.models(modelGaps),
        ModelTables.robustness(prices),
        RunTables.failures(campaign),
        RunTables.solvers(campaign),
        RunTables.provenance(campaign));
  }

  private List<Figure> figures() {
    return Stream.of(
            SizeFigures.gaps(rows, solvers),
            TimeFigures.of(comparisons, solvers),
            SizeFigures.robustness(prices),
            SizeFigures.models(modelGaps))
        .flatMap(List::stream)
        .filter(figure -> !figure.isEmpty())
        .toList();
  }

  private String extent() {
    long projects =
        campaign.scores().stream().map(s -> s.benchmarkCase().key().hash()).distinct().count();
    return "%s of %s on %s"
        .formatted(
            Wording.count(campaign.scores().size(), "run"),
            Wording.count(solvers.size(), "solver"),
            Wording.count(projects, "project"));
  }

  private String console(Path page) {
    List<String> lines = new ArrayList<>(List.of(Conclusions.headline(rankings)));
    lines.addAll(caveats);
    lines.add("Report: " + page);
    StringBuilder text = new StringBuilder(GapTables.gaps(rows).table().console()).append('\n');
    lines.forEach(line -> text.append(Escape.line(line)).append('\n'));
    return text.toString();
  }
}
