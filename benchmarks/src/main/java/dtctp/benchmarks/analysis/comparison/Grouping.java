package dtctp.benchmarks.analysis.comparison;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Grouping that keeps the order of first appearance, so that a report is repeatable. */
public final class Grouping {
  private Grouping() {}

  public static <K, T> Map<K, List<T>> by(Collection<T> items, Function<T, K> key) {
    Map<K, List<T>> groups = new LinkedHashMap<>();
    K last = null;
    List<T> group = List.of();
    for (T item : items) {
      K next = key.apply(item);
      // Neighbours mostly share a key, which is quicker to compare than to hash.
      if (!next.equals(last)) {
        group = groups.computeIfAbsent(next, fresh -> new ArrayList<>());
        last = next;
      }
      group.add(item);
    }
    return groups;
  }
}
