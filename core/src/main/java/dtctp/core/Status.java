package dtctp.core;

import java.util.Locale;

/** How much a solve has established. */
public enum Status {
  /** The solution's objective equals a proven lower bound. */
  OPTIMAL,
  /** There is a solution, but no proof. */
  FEASIBLE,
  /** It is proven that no choice of modes meets the deadline and the dates. */
  INFEASIBLE,
  /** No solution was found within the limits. */
  UNKNOWN;

  /** The name in JSON and CSV. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
