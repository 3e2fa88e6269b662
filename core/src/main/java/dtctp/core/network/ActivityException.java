package dtctp.core.network;

import dtctp.core.InputException;

/** A fault of one activity, which a reader can trace back to a line of its file. */
public final class ActivityException extends InputException {
  private static final long serialVersionUID = 1L;

  /** The activity's index in file order, from 0. */
  public final int position;

  public ActivityException(int position, String message) {
    super(message);
    this.position = position;
  }
}
