package dtctp.campaigns.store;

import java.util.Locale;

/** How a run ended, apart from what it found. */
public enum Outcome {
  DONE,
  /** It had to be killed. What it found within the limit still counts. */
  TIMEOUT,
  /** It died or passed its memory limit. What it found before still counts. */
  CRASHED,
  /** An answer failed the checker. Nothing that it found counts. */
  INVALID,
  /** The solver does not serve the model. */
  UNSUPPORTED;

  public boolean failed() {
    return this != DONE && this != UNSUPPORTED;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
