package dtctp.benchmarks.analysis.comparison;

import java.math.BigDecimal;
import java.util.List;

/** A ladder of gaps to the best known value, as in COCO's distributions of run lengths. */
public final class Targets {
  /** In percent. */
  private static final List<Double> GAPS =
      List.of(50.0, 20.0, 10.0, 5.0, 2.0, 1.0, 0.5, 0.2, 0.1, 0.0);

  /** A gap that is exactly on a target may be computed just above it. */
  private static final double NOISE = 1 + 1e-9;

  private Targets() {}

  /** The percentage of all these runs' targets that they had reached after so many evaluations. */
  public static double reached(List<ScoredRun> runs, double evaluations) {
    double sum = 0;
    for (ScoredRun run : runs) {
      BigDecimal known = run.optimum().best();
      double best = known == null ? Double.NaN : known.doubleValue();
      double excess = run.summary().objectivesByEvaluation().at(evaluations) - best;
      sum += reached(Gap.share(excess, run.optimum().scale(best)));
    }
    return sum / runs.size();
  }

  /** The percentage of the targets that a gap meets; 0 for NaN. */
  static double reached(double gap) {
    int count = 0;
    while (count < GAPS.size() && gap <= GAPS.get(count) * NOISE) {
      count++;
    }
    return 100.0 * count / GAPS.size();
  }
}
