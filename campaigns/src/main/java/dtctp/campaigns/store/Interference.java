package dtctp.campaigns.store;

import java.util.Locale;

/** What kept a run from using its time, through no fault of the solver. */
public enum Interference {
  NONE,
  /** Its processes were stopped while its clock ran, as by Ctrl-Z or a scheduler's preemption. */
  SUSPENDED,
  /** It was ready to compute, and other work had the processors. */
  STARVED;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
