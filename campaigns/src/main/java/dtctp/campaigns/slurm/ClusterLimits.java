package dtctp.campaigns.slurm;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The most that a job may ask for.
 *
 * @param arraySize elements in an array
 * @param nodes each kind of node in the chosen partitions; empty if Slurm shows none
 */
record ClusterLimits(int arraySize, List<NodeKind> nodes) {
  static final String SINFO_FORMAT = "%P %m %l %c %Z";
  static final long UNLIMITED = Long.MAX_VALUE;

  private static final int DEFAULT_ARRAY_SIZE = 1001;
  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
  private static final Pattern SINFO_ROW =
      Pattern.compile(
          "(\\S+?)(\\*?) (\\d{1,18})\\S* (\\S+)(?: (\\d{1,9})\\S*)?(?: (\\d{0,9})\\S*)?");
  private static final Pattern TIME =
      Pattern.compile("(?:(\\d{1,9})-)?(\\d{1,9})(?::(\\d{1,9}))?(?::(\\d{1,9}))?");

  /**
   * @param memoryMib 1 or less if the nodes were given no size, and Slurm hands out no memory
   * @param minutes the partition's time limit
   * @param cpus hyperthreads, where there are any
   */
  record NodeKind(String partition, long memoryMib, long minutes, long cpus, long cores) {
    boolean hasMemorySize() {
      return memoryMib > 1;
    }
  }

  /**
   * @param config what {@code scontrol show config} prints
   * @param sinfo what {@code sinfo} prints in {@link #SINFO_FORMAT}
   * @param partitions the chosen ones; empty for the default one
   */
  static ClusterLimits parse(String config, String sinfo, List<String> partitions) {
    int arraySize =
        ARRAY_LIMIT
            .matcher(config)
            .results()
            .mapToInt(limit -> Integer.parseInt(limit.group(1)))
            .min()
            .orElse(DEFAULT_ARRAY_SIZE);
    List<NodeKind> nodes = new ArrayList<>();
    for (String line : sinfo.lines().toList()) {
      Matcher row = SINFO_ROW.matcher(line.strip());
      if (row.matches()
          && (partitions.isEmpty() ? !row.group(2).isEmpty() : partitions.contains(row.group(1)))) {
        long cpus = row.group(5) == null ? UNLIMITED : number(row.group(5));
        nodes.add(
            new NodeKind(
                row.group(1),
                number(row.group(3)),
                minutes(row.group(4)),
                cpus,
                cpus / Math.max(1, number(row.group(6)))));
      }
    }
    return new ClusterLimits(arraySize, nodes);
  }

  /** Reads Slurm's M, M:S, H:M:S, D-H, D-H:M and D-H:M:S. 0 and any word mean no limit. */
  static long minutes(String limit) {
    Matcher time = TIME.matcher(limit);
    if (!time.matches()) {
      return UNLIMITED;
    }
    boolean hasHours = time.group(1) != null || time.group(4) != null;
    long hours = number(time.group(1)) * 24 + (hasHours ? number(time.group(2)) : 0);
    long minutes = hours * 60 + number(time.group(hasHours ? 3 : 2));
    long roundedUp = minutes + (number(time.group(hasHours ? 4 : 3)) + 59) / 60;
    return roundedUp == 0 ? UNLIMITED : roundedUp;
  }

  private static long number(@Nullable String digits) {
    return digits == null || digits.isEmpty() ? 0 : Long.parseLong(digits);
  }
}
