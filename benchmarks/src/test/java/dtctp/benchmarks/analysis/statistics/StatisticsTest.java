package dtctp.benchmarks.analysis.statistics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;

class StatisticsTest {
  @Test
  void wilcoxonIsExactWhereLibrariesFailOnZerosAndTies() {
    assertEquals(new Wilcoxon(1, 0), Wilcoxon.test(new double[100]));
    assertEquals(new Wilcoxon(1, 0), Wilcoxon.test(1, 2, -3));
    double[] mostlyZero =
        Arrays.copyOf(IntStream.rangeClosed(1, 10).asDoubleStream().toArray(), 100);
    assertEquals(new Wilcoxon(2.0 / 1024, 1), Wilcoxon.test(mostlyZero));
    assertEquals(new Wilcoxon(112.0 / 1024, 0.6), Wilcoxon.test(1, 1, 1, 1, 1, 1, 1, 1, -1, -1));
  }

  @Test
  void wilcoxonEqualsFlippingEverySign() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] sample = random.ints(1 + random.nextInt(10), -3, 5).asDoubleStream().toArray();
      assertEquals(bySignFlips(sample), Wilcoxon.test(sample).p(), 1e-12, Arrays.toString(sample));
    }
  }

  @Test
  void wilcoxonOnEqualSizesIsTheSignTestOnBothSidesOfTheExactLimit() {
    for (int count : new int[] {500, 2000}) {
      int negative = count / 2 - (int) Math.sqrt(count);
      double[] signs = IntStream.range(0, count).mapToDouble(i -> i < negative ? -1 : 1).toArray();
      double expected = 2 * new BinomialDistribution(count, 0.5).cumulativeProbability(negative);
      assertEquals(expected, Wilcoxon.test(signs).p(), count == 500 ? 1e-9 : 0.003);
    }
  }

  @Test
  void friedmanCorrectsForTies() {
    // Rank sums 4.5, 8 and 11.5 give 6.125; two tied pairs divide that by 1 - 12/96.
    Friedman test = Friedman.test(new double[][] {{1, 2, 3}, {1, 1, 5}, {2, 7, 7}, {0, 4, 4.5}});
    assertEquals(List.of(4.5 / 4, 8.0 / 4, 11.5 / 4), test.meanRanks());
    assertEquals(7, test.statistic(), 1e-12);
    assertEquals(Math.exp(-3.5), test.p(), 1e-12);
    assertEquals(1, Friedman.test(new double[][] {{2, 2}, {3, 3}}).p());
  }

  @Test
  void holmStepsDownAndStaysMonotone() {
    assertArrayEquals(
        new double[] {0.03, 0.06, 0.06, 0.02}, Holm.adjust(0.01, 0.04, 0.03, 0.005), 1e-12);
    assertArrayEquals(new double[] {1, 1}, Holm.adjust(0.6, 0.7));
  }

  @Test
  void theBootstrapAgreesWithTheStandardError() {
    BootstrapMean estimate =
        BootstrapMean.of(IntStream.range(0, 400).mapToDouble(i -> i % 2).toArray());
    assertEquals(0.5, estimate.mean());
    assertEquals(0.5 - 1.96 * 0.025, estimate.low(), 0.006);
    assertEquals(0.5 + 1.96 * 0.025, estimate.high(), 0.006);
  }

  @Test
  void repeatsWithinAClusterAddNoCertainty() {
    double[] ones = new double[100];
    Arrays.fill(ones, 1);
    assertEquals(
        new BootstrapMean(0.5, 0, 1), BootstrapMean.ofClusters(List.of(new double[100], ones)));
    assertTrue(Double.isNaN(BootstrapMean.ofClusters(List.of(ones)).low()));
  }

  @Test
  void averagesOfTimes() {
    assertEquals(3, Averages.shiftedGeometricMean(1, 7), 1e-12);
    assertEquals(2, Averages.median(Double.POSITIVE_INFINITY, 1, 2));
    assertEquals(Double.POSITIVE_INFINITY, Averages.median(Double.POSITIVE_INFINITY, 1));
  }

  private static double bySignFlips(double[] sample) {
    double[] kept = Arrays.stream(sample).filter(d -> d != 0).toArray();
    double[] signedRanks = new double[kept.length];
    for (int i = 0; i < kept.length; i++) {
      double size = Math.abs(kept[i]);
      long below = Arrays.stream(kept).filter(d -> Math.abs(d) < size).count();
      long level = Arrays.stream(kept).filter(d -> Math.abs(d) == size).count();
      signedRanks[i] = Math.signum(kept[i]) * (below + (level + 1) / 2.0);
    }
    int extreme = 0;
    for (int flips = 0; flips < 1 << kept.length; flips++) {
      double sum = 0;
      for (int i = 0; i < kept.length; i++) {
        sum += ((flips >> i) & 1) == 0 ? signedRanks[i] : -signedRanks[i];
      }
      extreme += Math.abs(sum) >= Math.abs(Arrays.stream(signedRanks).sum()) ? 1 : 0;
    }
    return (double) extreme / (1 << kept.length);
  }
}
