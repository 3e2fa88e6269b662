package dtctp.benchmarks.analysis.statistics;

import java.util.Arrays;
import java.util.Collection;
import java.util.SplittableRandom;

/** A mean and its 95% percentile bootstrap interval; NaN where there are too few values. */
public record BootstrapMean(double mean, double low, double high) {
  private static final int RESAMPLES = 2000;
  private static final int TAIL = RESAMPLES / 40;

  /** Of independent values. */
  public static BootstrapMean of(double... values) {
    return ofClusters(Arrays.stream(values).mapToObj(value -> new double[] {value}).toList());
  }

  /** Of values that come in related clusters, none empty, which are resampled whole. */
  public static BootstrapMean ofClusters(Collection<double[]> clusters) {
    double[] sums = clusters.stream().mapToDouble(c -> Arrays.stream(c).sum()).toArray();
    int[] sizes = clusters.stream().mapToInt(cluster -> cluster.length).toArray();
    double mean = Arrays.stream(sums).sum() / Arrays.stream(sizes).sum();
    if (sums.length < 2) {
      return new BootstrapMean(mean, Double.NaN, Double.NaN);
    }
    SplittableRandom random = new SplittableRandom(1);
    double[] means = new double[RESAMPLES];
    for (int resample = 0; resample < RESAMPLES; resample++) {
      double sum = 0;
      int size = 0;
      for (int draw = 0; draw < sums.length; draw++) {
        int cluster = random.nextInt(sums.length);
        sum += sums[cluster];
        size += sizes[cluster];
      }
      means[resample] = sum / size;
    }
    Arrays.sort(means);
    return new BootstrapMean(mean, means[TAIL], means[RESAMPLES - 1 - TAIL]);
  }
}
