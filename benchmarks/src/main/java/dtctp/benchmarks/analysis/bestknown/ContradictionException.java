package dtctp.benchmarks.analysis.bestknown;

/** A checked answer lies below a bound that was called proven, so no gap can be trusted. */
public final class ContradictionException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  public ContradictionException(String message) {
    super(message);
  }
}
