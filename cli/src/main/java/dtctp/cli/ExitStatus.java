package dtctp.cli;

/** The exit statuses of the command-line contract. */
final class ExitStatus {
  static final int ANSWER = 0;
  static final int OWN_FAILURE = 1;
  static final int BAD_INPUT = 2;
  static final int INFEASIBLE = 3;
  static final int NO_ANSWER = 4;

  private ExitStatus() {}
}
