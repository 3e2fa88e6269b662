package dtctp.campaigns.spec;

import dtctp.campaigns.store.RunLimits;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The keys that limit a run. The top level, a group and a solver may each set them. */
final class LimitKeys {
  static final List<String> KEYS =
      List.of("time_limit", "work_limit", "stall", "evaluations", "threads", "memory_limit");
  static final RunLimits DEFAULTS = new RunLimits(null, null, null, null, 1, 4096);
  private static final List<String> LISTS = List.of("time_limit", "work_limit", "evaluations");
  private static final int MOST_THREADS = 4096;

  private LimitKeys() {}

  /** The limits with those that the table sets in their place, once for each value of a list. */
  static List<RunLimits> override(List<RunLimits> limits, SpecTable table) {
    List<RunLimits> result = limits;
    for (String key : KEYS.stream().filter(table::has).toList()) {
      List<String> values =
          LISTS.contains(key) ? table.list(key) : List.of(table.<String>one(key, text -> text));
      result =
          result.stream()
              .flatMap(before -> values.stream().map(value -> with(before, table, key, value)))
              .distinct()
              .toList();
    }
    return result;
  }

  /** Checks now the limits among a point of the table's grid, and sets them later. */
  static UnaryOperator<RunLimits> setter(SpecTable table, Map<String, String> point) {
    UnaryOperator<RunLimits> setter =
        inherited -> {
          RunLimits limits = inherited;
          for (Map.Entry<String, String> set : point.entrySet()) {
            limits = with(limits, table, set.getKey(), set.getValue());
          }
          return limits;
        };
    var unused = setter.apply(DEFAULTS);
    return setter;
  }

  private static RunLimits with(RunLimits old, SpecTable table, String key, String value) {
    return table.at(
        key,
        () ->
            new RunLimits(
                key.equals("time_limit")
                    ? Double.valueOf(SpecNumbers.seconds(value))
                    : old.seconds(),
                key.equals("work_limit") ? count(value) : old.work(),
                key.equals("stall") ? count(value) : old.stall(),
                key.equals("evaluations") ? count(value) : old.evaluations(),
                key.equals("threads")
                    ? (int) SpecNumbers.count(value, MOST_THREADS)
                    : old.threads(),
                key.equals("memory_limit") ? SpecNumbers.mebibytes(value) : old.memoryMib()));
  }

  private static Long count(String text) {
    return SpecNumbers.count(text, Long.MAX_VALUE);
  }
}
