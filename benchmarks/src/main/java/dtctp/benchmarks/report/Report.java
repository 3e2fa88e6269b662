package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.bestknown.Registry;
import dtctp.benchmarks.analysis.comparison.Contest;
import dtctp.benchmarks.analysis.comparison.GapRow;
import dtctp.benchmarks.analysis.comparison.GapTable;
import dtctp.benchmarks.analysis.comparison.Judgement;
import dtctp.benchmarks.analysis.comparison.ModelGap;
import dtctp.benchmarks.analysis.comparison.Results;
import dtctp.benchmarks.analysis.comparison.Verdict;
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

  private final Judgement judgement;
  private final List<String> solvers;
  private final List<String> caveats;
  private final List<GapRow> rows;
  private final List<Contest> contests;
  private final List<Verdict> verdicts = new ArrayList<>();
  private final List<Verdict> verdictsBySize = new ArrayList<>();
  private final List<ModelGap> modelGaps;
  private final List<ModelGap> prices;

  private Report(Judgement judgement, int uncheckedEntries) {
    this.judgement = judgement;
    this.solvers = judgement.results().solvers();
    this.caveats = new ArrayList<>(Caveats.of(judgement, uncheckedEntries));
    this.rows = GapTable.of(judgement);
    this.contests = Contest.all(judgement);
    this.modelGaps = ModelGap.betweenModels(judgement);
    this.prices = ModelGap.overNominal(judgement);
    for (Contest contest : contests) {
      if (contest.field().solvers().size() > 1) {
        verdicts.add(Verdict.of(contest));
        contest.bySize().forEach(size -> verdictsBySize.add(Verdict.of(size)));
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
  public static String write(Path dir, List<Path> registries, double targetGap) {
    if (!Double.isFinite(targetGap) || targetGap < 0) {
      throw new InputException(
          "the target gap is %s; give a percentage of 0 or more".formatted(targetGap));
    }
    Store store = Store.open(dir);
    OutputFile.folder(dir);
    return HeapBrake.during(
        () -> {
          Registry registry = new Registry(dir);
          Results results = Results.read(store, registry);
          int unchecked = registry.settle(registries, store::project);
          Judgement judgement = Judgement.of(results, registry, targetGap);
          // The run table takes about as long as all the analysis, so it gets the other core.
          ForkJoinTask<?> runs =
              ForkJoinTask.adapt(() -> RunSheets.runs(judgement).writeCsv(dir)).fork();
          try {
            return new Report(judgement, unchecked).writeTo(dir);
          } finally {
            runs.join();
          }
        });
  }

  private String writeTo(Path dir) {
    Page page = new Page();
    for (Sheet<?> sheet : sheets()) {
      sheet.write(dir);
      page.fill(sheet.path(), Html.table(sheet));
    }
    List<Figure> figures = figures();
    figures.forEach(figure -> page.fill(figure.kind().prefix(), Html.figure(figure)));
    try {
      Figure.writeAll(figures, dir);
    } catch (NoFontsException e) {
      caveats.add("No figure files: " + e.getMessage() + ".");
    }
    page.fill("headline", Escape.html(Findings.headline(verdicts)));
    page.fill("extent", Escape.html(extent()));
    page.fill("caveats", Html.list(caveats));
    verdicts.forEach(verdict -> page.fill("cards", Html.card(verdict, solvers)));
    Path file = dir.resolve("report.html");
    OutputFile.write(file, page.html());
    return console(file);
  }

  private List<Sheet<?>> sheets() {
    return List.of(
        GapSheets.gaps(rows),
        GapSheets.proofs(rows),
        GapSheets.speed(rows, judgement.targetGap()),
        VerdictSheets.winners(verdictsBySize),
        VerdictSheets.ranks(verdicts),
        VerdictSheets.pairs(verdicts),
        ModelSheets.models(modelGaps),
        ModelSheets.robustness(prices),
        RunSheets.failures(judgement),
        RunSheets.solvers(judgement),
        RunSheets.provenance(judgement));
  }

  private List<Figure> figures() {
    return Stream.of(
            SizeFigures.gaps(rows, solvers),
            TimeFigures.of(contests, solvers),
            SizeFigures.robustness(prices),
            SizeFigures.models(modelGaps))
        .flatMap(List::stream)
        .filter(figure -> !figure.isEmpty())
        .toList();
  }

  private String extent() {
    long projects = judgement.scores().stream().map(s -> s.heat().key().hash()).distinct().count();
    return "%s of %s on %s"
        .formatted(
            Words.count(judgement.scores().size(), "run"),
            Words.count(solvers.size(), "solver"),
            Words.count(projects, "project"));
  }

  private String console(Path page) {
    List<String> lines = new ArrayList<>(List.of(Findings.headline(verdicts)));
    lines.addAll(caveats);
    lines.add("Report: " + page);
    StringBuilder text = new StringBuilder(GapSheets.gaps(rows).table().console()).append('\n');
    lines.forEach(line -> text.append(Escape.line(line)).append('\n'));
    return text.toString();
  }
}
