package dtctp.benchmarks.analysis.comparison;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Grouping that keeps the order of first appearance, so that a report is repeatable. */
public final class Grouping {
  private Grouping() {}

  public static <K, T> Map<K, List<T>> by(Collection<T> items, Function<T, K> key) {
    return items.stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
  }
}
