package dtctp.benchmarks.report;

import static dtctp.benchmarks.analysis.comparison.Measure.GAP_TO_BEST;
import static dtctp.benchmarks.analysis.comparison.Measure.MEAN_SECONDS;

import dtctp.benchmarks.analysis.breakdown.Breakdown.LevelRow;
import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.ScoredCampaign;
import dtctp.benchmarks.analysis.comparison.ScoredRun;
import dtctp.benchmarks.analysis.comparison.SolverResults;
import dtctp.benchmarks.report.Figure.Kind;
import dtctp.campaigns.store.Instance;
import dtctp.output.text.Cell;
import dtctp.output.text.Escape;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * A table and figures for each project. The CSV has every project. A large campaign shows readers
 * only its first ones, or those that they name, so that its report stays quick and small.
 */
final class ProjectPages {
  private static final String PATH = "tables/projects";
  private static final int MOST_ROWS = 1000;
  private static final int MOST_PROJECTS = 200;
  private static final int LONGEST_FILE_NAME = 40;

  private record ProjectPage(Instance instance, List<LevelRow> rows, List<Figure> figures) {}

  private final List<String> solvers;
  private final boolean named;
  private final List<LevelRow> all = new ArrayList<>();
  private final List<ProjectPage> shown = new ArrayList<>();
  private final int projects;

  /** Shows the projects with these names or, without any, as many as is reasonable. */
  ProjectPages(ScoredCampaign campaign, List<Comparison> comparisons, List<String> names) {
    this.solvers = campaign.stored().solvers();
    this.named = !names.isEmpty();
    List<Map<String, Comparison>> parts = comparisons.stream().map(Comparison::byProject).toList();
    int number = 0;
    for (List<ScoredRun> runs : Grouping.by(campaign.counted(), ProjectPages::name).values()) {
      number++;
      List<LevelRow> rows = new ArrayList<>();
      Grouping.by(runs, ScoredRun::benchmarkCase)
          .forEach(
              (each, same) ->
                  rows.add(
                      new LevelRow(
                          List.of(),
                          each.limits(),
                          SolverResults.bySolver(same, campaign.stored()))));
      Instance instance = runs.get(0).summary().task().instance();
      if (named
          ? names.contains(instance.name())
          : all.size() < MOST_ROWS && number <= MOST_PROJECTS) {
        List<Comparison> own =
            parts.stream().map(part -> part.get(instance.hash())).filter(Objects::nonNull).toList();
        shown.add(new ProjectPage(instance, rows, figures(number, instance, own)));
      }
      all.addAll(rows);
    }
    this.projects = number;
  }

  void writeTable(Path dir) {
    table(all, true).write(dir, table(shownRows(), true));
  }

  /** Writes the statistics over the seeds, and returns the part that readers get. */
  ReportTable<?> writeStatistics(Path dir) {
    ReportTable<?> forReaders = PlanTables.statistics(shownRows(), omitted());
    PlanTables.statistics(all, "").write(dir, forReaders);
    return forReaders;
  }

  /** The figures that get files too: those of named projects. */
  List<Figure> filedFigures() {
    return named ? shown.stream().flatMap(page -> page.figures().stream()).toList() : List.of();
  }

  String html() {
    StringBuilder html = new StringBuilder();
    if (!all.isEmpty()) {
      html.append(PageParts.note(note(shownRows()), PATH));
    }
    for (ProjectPage page : shown) {
      html.append(
          "<details%s><summary>%s <span>%s activities</span></summary>"
              .formatted(
                  page.equals(shown.get(0)) ? " open" : "",
                  Escape.html(page.instance().name()),
                  page.instance().activities()));
      html.append(PageParts.grid(table(page.rows(), false).table()))
          .append("<div class=\"gallery\">");
      page.figures().forEach(figure -> html.append(PageParts.figure(figure, named)));
      html.append("</div></details>\n");
    }
    return html.toString();
  }

  private List<LevelRow> shownRows() {
    return shown.stream().flatMap(page -> page.rows().stream()).toList();
  }

  private List<Figure> figures(int number, Instance instance, List<Comparison> comparisons) {
    String safe = instance.name().toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "");
    String stem =
        number
            + "-"
            + (safe.isEmpty()
                ? ""
                : safe.substring(0, Math.min(LONGEST_FILE_NAME, safe.length())) + "-");
    List<Figure> figures = new ArrayList<>();
    Figure.forEachNamed(
        comparisons,
        (name, comparison) -> {
          String title =
              "%s, %s, %s"
                  .formatted(
                      instance.name(), comparison.scope().model(), comparison.scope().limitsText());
          ComparisonCharts charts = new ComparisonCharts(comparison, solvers);
          figures.add(
              new Figure(
                  Kind.PROJECT,
                  stem + name,
                  charts.convergence(title, comparison.efforts().get(0))));
          figures.add(new Figure(Kind.PROJECT_SEEDS, stem + name, charts.seeds(title)));
        });
    figures.removeIf(Figure::isEmpty);
    return figures;
  }

  private ReportTable<LevelRow> table(List<LevelRow> rows, boolean withProject) {
    ReportTable<LevelRow> table = new ReportTable<>(PATH, note(rows), rows);
    PlanTables.addQuestion(table, withProject, ProjectPages::first)
        .endKeys()
        .column("best_known", row -> first(row).optimum().best())
        .column("best_bound", "", row -> first(row).optimum().bound())
        .column(
            "",
            "best bound",
            row ->
                Marks.imported(
                    Cell.of(first(row).optimum().bound()),
                    first(row).optimum().hasImportedBound()));
    return BreakdownTables.addSolvers(
            table,
            solvers,
            group ->
                group
                    .column("objective", "best", ProjectPages::best)
                    .number("mean_gap_pct", "mean gap %", 3, r -> r.mean(GAP_TO_BEST))
                    .number("mean_seconds", "mean time (s)", 2, r -> r.mean(MEAN_SECONDS)))
        .detail("imported_bounds", row -> first(row).optimum().hasImportedBound());
  }

  private String note(List<LevelRow> rows) {
    return "Each solver's best objective, in bold if it proved it optimal, and its means over the"
        + " seeds. Gaps are to the best known value."
        + omitted()
        + Marks.importNote(LevelRow.results(rows))
        + Marks.flawNotes(LevelRow.results(rows));
  }

  private String omitted() {
    return shown.size() == projects
        ? ""
        : " Only the CSV has all %s projects; choose others with --project.".formatted(projects);
  }

  private static Cell best(SolverResults results) {
    BigDecimal best = results.bestObjective();
    return results.runs().anyMatch(ScoredRun::solved) ? Cell.bold(best) : Cell.of(best);
  }

  private static ScoredRun first(LevelRow row) {
    return row.bySolver().values().iterator().next().firstRun();
  }

  private static String name(ScoredRun run) {
    return run.summary().task().instance().name();
  }
}
