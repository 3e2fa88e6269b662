package dtctp.instances.reading;

import dtctp.core.InputException;

/** A fault whose message already starts with its place. */
public final class FileFault extends InputException {
  private static final long serialVersionUID = 1L;

  public FileFault(String place, String message) {
    super(place + ": " + message);
  }

  private FileFault(String place, InputException cause) {
    super(place + ": " + cause.getMessage(), cause);
  }

  /** The same fault with this place, unless it has one. */
  public static FileFault at(String place, InputException fault) {
    return fault instanceof FileFault placed ? placed : new FileFault(place, fault);
  }
}
