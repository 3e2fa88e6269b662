package dtctp.instances.reading;

import dtctp.core.InputException;
import java.util.Objects;
import java.util.function.Supplier;

/** A fault whose message already starts with its place. */
public final class FileFault extends InputException {
  private static final long serialVersionUID = 1L;

  public FileFault(String place, String message) {
    super(place + ": " + message);
  }

  private FileFault(String message, Throwable cause) {
    super(message, cause);
  }

  public FileFault followedBy(String lines) {
    return new FileFault(getMessage() + lines, Objects.requireNonNullElse(getCause(), this));
  }

  /** Does the work, and gives this place to a fault that has none. */
  public static <T> T placed(String place, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw at(place, e);
    }
  }

  /** The same fault with this place, unless it has one. */
  public static FileFault at(String place, InputException fault) {
    return fault instanceof FileFault placed
        ? placed
        : new FileFault(place + ": " + fault.getMessage(), fault);
  }
}
