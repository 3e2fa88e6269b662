package dtctp.benchmarks.analysis.statistics;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * The two-sided signed-rank test. Zeros are dropped and ties share their mean rank.
 *
 * @param effect the rank-biserial correlation: 1 if every difference is positive, -1 if negative
 */
public record Wilcoxon(double p, double effect) {
  /** The exact distribution takes cubic time; past this many differences it is all but normal. */
  private static final int MOST_EXACT = 500;

  /** Infinite differences are allowed: they rank above all others. */
  public static Wilcoxon test(double... differences) {
    double[] signed = Arrays.stream(differences).filter(d -> d != 0).toArray();
    if (signed.length == 0) {
      return new Wilcoxon(1, 0);
    }
    double[] ranks = new NaturalRanking().rank(Arrays.stream(signed).map(Math::abs).toArray());
    double positive = 0;
    double negative = 0;
    for (int i = 0; i < signed.length; i++) {
      if (signed[i] > 0) {
        positive += ranks[i];
      } else {
        negative += ranks[i];
      }
    }
    double p =
        ranks.length <= MOST_EXACT
            ? 2 * chanceOfAtMost(Math.min(positive, negative), ranks)
            : Erf.erfc(
                Math.abs(positive - negative)
                    / Math.sqrt(2 * Arrays.stream(ranks).map(rank -> rank * rank).sum()));
    return new Wilcoxon(Math.min(1, p), (positive - negative) / (positive + negative));
  }

  /** Counts each rank in on the toss of a coin. Doubled, mean ranks are whole numbers. */
  private static double chanceOfAtMost(double sum, double[] ranks) {
    double[] ways = new double[(int) (2 * sum) + 1];
    ways[0] = 1;
    for (double rank : ranks) {
      int step = (int) (2 * rank);
      for (int total = ways.length - 1; total >= step; total--) {
        ways[total] += ways[total - step];
      }
    }
    return Math.scalb(Arrays.stream(ways).sum(), -ranks.length);
  }
}
