package dtctp.instances.internal;

import dtctp.core.InputException;
import java.util.List;

/** The reading options. */
public final class ReadSettings {
  public static final ReadSettings NONE = new ReadSettings();
  public static final List<String> KEYS =
      List.of("uncertainty", "encoding", "separator", "decimal", "sheet");

  public ReadSettings with(String key, String value) {
    throw new InputException("the reading option '" + key + "' is not available yet");
  }
}
