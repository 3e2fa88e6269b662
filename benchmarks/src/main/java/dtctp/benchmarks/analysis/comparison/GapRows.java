package dtctp.benchmarks.analysis.comparison;

import static java.util.stream.Collectors.toSet;

import dtctp.benchmarks.analysis.comparison.GapRow.SizeClass;
import dtctp.benchmarks.analysis.statistics.Averages;
import dtctp.benchmarks.analysis.statistics.BootstrapMean;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import tech.tablesaw.aggregate.AggregateFunctions;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.table.TableSlice;

/** Aggregates scores by size, model, limits and solver with Tablesaw. */
public final class GapRows {
  private static final String QUESTION = "question";
  private static final String PROJECT = "project";
  private static final Comparator<SizeClass> ORDER =
      Comparator.comparing(SizeClass::activities)
          .thenComparing(SizeClass::model)
          .thenComparing(SizeClass::limits, ComparedLimits.ORDER);

  private GapRows() {}

  public static List<GapRow> of(ScoredCampaign campaign) {
    Set<String> bounding =
        campaign.counted().stream()
            .filter(score -> score.summary().bound() != null)
            .map(ScoredRun::solver)
            .collect(toSet());
    Map<SizeClass, List<ScoredRun>> sizeClasses = new TreeMap<>(ORDER);
    sizeClasses.putAll(Grouping.by(campaign.counted(), SizeClass::of));
    List<GapRow> rows = new ArrayList<>();
    sizeClasses.forEach(
        (sizeClass, scores) -> {
          long asked = scores.stream().map(ScoredRun::benchmarkCase).distinct().count();
          Map<String, List<ScoredRun>> bySolver = Grouping.by(scores, ScoredRun::solver);
          for (String solver : campaign.stored().solvers()) {
            List<ScoredRun> runs = bySolver.get(solver);
            if (runs != null) {
              rows.add(row(sizeClass, runs, asked, bounding.contains(solver)));
            }
          }
        });
    return rows;
  }

  private static GapRow row(
      SizeClass sizeClass, List<ScoredRun> runs, long asked, boolean givesBounds) {
    List<List<ScoredRun>> questions =
        List.copyOf(Grouping.by(runs, ScoredRun::benchmarkCase).values());
    Table perQuestion = overSeeds(perRun(questions, givesBounds));
    Map<Measure, Double> means = new EnumMap<>(Measure.class);
    for (Measure measure : Measure.values()) {
      means.put(measure, average(measure, perQuestion.doubleColumn(measure.name())));
    }
    String gap = Measure.GAP_TO_BEST.name();
    List<double[]> perProject = new ArrayList<>();
    for (TableSlice project :
        perQuestion.where(perQuestion.doubleColumn(gap).isNotMissing()).splitOn(PROJECT)) {
      perProject.add(project.numberColumn(gap).asDoubleArray());
    }
    return new GapRow(
        sizeClass,
        runs.get(0).solver(),
        runs,
        questions.stream().map(seeds -> seeds.get(0)).toList(),
        asked,
        means,
        BootstrapMean.ofClusters(perProject));
  }

  private static Table perRun(List<List<ScoredRun>> questions, boolean givesBounds) {
    Table table = Table.create(IntColumn.create(QUESTION), IntColumn.create(PROJECT));
    Map<String, Integer> projects = new TreeMap<>();
    for (int question = 0; question < questions.size(); question++) {
      for (ScoredRun run : questions.get(question)) {
        projects.putIfAbsent(run.benchmarkCase().key().hash(), projects.size());
        table.intColumn(QUESTION).append(question);
        table.intColumn(PROJECT).append(projects.get(run.benchmarkCase().key().hash()));
      }
    }
    for (Measure measure : Measure.values()) {
      table.addColumns(
          DoubleColumn.create(
              measure.name(),
              questions.stream()
                  .flatMap(List::stream)
                  .mapToDouble(s -> measure.of(s, givesBounds))));
    }
    return table;
  }

  private static Table overSeeds(Table runs) {
    Table questions = runs.emptyCopy().rejectColumns(QUESTION);
    for (TableSlice seeds : runs.splitOn(QUESTION)) {
      questions.intColumn(PROJECT).append((int) seeds.numberColumn(PROJECT).getDouble(0));
      for (Measure measure : Measure.values()) {
        questions
            .doubleColumn(measure.name())
            .append(average(measure, seeds.numberColumn(measure.name())));
      }
    }
    return questions;
  }

  /** Missing values are left out, and the mean of none is missing. */
  private static double average(Measure measure, NumericColumn<?> values) {
    return measure.isTime()
        ? Averages.shiftedGeometricMean(values.asDoubleArray())
        : AggregateFunctions.mean.summarize(values);
  }
}
