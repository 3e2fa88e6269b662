package dtctp.core;

import java.math.BigDecimal;

/** What one choice of modes costs and takes, whether it is on time or not. */
public final class Evaluation {
  private final BigDecimal objective;
  private final BigDecimal makespan;
  private final BigDecimal lateness;

  Evaluation(BigDecimal objective, BigDecimal makespan, BigDecimal lateness) {
    this.objective = objective;
    this.makespan = makespan;
    this.lateness = lateness;
  }

  /**
   * The checker's objective, if the modes are on time. Late modes are priced as if their makespan
   * were the deadline, which is only a guide for a search.
   */
  public BigDecimal objective() {
    return objective;
  }

  public BigDecimal makespan() {
    return makespan;
  }

  /** By how much, in sum, the modes miss the deadline and the dates before it. */
  public BigDecimal lateness() {
    return lateness;
  }

  public boolean isOnTime() {
    return lateness.signum() == 0;
  }

  @Override
  public String toString() {
    return "objective %s, makespan %s, lateness %s"
        .formatted(objective.toPlainString(), makespan.toPlainString(), lateness.toPlainString());
  }
}
