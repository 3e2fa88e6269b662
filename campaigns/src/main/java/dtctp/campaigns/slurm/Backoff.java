package dtctp.campaigns.slurm;

import dtctp.core.InputException;
import java.util.function.Consumer;

/** The growing pauses between the attempts of one Slurm command, each with its reason told. */
final class Backoff {
  /** Long enough for a controller to restart. */
  private static final double PATIENCE_SECONDS = 900;

  /** An error that is not known to pass gets these few, in case it does. */
  private static final int ATTEMPTS_ON_ANY_ERROR = 3;

  private static final long LONGEST_PAUSE_SECONDS = 60;

  private final SubmitHost host;
  private final Consumer<String> notes;
  private final double start;
  private int attempts;
  private long pause = 1;

  Backoff(SubmitHost host, Consumer<String> notes) {
    this.host = host;
    this.notes = notes;
    this.start = host.now();
  }

  /** Pauses after a failed attempt, or throws if another would be in vain. */
  void await(String command, String error) {
    attempts++;
    if (SlurmError.of(error) == SlurmError.NO_ANSWER
        ? host.now() - start > PATIENCE_SECONDS
        : attempts >= ATTEMPTS_ON_ANY_ERROR) {
      throw new InputException(
          ("%s failed: %s\nAny jobs already submitted go on. Mend that and repeat the command,"
                  + " which waits for them")
              .formatted(command, error));
    }
    notes.accept("%s failed, trying again in %s s: %s".formatted(command, pause, error));
    host.pause((double) pause);
    pause = Math.min(2 * pause, LONGEST_PAUSE_SECONDS);
  }
}
