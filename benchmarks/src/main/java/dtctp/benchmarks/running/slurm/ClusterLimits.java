package dtctp.benchmarks.running.slurm;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The most that a job may ask for: elements in an array, minutes, and memory on a node. */
record ClusterLimits(int arraySize, long minutes, long memoryMib) {
  private static final int DEFAULT_ARRAY_SIZE = 1001;
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
  private static final Pattern PARTITION = Pattern.compile("(\\S+?)(\\*?) (\\d+)\\S* (\\S+)");
  private static final Pattern TIME = Pattern.compile("(?:(\\d+)-)?(?:(\\d+):)?(\\d+):\\d+");

  /**
   * @param config what {@code scontrol show config} prints
   * @param partitions a line for each kind of node: partition, memory and time limit
   * @param chosen the partitions, separated by commas; null for the default one
   */
  static ClusterLimits parse(String config, String partitions, @Nullable String chosen) {
    int arraySize =
        ARRAY_LIMIT
            .matcher(config)
            .results()
            .mapToInt(limit -> Integer.parseInt(limit.group(1)))
            .min()
            .orElse(DEFAULT_ARRAY_SIZE);
    long minutes = Long.MAX_VALUE;
    long memory = 0;
    for (String line : partitions.lines().toList()) {
      Matcher row = PARTITION.matcher(line.strip());
      if (row.matches()
          && (chosen == null
              ? !row.group(2).isEmpty()
              : List.of(chosen.split(",", -1)).contains(row.group(1)))) {
        memory = Math.max(memory, Long.parseLong(row.group(3)));
        minutes = Math.min(minutes, minutes(row.group(4)));
      }
    }
    return new ClusterLimits(arraySize, minutes, memory);
  }

  private static long minutes(String limit) {
    Matcher time = TIME.matcher(limit);
    return time.matches()
        ? (number(time.group(1)) * 24 + number(time.group(2))) * 60 + number(time.group(3))
        : Long.MAX_VALUE;
  }

  private static long number(@Nullable String digits) {
    return digits == null ? 0 : Long.parseLong(digits);
  }
}
