package dtctp.benchmarks.analysis.comparison;

import static java.util.stream.Collectors.toSet;

import dtctp.benchmarks.analysis.comparison.GapRow.Block;
import dtctp.benchmarks.analysis.statistics.Averages;
import dtctp.benchmarks.analysis.statistics.Estimate;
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
public final class GapTable {
  private static final String QUESTION = "question";
  private static final String PROJECT = "project";
  private static final Comparator<Block> ORDER =
      Comparator.comparing(Block::activities)
          .thenComparing(Block::model)
          .thenComparing(Block::allowance, Allowance.ORDER);

  private GapTable() {}

  public static List<GapRow> of(Judgement judgement) {
    Set<String> bounding =
        judgement.counted().stream()
            .filter(score -> score.trial().bound() != null)
            .map(Score::solver)
            .collect(toSet());
    Map<Block, List<Score>> blocks = new TreeMap<>(ORDER);
    blocks.putAll(Groups.by(judgement.counted(), Block::of));
    List<GapRow> rows = new ArrayList<>();
    blocks.forEach(
        (block, scores) -> {
          long asked = scores.stream().map(Score::heat).distinct().count();
          Map<String, List<Score>> bySolver = Groups.by(scores, Score::solver);
          for (String solver : judgement.results().solvers()) {
            List<Score> runs = bySolver.get(solver);
            if (runs != null) {
              rows.add(row(block, runs, asked, bounding.contains(solver)));
            }
          }
        });
    return rows;
  }

  private static GapRow row(Block block, List<Score> runs, long asked, boolean givesBounds) {
    List<List<Score>> questions = List.copyOf(Groups.by(runs, Score::heat).values());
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
        block,
        runs.get(0).solver(),
        runs,
        questions.stream().map(seeds -> seeds.get(0)).toList(),
        asked,
        means,
        Estimate.ofClusters(perProject));
  }

  private static Table perRun(List<List<Score>> questions, boolean givesBounds) {
    Table table = Table.create(IntColumn.create(QUESTION), IntColumn.create(PROJECT));
    Map<String, Integer> projects = new TreeMap<>();
    for (int question = 0; question < questions.size(); question++) {
      for (Score run : questions.get(question)) {
        projects.putIfAbsent(run.heat().key().hash(), projects.size());
        table.intColumn(QUESTION).append(question);
        table.intColumn(PROJECT).append(projects.get(run.heat().key().hash()));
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
