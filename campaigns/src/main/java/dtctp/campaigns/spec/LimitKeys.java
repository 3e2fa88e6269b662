package dtctp.campaigns.spec;

import dtctp.campaigns.store.RunLimits;
import java.util.List;
import java.util.function.UnaryOperator;

/** The keys that limit a run. The top level, a group and a solver may each set them. */
final class LimitKeys {
  static final List<String> KEYS =
      List.of("time_limit", "work_limit", "stall", "threads", "memory_limit");
  static final RunLimits DEFAULTS = new RunLimits(null, null, null, 1, 4096);
  private static final int MOST_THREADS = 4096;

  private LimitKeys() {}

  /** The limits with those that the table sets in their place, once for each of its time limits. */
  static List<RunLimits> override(List<RunLimits> limits, SpecTable table) {
    List<RunLimits> result = limits;
    for (String key : KEYS) {
      if (table.has(key)) {
        List<String> values =
            key.equals("time_limit")
                ? table.list(key)
                : List.of(table.<String>one(key, text -> text));
        List<UnaryOperator<RunLimits>> setters =
            table.at(key, () -> values.stream().map(value -> setter(key, value)).toList());
        result =
            result.stream()
                .flatMap(before -> setters.stream().map(setter -> setter.apply(before)))
                .distinct()
                .toList();
      }
    }
    return result;
  }

  /** Checks the value now, and sets it later. */
  static UnaryOperator<RunLimits> setter(String key, String value) {
    switch (key) {
      case "time_limit" -> {
        double seconds = SpecNumbers.seconds(value);
        return l -> new RunLimits(seconds, l.work(), l.stall(), l.threads(), l.memoryMib());
      }
      case "work_limit" -> {
        long work = SpecNumbers.count(value, Long.MAX_VALUE);
        return l -> new RunLimits(l.seconds(), work, l.stall(), l.threads(), l.memoryMib());
      }
      case "stall" -> {
        long stall = SpecNumbers.count(value, Long.MAX_VALUE);
        return l -> new RunLimits(l.seconds(), l.work(), stall, l.threads(), l.memoryMib());
      }
      case "threads" -> {
        int threads = (int) SpecNumbers.count(value, MOST_THREADS);
        return l -> new RunLimits(l.seconds(), l.work(), l.stall(), threads, l.memoryMib());
      }
      default -> {
        long memory = SpecNumbers.mebibytes(value);
        return l -> new RunLimits(l.seconds(), l.work(), l.stall(), l.threads(), memory);
      }
    }
  }
}
