package dtctp.core;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The outcome of one solve. */
public final class Result {
  private final Status status;
  private final @Nullable Solution solution;
  private final @Nullable BigDecimal bound;
  private final double seconds;
  private final long work;
  private final List<Progress> trace;

  Result(
      Status status,
      @Nullable Solution solution,
      @Nullable BigDecimal bound,
      double seconds,
      long work,
      List<Progress> trace) {
    this.status = status;
    this.solution = solution;
    this.bound = bound;
    this.seconds = seconds;
    this.work = work;
    this.trace = List.copyOf(trace);
  }

  public Status status() {
    return status;
  }

  public Optional<Solution> solution() {
    return Optional.ofNullable(solution);
  }

  /** A proven lower bound on the optimum. */
  public Optional<BigDecimal> bound() {
    return Optional.ofNullable(bound);
  }

  /** The solver's wall time, without the final check. */
  public double seconds() {
    return seconds;
  }

  /** The work spent, in the solver's own unit. */
  public long work() {
    return work;
  }

  /** Every improvement of the objective or the bound, in order. */
  public List<Progress> trace() {
    return trace;
  }

  @Override
  public String toString() {
    return "%s: %s, bound %s"
        .formatted(
            status, solution == null ? "no solution" : solution, bound == null ? "none" : bound);
  }
}
