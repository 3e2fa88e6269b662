package dtctp.planning;

import dtctp.core.Problem;
import dtctp.core.Progress;

/** Forwards to {@link Wording}. */
public final class AnswerText {
  private AnswerText() {}

  public static String of(Problem problem, Progress progress) {
    return Wording.progress(problem, progress);
  }
}
