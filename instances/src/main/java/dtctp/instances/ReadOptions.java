package dtctp.instances;

import dtctp.core.InputException;
import dtctp.instances.reading.ReadSettings;
import java.util.List;
import java.util.function.Consumer;

/** What a file cannot say for itself. Immutable. */
public final class ReadOptions {
  final ReadSettings settings;
  final Consumer<String> warnings;

  private ReadOptions(ReadSettings settings, Consumer<String> warnings) {
    this.settings = settings;
    this.warnings = warnings;
  }

  /** Everything is detected, and warnings are dropped. */
  public static ReadOptions defaults() {
    return new ReadOptions(ReadSettings.NONE, warning -> {});
  }

  /** The keys of {@link #with}: the command line's reading flags without their leading dashes. */
  public static List<String> keys() {
    return ReadSettings.KEYS;
  }

  /**
   * Sets one option, as in {@code with("uncertainty", "20%")}.
   *
   * @throws InputException on an unknown key or a value that does not suit it
   */
  public ReadOptions with(String key, String value) {
    return new ReadOptions(settings.with(key, value), warnings);
  }

  /** Sends each warning about a file, such as a mode that looks mistyped, to the listener. */
  public ReadOptions onWarning(Consumer<String> listener) {
    return new ReadOptions(settings, listener);
  }
}
