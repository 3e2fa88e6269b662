package dtctp.benchmarks.micro;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.instances.Generator;
import java.math.BigDecimal;

/** The question that every benchmark asks: a generated project, theta 0.3 and gamma 25%. */
final class Workload {
  private Workload() {}

  static Problem of(int activities, CostModel model) {
    return Problem.of(Generator.of(activities).seed(1).generate(), model)
        .theta(new BigDecimal("0.3"))
        .gamma(activities / 4);
  }
}
