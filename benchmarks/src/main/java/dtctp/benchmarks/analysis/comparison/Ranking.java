package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.comparison.Comparison.CaseRuns;
import dtctp.benchmarks.analysis.statistics.Averages;
import dtctp.benchmarks.analysis.statistics.BootstrapMean;
import dtctp.benchmarks.analysis.statistics.Friedman;
import dtctp.benchmarks.analysis.statistics.Holm;
import dtctp.benchmarks.analysis.statistics.Wilcoxon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Ranks the solvers of a comparison by their gap to the best known value. A project is one
 * observation: its seeds, deadlines and gammas are averaged first, because they are not
 * independent.
 *
 * @param standings best first; among equals, the one that has its answers soonest
 * @param pairs every pair, the better one first
 */
public record Ranking(
    Comparison comparison,
    int projects,
    Friedman friedman,
    List<Standing> standings,
    List<PairedTest> pairs) {
  public static final double LEVEL = 0.05;

  /**
   * A solver's result. A run without an answer is in the gap as a forfeit, and the time is NaN if a
   * trace does not give it.
   */
  public record Standing(
      String solver, BootstrapMean gap, double meanRank, long unanswered, double secondsToAnswer) {}

  /**
   * Two solvers, project by project. The lead and the effect are positive if the first is ahead.
   */
  public record PairedTest(
      String first, String second, Tally tally, BootstrapMean lead, Wilcoxon test, double holmP) {
    public boolean significant() {
      return holmP < LEVEL && test.effect() > 0;
    }

    private PairedTest corrected(double p) {
      return new PairedTest(first, second, tally, lead, test, p);
    }
  }

  /** On how many projects the first solver is ahead, level and behind. */
  public record Tally(long wins, long ties, long losses) {
    static Tally of(double[] leads) {
      long wins = Arrays.stream(leads).filter(lead -> lead > 0).count();
      long losses = Arrays.stream(leads).filter(lead -> lead < 0).count();
      return new Tally(wins, leads.length - wins - losses, losses);
    }
  }

  /** Ranks a comparison of two or more solvers. */
  public static Ranking of(Comparison comparison) {
    List<String> solvers = comparison.scope().solvers();
    double[][] gaps =
        Grouping.by(comparison.cases(), each -> each.benchmarkCase().key().hash()).values().stream()
            .map(cases -> solvers.stream().mapToDouble(s -> projectGap(cases, s)).toArray())
            .toArray(double[][]::new);
    Friedman friedman = Friedman.test(gaps);
    List<Standing> standings =
        IntStream.range(0, solvers.size())
            .mapToObj(s -> standing(comparison, s, gaps, friedman))
            .sorted(
                Comparator.<Standing>comparingDouble(standing -> rounded(standing.gap().mean()))
                    .thenComparingDouble(Standing::secondsToAnswer))
            .toList();
    return new Ranking(
        comparison, gaps.length, friedman, standings, pairs(standings, solvers, gaps));
  }

  /** The solvers that share the lowest mean gap. */
  public List<Standing> leaders() {
    double lowest = rounded(standings.get(0).gap().mean());
    return standings.stream().filter(s -> rounded(s.gap().mean()) == lowest).toList();
  }

  /** The first leader against the best of the rest; nothing if all are level. */
  public Optional<PairedTest> decider() {
    int leaders = leaders().size();
    return leaders == standings.size() ? Optional.empty() : Optional.of(pairs.get(leaders - 1));
  }

  /** The solver that is significantly ahead of each other one, if there is one. */
  public Optional<String> clearWinner() {
    return leaders().size() == 1 && beaten().size() == standings.size() - 1
        ? Optional.of(standings.get(0).solver())
        : Optional.empty();
  }

  /** The solvers that are significantly behind the first. */
  public List<String> beaten() {
    return pairs.subList(0, standings.size() - 1).stream()
        .filter(PairedTest::significant)
        .map(PairedTest::second)
        .toList();
  }

  /** Whether even a win on every project would not be significant. */
  public boolean tooFewProjects() {
    return Math.scalb((double) pairs.size(), 1 - projects) >= LEVEL;
  }

  private static double projectGap(Collection<CaseRuns> cases, String solver) {
    double sum = 0;
    for (CaseRuns each : cases) {
      sum += each.gap(solver);
    }
    return rounded(sum / cases.size());
  }

  private static Standing standing(
      Comparison comparison, int index, double[][] gaps, Friedman ranks) {
    String solver = comparison.scope().solvers().get(index);
    List<ScoredRun> runs = comparison.runs(solver);
    double[] seconds = runs.stream().mapToDouble(ScoredRun::secondsToAnswer).toArray();
    return new Standing(
        solver,
        BootstrapMean.of(Arrays.stream(gaps).mapToDouble(project -> project[index]).toArray()),
        ranks.meanRanks().get(index),
        runs.stream().filter(run -> !run.answered()).count(),
        Arrays.stream(seconds).anyMatch(Double::isNaN)
            ? Double.NaN
            : Averages.shiftedGeometricMean(seconds));
  }

  private static List<PairedTest> pairs(
      List<Standing> standings, List<String> solvers, double[][] gaps) {
    List<PairedTest> pairs = new ArrayList<>();
    for (int i = 0; i < standings.size(); i++) {
      for (int j = i + 1; j < standings.size(); j++) {
        int first = solvers.indexOf(standings.get(i).solver());
        int second = solvers.indexOf(standings.get(j).solver());
        double[] leads =
            Arrays.stream(gaps).mapToDouble(g -> rounded(g[second] - g[first])).toArray();
        pairs.add(
            new PairedTest(
                solvers.get(first),
                solvers.get(second),
                Tally.of(leads),
                BootstrapMean.of(leads),
                Wilcoxon.test(leads),
                Double.NaN));
      }
    }
    double[] holm = Holm.adjust(pairs.stream().mapToDouble(pair -> pair.test().p()).toArray());
    return IntStream.range(0, holm.length).mapToObj(i -> pairs.get(i).corrected(holm[i])).toList();
  }

  /** Rounding noise must not break a tie. Adding 0 turns -0 into 0. */
  private static double rounded(double percent) {
    return Math.rint(percent * 1e10) / 1e10 + 0.0;
  }
}
