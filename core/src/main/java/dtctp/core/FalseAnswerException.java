package dtctp.core;

/** A solver's claim did not pass the checker: the solver is at fault, not the input. */
public final class FalseAnswerException extends IllegalStateException {
  private static final long serialVersionUID = 1L;

  /** For the suite's own modules. */
  public FalseAnswerException(String message) {
    super(message);
  }
}
