package dtctp.campaigns.running;

import dtctp.campaigns.store.Run;

/** Counts finished runs, and those among them that need a look. */
final class RunTally {
  int finished;
  int failed;
  private int unanswered;
  int lostTime;
  int retriable;

  /** Whether {@code --retry-failed} makes it again. */
  static boolean isRetriable(Run run) {
    // An outside solver may have lacked a licence or a file. One of ours would do the same again.
    return run.outcome().failed()
        || run.lostTime()
        || (run.unanswered() && run.task().solver().outside());
  }

  void add(Run run) {
    finished++;
    failed += run.outcome().failed() ? 1 : 0;
    unanswered += run.unanswered() ? 1 : 0;
    lostTime += run.lostTime() ? 1 : 0;
    retriable += isRetriable(run) ? 1 : 0;
  }

  /** The counts other than failures that are not 0, each after a comma. */
  String remarks() {
    return (unanswered == 0 ? "" : ", " + unanswered + " without an answer")
        + (lostTime == 0 ? "" : ", " + lostTime + " suspended or starved");
  }
}
