package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.comparison.Contest.Round;
import dtctp.benchmarks.analysis.statistics.Averages;
import dtctp.benchmarks.analysis.statistics.Estimate;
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
 * Who wins a contest on the gap to the best known value. A project is one observation: its seeds,
 * deadlines and gammas are averaged first, because they are not independent.
 *
 * @param standings best first; among equals, the one that has its answers soonest
 * @param duels every pair, the better one first
 */
public record Verdict(
    Contest contest, int projects, Friedman friedman, List<Standing> standings, List<Duel> duels) {
  public static final double LEVEL = 0.05;

  /** A solver's result in the contest; a run without an answer is in the gap as a forfeit. */
  public record Standing(
      String solver, Estimate gap, double meanRank, long unanswered, double secondsToAnswer) {}

  /**
   * Two solvers, project by project. The lead and the effect are positive if the first is ahead.
   */
  public record Duel(
      String first, String second, Tally tally, Estimate lead, Wilcoxon test, double holmP) {
    public boolean significant() {
      return holmP < LEVEL && test.effect() > 0;
    }

    private Duel corrected(double p) {
      return new Duel(first, second, tally, lead, test, p);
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

  /** Judges a contest of two or more solvers. */
  public static Verdict of(Contest contest) {
    List<String> solvers = contest.field().solvers();
    double[][] gaps =
        Groups.by(contest.rounds(), round -> round.heat().key().hash()).values().stream()
            .map(rounds -> solvers.stream().mapToDouble(s -> projectGap(rounds, s)).toArray())
            .toArray(double[][]::new);
    Friedman friedman = Friedman.test(gaps);
    List<Standing> standings =
        IntStream.range(0, solvers.size())
            .mapToObj(s -> standing(contest, s, gaps, friedman))
            .sorted(
                Comparator.<Standing>comparingDouble(standing -> rounded(standing.gap().mean()))
                    .thenComparingDouble(Standing::secondsToAnswer))
            .toList();
    return new Verdict(contest, gaps.length, friedman, standings, duels(standings, solvers, gaps));
  }

  /** The solvers that share the lowest mean gap. */
  public List<Standing> leaders() {
    double lowest = rounded(standings.get(0).gap().mean());
    return standings.stream().filter(s -> rounded(s.gap().mean()) == lowest).toList();
  }

  /** The first leader against the best of the rest; nothing if all are level. */
  public Optional<Duel> decider() {
    int leaders = leaders().size();
    return leaders == standings.size() ? Optional.empty() : Optional.of(duels.get(leaders - 1));
  }

  /** Whether even a win on every project would not be significant. */
  public boolean tooFewProjects() {
    return Math.scalb((double) duels.size(), 1 - projects) >= LEVEL;
  }

  private static double projectGap(Collection<Round> rounds, String solver) {
    double sum = 0;
    for (Round round : rounds) {
      sum += round.runs(solver).stream().mapToDouble(Score::rankedGap).average().orElseThrow();
    }
    return rounded(sum / rounds.size());
  }

  private static Standing standing(Contest contest, int index, double[][] gaps, Friedman ranks) {
    String solver = contest.field().solvers().get(index);
    List<Score> runs = contest.runs(solver);
    return new Standing(
        solver,
        Estimate.of(Arrays.stream(gaps).mapToDouble(project -> project[index]).toArray()),
        ranks.meanRanks().get(index),
        runs.stream().filter(run -> !run.answered()).count(),
        Averages.shiftedGeometricMean(runs.stream().mapToDouble(Score::secondsToAnswer).toArray()));
  }

  private static List<Duel> duels(List<Standing> standings, List<String> solvers, double[][] gaps) {
    List<Duel> duels = new ArrayList<>();
    for (int i = 0; i < standings.size(); i++) {
      for (int j = i + 1; j < standings.size(); j++) {
        int first = solvers.indexOf(standings.get(i).solver());
        int second = solvers.indexOf(standings.get(j).solver());
        double[] leads =
            Arrays.stream(gaps).mapToDouble(g -> rounded(g[second] - g[first])).toArray();
        duels.add(
            new Duel(
                solvers.get(first),
                solvers.get(second),
                Tally.of(leads),
                Estimate.of(leads),
                Wilcoxon.test(leads),
                Double.NaN));
      }
    }
    double[] holm = Holm.adjust(duels.stream().mapToDouble(duel -> duel.test().p()).toArray());
    return IntStream.range(0, holm.length).mapToObj(i -> duels.get(i).corrected(holm[i])).toList();
  }

  /** Rounding noise must not break a tie. Adding 0 turns -0 into 0. */
  private static double rounded(double percent) {
    return Math.rint(percent * 1e10) / 1e10 + 0.0;
  }
}
