package dtctp.instances.internal.read;

import dtctp.instances.reading.Ids;
import dtctp.instances.reading.Text;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the activity that a link names. */
final class IdIndex {
  private static final Pattern PADDED = Pattern.compile("^0*(\\d+)(?:\\.0+)?$");
  private static final String SEVERAL = "";

  /** Each id under itself, so that all links to an activity share one string. */
  private final Map<String, String> ids = new HashMap<>();

  private final Map<String, String> loose = new HashMap<>();

  IdIndex(Collection<String> ids) {
    ids.forEach(id -> this.ids.put(id, id));
  }

  @Nullable String verbatim(String name) {
    return ids.get(name);
  }

  @Nullable String exact(String name) {
    return verbatim(Ids.fromCell(name));
  }

  /**
   * Also the only id that differs just in case, script or zeros that a spreadsheet adds or drops: 1
   * finds 01, but 1.1 never finds 1.10.
   */
  @Nullable String loose(String name) {
    String exact = exact(name);
    if (exact == null && loose.isEmpty()) {
      ids.keySet().forEach(id -> loose.merge(key(id), id, (first, second) -> SEVERAL));
    }
    String id = exact != null ? exact : loose.getOrDefault(key(name), SEVERAL);
    return id.equals(SEVERAL) ? null : id;
  }

  private static String key(String id) {
    String folded = Text.fold(id);
    return folded.length() < 30 ? PADDED.matcher(folded).replaceFirst("$1") : folded;
  }
}
