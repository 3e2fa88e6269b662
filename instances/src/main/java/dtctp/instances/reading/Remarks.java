package dtctp.instances.reading;

import dtctp.core.io.Phrases;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Remarks that each concern some activities, gathered so that each is made once. */
public final class Remarks {
  private final Map<String, Set<String>> ids = new LinkedHashMap<>();

  public void add(String remark, String id) {
    ids.computeIfAbsent(remark, none -> new LinkedHashSet<>()).add(id);
  }

  public void sendTo(Consumer<String> warnings) {
    ids.forEach((remark, some) -> warnings.accept(remark + " (" + Phrases.some(some) + ")"));
  }
}
