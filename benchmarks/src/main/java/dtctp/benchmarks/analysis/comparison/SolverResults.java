package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.statistics.Averages;
import dtctp.benchmarks.analysis.statistics.BootstrapMean;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tech.tablesaw.aggregate.AggregateFunctions;
import tech.tablesaw.api.DoubleColumn;

/**
 * How one solver did on a set of questions: a cell of any table. Spoilt runs are left out, unless
 * there is no other run, and the two kinds are never averaged together. Tablesaw aggregates a
 * column of questions for each measure; its {@code Table} is avoided, since loading that class
 * scans every jar on the class path.
 *
 * @param questions the runs of each question that the solver ran, one for each seed
 * @param asked how many questions of the set any solver ran
 * @param spoiltRuns how many of its runs were spoilt, whether left out or not
 * @param givesBounds whether the solver proves bounds anywhere in the campaign
 */
public record SolverResults(
    List<List<ScoredRun>> questions, long asked, int spoiltRuns, boolean givesBounds) {

  /** The results of each solver among these runs, which hold all the runs of their questions. */
  public static Map<String, SolverResults> bySolver(List<ScoredRun> runs, CampaignRuns stored) {
    long asked = runs.stream().map(ScoredRun::benchmarkCase).distinct().count();
    Map<String, List<ScoredRun>> own = Grouping.by(runs, ScoredRun::solver);
    Map<String, SolverResults> results = new LinkedHashMap<>();
    for (String solver : stored.solvers()) {
      List<ScoredRun> all = own.get(solver);
      if (all != null) {
        List<List<ScoredRun>> questions =
            List.copyOf(
                Grouping.by(ScoredRun.unspoiltIfAny(all), ScoredRun::benchmarkCase).values());
        results.put(
            solver,
            new SolverResults(questions, asked, countSpoilt(all), stored.givesBounds(solver)));
      }
    }
    return results;
  }

  /** Of one solver's runs in comparisons, where no question is missing. */
  public static SolverResults of(List<ScoredRun> compared) {
    List<List<ScoredRun>> questions =
        List.copyOf(Grouping.by(compared, ScoredRun::benchmarkCase).values());
    return new SolverResults(questions, questions.size(), countSpoilt(compared), false);
  }

  private static int countSpoilt(List<ScoredRun> runs) {
    return (int) runs.stream().filter(run -> run.summary().spoilt()).count();
  }

  public Stream<ScoredRun> runs() {
    return questions.stream().flatMap(List::stream);
  }

  public ScoredRun firstRun() {
    return questions.get(0).get(0);
  }

  /** Of the runs that have an answer. */
  public Stream<BigDecimal> objectives() {
    return runs().map(run -> run.summary().objective()).filter(Objects::nonNull);
  }

  public @Nullable BigDecimal bestObjective() {
    return objectives().min(Comparator.naturalOrder()).orElse(null);
  }

  public long count(Predicate<ScoredRun> which) {
    return runs().filter(which).count();
  }

  /** NaN where no run has the measure. */
  public double mean(Measure measure) {
    DoubleColumn column = perQuestion(measure);
    return measure.isGeometric()
        ? Math.expm1(AggregateFunctions.mean.summarize(column.log1p()))
        : AggregateFunctions.mean.summarize(column);
  }

  /** The mean if every answered run has the measure, so that it compares with the other gaps. */
  public double meanOfAll(Measure measure) {
    return runs().anyMatch(run -> run.answered() && Double.isNaN(measure.of(run, givesBounds)))
        ? Double.NaN
        : mean(measure);
  }

  /** The greatest value of any run; NaN where none has the measure. */
  public double greatest(Measure measure) {
    return AggregateFunctions.max.summarize(
        DoubleColumn.create(
            measure.name(), runs().mapToDouble(run -> measure.of(run, givesBounds))));
  }

  /**
   * The expected running time: all the evaluations that the runs spent before they were on target,
   * over the number that got there. It is not finite if none did, or if some run has no count.
   */
  public double expectedEvaluationsToTarget() {
    double spent =
        runs()
            .mapToDouble(
                run ->
                    Math.min(run.evaluationsToTarget(), Measure.EVALUATIONS.of(run, givesBounds)))
            .sum();
    return spent / count(run -> Double.isFinite(run.evaluationsToTarget()));
  }

  public boolean restsOnImportedBounds() {
    return runs().anyMatch(run -> run.optimum().hasImportedBound());
  }

  /** The mean gap to the best known value, with an interval from resampling whole projects. */
  public BootstrapMean gapToBest() {
    DoubleColumn gaps = perQuestion(Measure.GAP_TO_BEST);
    List<Integer> answered = Arrays.stream(gaps.isNotMissing().toArray()).boxed().toList();
    return BootstrapMean.ofClusters(
        Grouping.by(answered, row -> questions.get(row).get(0).benchmarkCase().key().hash())
            .values()
            .stream()
            .map(project -> project.stream().mapToDouble(gaps::getDouble).toArray())
            .toList());
  }

  /** Whether all that is averaged here is spoilt. */
  public boolean spoilt() {
    return firstRun().summary().spoilt();
  }

  /** Whether its gaps cover the whole set. If not, they say nothing against another solver's. */
  public boolean complete() {
    return !spoilt() && questions.size() == asked && runs().allMatch(ScoredRun::answered);
  }

  /** Whether this mean covers the whole set. */
  public boolean covers(Measure measure) {
    return switch (measure) {
      case GAP_TO_BOUND -> complete() && runs().allMatch(run -> run.optimum().bound() != null);
      case CERTIFIED_GAP -> !spoilt() && questions.size() == asked;
      default -> complete();
    };
  }

  /** The mean over the seeds, with a row for each question. */
  private DoubleColumn perQuestion(Measure measure) {
    DoubleColumn means = DoubleColumn.create(measure.name());
    for (List<ScoredRun> seeds : questions) {
      double[] values = new double[seeds.size()];
      Arrays.setAll(values, seed -> measure.of(seeds.get(seed), givesBounds));
      means.append(
          measure.isGeometric() ? Averages.shiftedGeometricMean(values) : Averages.mean(values));
    }
    return means;
  }
}
