package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.bestknown.BestKnownValues;
import dtctp.benchmarks.analysis.bestknown.LibraryRecords;
import dtctp.benchmarks.analysis.bestknown.NewRecord;
import dtctp.benchmarks.analysis.breakdown.Breakdown;
import dtctp.benchmarks.analysis.breakdown.Factor;
import dtctp.benchmarks.analysis.breakdown.Factors;
import dtctp.benchmarks.analysis.breakdown.ModelBreakdown;
import dtctp.benchmarks.analysis.comparison.CampaignRuns;
import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.comparison.GapRow;
import dtctp.benchmarks.analysis.comparison.ModelDifference;
import dtctp.benchmarks.analysis.comparison.Ranking;
import dtctp.benchmarks.analysis.comparison.RunSummary;
import dtctp.benchmarks.analysis.comparison.ScoredCampaign;
import dtctp.campaigns.library.Library;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.core.io.OutputFile;
import dtctp.core.io.Phrases;
import dtctp.core.io.Resources;
import dtctp.instances.planner.NetworkMeasures;
import dtctp.output.chart.NoFontsException;
import dtctp.output.text.Escape;
import dtctp.output.text.PageTemplate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Function;
import java.util.stream.Stream;

/** Writes every table and figure of a result folder from its stored runs. It never solves. */
public final class Report {
  private static final int TERMINAL_COLUMNS = 100;
  private static final int MOST_NAMES_LISTED = 20;
  private static final String ECHARTS =
      "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";

  private final Path dir;
  private final ScoredCampaign campaign;
  private final Factors factors;
  private final CurveResults curves;

  /** Those for one deadline. */
  private final List<Task> tasks;

  private final List<Factor> variedTerms;
  private final List<String> solvers;
  private final List<String> caveats;
  private final List<GapRow> rows;
  private final List<Comparison> comparisons;
  private final List<Ranking> rankings = new ArrayList<>();
  private final List<Ranking> rankingsBySize = new ArrayList<>();
  private final List<ModelDifference> modelDifferences;
  private final List<ModelDifference> prices;
  private final PageTemplate page =
      new PageTemplate(Report.class, "report")
          .fill("echarts", Resources.text(Report.class, ECHARTS));
  private final StringBuilder console = new StringBuilder();

  private Report(Path dir, ScoredCampaign campaign, Factors factors, int uncheckedEntries) {
    this.factors = factors;
    this.dir = dir;
    this.campaign = campaign;
    this.solvers = campaign.stored().solvers();
    this.rows = GapRow.all(campaign);
    this.comparisons = Comparison.all(campaign);
    this.caveats = new ArrayList<>(Caveats.of(campaign, comparisons, uncheckedEntries));
    this.tasks =
        campaign.stored().summaries().stream()
            .map(RunSummary::task)
            .filter(task -> !task.asked().curve())
            .toList();
    this.curves = new CurveResults(campaign, factors);
    this.variedTerms = factors.variedTerms(tasks);
    Function<Task, Map<String, Object>> setting = task -> Factors.levels(variedTerms, task);
    this.modelDifferences = ModelDifference.betweenModels(campaign, setting);
    this.prices = ModelDifference.overNominal(campaign, setting);
    for (Comparison comparison : comparisons) {
      if (comparison.scope().solvers().size() > 1) {
        rankings.add(Ranking.of(comparison));
        comparison.bySize().forEach(size -> rankingsBySize.add(Ranking.of(size)));
      }
    }
  }

  /** Writes the report, and returns the gap table and the conclusions as text for a console. */
  public static String write(Path dir) {
    return write(dir, ReportOptions.DEFAULTS);
  }

  /**
   * The same, with options. The text also has each breakdown that they ask for.
   *
   * @throws dtctp.benchmarks.analysis.bestknown.ContradictionException if an answer is below a
   *     bound
   */
  public static String write(Path dir, ReportOptions options) {
    Store store = Store.open(dir);
    OutputFile.folder(dir);
    Map<String, NetworkMeasures> measures = new ConcurrentHashMap<>();
    Factors factors = new Factors(hash -> Objects.requireNonNull(measures.get(hash)));
    List<List<Factor>> asked = options.breakdowns().stream().map(factors::parse).toList();
    BestKnownValues bestKnown = new BestKnownValues(dir);
    CampaignRuns stored = CampaignRuns.read(store, bestKnown);
    if (!(asked.isEmpty() && options.versus().isEmpty() && options.projects().isEmpty())
        && hasOnlyCurves(stored)) {
      throw new InputException(
          "--by, --project and --versus serve only single deadlines, and this campaign has only curves; leave them out, and see runs.csv for each curve's scores");
    }
    requireAmong(options.versus(), stored.solvers(), "solver");
    requireAmong(
        options.projects(),
        stored.summaries().stream().map(run -> run.task().instance().name()).distinct().toList(),
        "project");
    int unchecked =
        bestKnown.settle(
            options.bestKnownFiles(),
            Library.find(),
            instance -> {
              Project project = store.project(instance);
              measures.put(instance.hash(), NetworkMeasures.of(project));
              return project;
            });
    ScoredCampaign campaign =
        ScoredCampaign.of(stored, bestKnown, options.targetGap(), store::project);
    // The run table takes about as long as all the analysis, so it gets the other core.
    ForkJoinTask<?> runs =
        ForkJoinTask.adapt(() -> RunTables.runs(campaign, factors).writeCsv(dir)).fork();
    try {
      Report report = new Report(dir, campaign, factors, unchecked);
      report.writeTables();
      report.writeRecords();
      report.writeBreakdowns(asked);
      report.writeFiguresAndProjects(options);
      return report.writePage();
    } finally {
      runs.join();
    }
  }

  private static void requireAmong(List<String> names, List<String> known, String kind) {
    for (String name : names) {
      if (!known.contains(name)) {
        throw new InputException(
            "the campaign has no run of the %s '%s'; choose from runs.csv, such as: %s"
                .formatted(
                    kind,
                    name,
                    String.join(", ", known.stream().limit(MOST_NAMES_LISTED).toList())));
      }
    }
  }

  private void writeTables() {
    ReportTable<GapRow> gaps = GapTables.gaps(rows);
    for (ReportTable<?> table :
        List.of(
            gaps,
            curves.table,
            GapTables.proofs(rows),
            GapTables.speed(rows, campaign.targetGap()),
            RankingTables.winners(rankingsBySize),
            RankingTables.ranks(rankings),
            RankingTables.pairs(rankings),
            ModelTables.models(modelDifferences),
            ModelTables.robustness(prices),
            PlanTables.simulation(
                Breakdown.of(
                    campaign,
                    Stream.concat(
                            factors.parse("activities,model,gamma").stream(), variedTerms.stream())
                        .toList())),
            RunTables.failures(campaign),
            RunTables.solvers(campaign),
            RunTables.provenance(campaign))) {
      table.write(dir);
      page.fill(table.path, PageParts.table(table));
    }

    if (!hasOnlyCurves()) {
      console.append(gaps.narrowTable().console(TERMINAL_COLUMNS));
      (GapTables.importNote(rows) + GapTables.legend(rows))
          .strip()
          .replace(". ", ".\n")
          .lines()
          .forEach(line -> console.append(line).append('\n'));
    }
    if (!curves.table.rows.isEmpty()) {
      console
          .append(hasOnlyCurves() ? "" : "\n")
          .append(curves.table.table().console(TERMINAL_COLUMNS));
    }
  }

  private boolean hasOnlyCurves() {
    return hasOnlyCurves(campaign.stored());
  }

  private static boolean hasOnlyCurves(CampaignRuns stored) {
    return !stored.summaries().isEmpty()
        && stored.summaries().stream().allMatch(run -> run.benchmarkCase().curve());
  }

  private void writeBreakdowns(List<List<Factor>> asked) {
    Set<List<Factor>> all = new LinkedHashSet<>(asked);
    all.addAll(factors.defaults(tasks));
    all.addAll(BreakdownTables.existing(dir, BreakdownTables.PREFIX, factors));
    Set<List<Factor>> certified = new LinkedHashSet<>(asked);
    certified.addAll(BreakdownTables.existing(dir, BreakdownTables.CERTIFIED_PREFIX, factors));
    all.addAll(certified);
    for (List<Factor> by : all) {
      BreakdownTables tables = new BreakdownTables(solvers, Breakdown.of(campaign, by), by);
      ReportTable<?> table = tables.plain();
      String names = Phrases.list(by.stream().map(Factor::name).toList());
      page.fill("breakdowns", "<h3>By %s</h3>".formatted(names));
      writeBreakdown(table);
      if (certified.contains(by)) {
        writeBreakdown(tables.certified());
        ModelTables.certified(
                ModelBreakdown.of(campaign, modelDifferences, by),
                ModelBreakdown.of(campaign, prices, by),
                by)
            .forEach(this::writeBreakdown);
      }
      if (asked.contains(by)) {
        console.append('\n').append(table.table().console(TERMINAL_COLUMNS));
      }
    }
  }

  private void writeBreakdown(ReportTable<?> table) {
    table.write(dir);
    page.fill("breakdowns", PageParts.table(table));
  }

  private void writeRecords() {
    Optional<LibraryRecords> standing = campaign.bestKnown().records();
    List<NewRecord> records = standing.map(LibraryRecords::newRecords).orElse(List.of());
    ReportTable<?> table = RecordTables.records(records);
    table.write(dir);
    page.fill(table.path, PageParts.table(table));
    standing
        .filter(known -> !hasOnlyCurves())
        .ifPresent(known -> caveats.addAll(0, RecordTables.verdict(campaign, known)));
  }

  private void writeFiguresAndProjects(ReportOptions options) {
    List<Figure> figures =
        Stream.of(
                SizeFigures.gaps(rows, solvers),
                curves.figures(),
                ComparisonCharts.figures(comparisons, solvers),
                VersusFigures.of(rankings, options.versus()),
                ModelFigures.of(modelDifferences, prices))
            .flatMap(List::stream)
            .filter(figure -> !figure.isEmpty())
            .toList();
    figures.forEach(figure -> page.fill(figure.kind().prefix(), PageParts.figure(figure, true)));
    ProjectPages projects = new ProjectPages(campaign, comparisons, options.projects());
    projects.writeTable(dir);
    ReportTable<?> statistics = projects.writeStatistics(dir);
    page.fill(statistics.path, PageParts.table(statistics));
    page.fill("projects", projects.html());
    try {
      Figure.writeAll(
          Stream.concat(figures.stream(), projects.filedFigures().stream()).toList(), dir);
    } catch (NoFontsException e) {
      caveats.add("No figure files: " + e.getMessage() + ".");
    }
  }

  private String writePage() {
    boolean anySpoilt = campaign.counted().stream().anyMatch(run -> run.summary().spoilt());
    Optional<GapSummary> summary =
        GapSummary.of(anySpoilt ? Comparison.withSpoiltRuns(campaign) : comparisons);
    String headline =
        hasOnlyCurves()
            ? curves.headline()
            : summary
                .map(GapSummary::headline)
                .orElse("No question has been answered by all of its solvers.");
    String winners =
        hasOnlyCurves()
            ? "Curves are compared by their means, without a test of significance."
            : Conclusions.winners(rankings, anySpoilt);
    page.fill("winners", Escape.html(winners));
    page.fill("headline", Escape.html(headline));
    page.fill("extent", Escape.html(extent()));
    page.fill("caveats", PageParts.list(caveats));
    page.fill("cards", PageParts.cards(comparisons, rankings, solvers));
    Path file = dir.resolve("report.html");
    OutputFile.write(file, page.html());
    console.append('\n');
    summary.ifPresent(gaps -> console.append(gaps.table(TERMINAL_COLUMNS)));
    Stream.of(List.of(headline, winners), caveats, List.of("Report: " + file))
        .flatMap(List::stream)
        .forEach(line -> console.append(Phrases.line(line)).append('\n'));
    return console.toString();
  }

  private String extent() {
    long projects =
        campaign.scores().stream().map(s -> s.benchmarkCase().key().hash()).distinct().count();
    return "%s of %s on %s"
        .formatted(
            Phrases.count(campaign.scores().size(), "run"),
            Phrases.count(solvers.size(), "solver"),
            Phrases.count(projects, "project"));
  }
}
