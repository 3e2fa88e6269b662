package dtctp.benchmarks.analysis.comparison;

import java.math.BigDecimal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What becomes of the bound that an outside solver claims, which nothing can certify. */
public enum BoundClaim {
  NONE,
  /** A checked answer lies below it. */
  REFUTED,
  /** No known answer lies below it. */
  STANDS,
  /** It stands and meets the run's own answer: a claim of optimality. */
  PROOF;

  /** Outside solvers compute in floating point, so a claim may miss by this share and this much. */
  private static final double RELATIVE_NOISE = 1e-9;

  private static final double ABSOLUTE_NOISE = 1e-6;

  static BoundClaim of(
      @Nullable BigDecimal claimed, @Nullable BigDecimal objective, @Nullable BigDecimal best) {
    if (claimed == null) {
      return NONE;
    }
    if (best != null && isClearlyBelow(best, claimed)) {
      return REFUTED;
    }
    boolean meets =
        objective != null
            && best != null
            && objective.compareTo(best) == 0
            && !isClearlyBelow(claimed, objective);
    return meets ? PROOF : STANDS;
  }

  public boolean stands() {
    return this == STANDS || this == PROOF;
  }

  private static boolean isClearlyBelow(BigDecimal value, BigDecimal other) {
    double noise = ABSOLUTE_NOISE + RELATIVE_NOISE * Math.abs(value.doubleValue());
    return other.subtract(value).doubleValue() > noise;
  }

  @Override
  public String toString() {
    return this == NONE ? "" : name().toLowerCase(Locale.ROOT);
  }
}
