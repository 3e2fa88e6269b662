package dtctp.benchmarks.analysis.statistics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class UniformSumTest {
  @Test
  void oneValueIsUniformTwoAreTriangularAndNoneIsCertain() {
    assertEquals(9, new UniformSum(10, 0).quantile(0.95), 1e-6);
    assertEquals(0.125, new UniformSum(1, 1).above(1), 1e-6);
    assertEquals(0, new UniformSum(1, 1).above(2));
    assertEquals(
        List.of(0.0, 0.0), List.of(new UniformSum(0).above(0), new UniformSum().quantile(0.95)));
  }

  @Test
  void agreesWithDrawsOnEvenAndLopsidedDeviations() {
    Random random = new Random(1);
    for (int size : new int[] {2, 3, 7, 30, 200}) {
      for (double spread : new double[] {0, 1, 6}) {
        double[] deviations =
            random.doubles(size).map(u -> Math.pow(10, spread * Math.pow(u, 8))).toArray();
        double[] draws = new double[20_000];
        for (int k = 0; k < draws.length; k++) {
          for (double deviation : deviations) {
            draws[k] += deviation * (2 * random.nextDouble() - 1);
          }
        }
        Arrays.sort(draws);
        UniformSum sum = new UniformSum(deviations);
        assertEquals(0.3, sum.above(draws[14_000]), 0.012, size + " " + spread);
        assertEquals(0.01, sum.above(draws[19_800]), 0.003, size + " " + spread);
        assertEquals(1, sum.quantile(0.95) / draws[19_000], 0.03, size + " " + spread);
      }
    }
  }
}
