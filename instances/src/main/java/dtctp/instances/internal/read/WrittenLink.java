package dtctp.instances.internal.read;

import dtctp.core.LinkType;
import org.jspecify.annotations.Nullable;

/**
 * A link as a cell spells it.
 *
 * @param id the activity at its other end
 * @param type null if the cell names none
 * @param lag a signed number and perhaps its unit; empty if the cell gives none
 */
record WrittenLink(String id, @Nullable LinkType type, String lag) {
  WrittenLink(String id) {
    this(id, null, "");
  }

  boolean isBare() {
    return type == null && lag.isEmpty();
  }
}
