package dtctp.campaigns.running;

import dtctp.campaigns.store.Interference;
import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.ProcessorUse;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Task;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** The console's line about a run that did not simply give an answer. */
final class RunNotes {
  private static final int LONGEST_MESSAGE = 400;

  private RunNotes() {}

  static Optional<String> fault(Run run) {
    if (run.unanswered()) {
      return Optional.of(line("no answer", run, firstAndLastLine(run.message())));
    }
    return run.outcome() == Outcome.DONE
        ? Optional.empty()
        : Optional.of(line(run.outcome(), run, firstAndLastLine(run.message())));
  }

  /** For a run that lost time. */
  static String interference(Run run, String consequence) {
    ProcessorUse use = Objects.requireNonNull(run.processorUse());
    String cause = run.interference() == Interference.STARVED ? " to other work" : "";
    return line(
        run.interference(),
        run,
        "it lost %s of %s%s; %s"
            .formatted(
                DurationText.text(use.lostSeconds()),
                DurationText.text(run.seconds()),
                cause,
                consequence));
  }

  private static String line(Object heading, Run run, String text) {
    Task task = run.task();
    return "%s: %s on %s, %s, seed %s: %s"
        .formatted(
            heading,
            task.solver().label(),
            task.instance().name(),
            task.question().model(),
            task.seed(),
            text);
  }

  /** Leaves out the lines between, since a traceback gives its cause in its last line. */
  private static String firstAndLastLine(String message) {
    if (message.length() <= LONGEST_MESSAGE) {
      return message;
    }
    List<String> lines = message.lines().toList();
    String first = "%.300s".formatted(lines.get(0));
    return first
        + (lines.size() == 1 ? " ..." : " ... %.300s".formatted(lines.get(lines.size() - 1)));
  }
}
