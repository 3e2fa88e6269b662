package dtctp.benchmarks.analysis.statistics;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.ranking.NaturalRanking;

/**
 * Whether treatments differ at all, by their ranks within blocks. The statistic is corrected for
 * ties and held against the chi-squared distribution.
 *
 * @param meanRanks for each treatment; 1 is the smallest value
 */
public record Friedman(double statistic, double p, List<Double> meanRanks) {
  /**
   * Takes a row for each block, of which there is at least one, with a value for each treatment.
   */
  public static Friedman test(double[][] blocks) {
    int treatments = blocks[0].length;
    double middle = (treatments + 1) / 2.0;
    double[] sums = new double[treatments];
    double within = 0;
    NaturalRanking ranking = new NaturalRanking();
    for (double[] block : blocks) {
      double[] ranks = ranking.rank(block);
      for (int t = 0; t < treatments; t++) {
        sums[t] += ranks[t];
        within += Math.pow(ranks[t] - middle, 2);
      }
    }
    List<Double> meanRanks = Arrays.stream(sums).mapToObj(sum -> sum / blocks.length).toList();
    if (within == 0) {
      return new Friedman(0, 1, meanRanks);
    }
    double between = Arrays.stream(sums).map(s -> Math.pow(s - blocks.length * middle, 2)).sum();
    double statistic = (treatments - 1) * between / within;
    return new Friedman(
        statistic, Gamma.regularizedGammaQ((treatments - 1) / 2.0, statistic / 2), meanRanks);
  }
}
