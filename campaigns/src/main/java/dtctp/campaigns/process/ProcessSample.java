package dtctp.campaigns.process;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

/**
 * What the system tells of one process at one moment. Only Linux tells more than {@code
 * cpuSeconds}. A process that is gone has used nothing.
 *
 * @param childrenCpuSeconds of the children that have ended and that it has waited for
 * @param queuedSeconds for each thread id, how long the thread has been ready to run but not
 *     running
 * @param stopped whether a signal such as SIGSTOP holds it
 */
public record ProcessSample(
    double cpuSeconds,
    double childrenCpuSeconds,
    Map<String, Double> queuedSeconds,
    boolean stopped) {
  /** The kernel's USER_HZ. */
  private static final double TICKS_PER_SECOND = 100;

  /** Where utime, stime, cutime and cstime start in proc(5)'s stat, counted from the state. */
  private static final int TIMES = 11;

  public static ProcessSample of(ProcessHandle process) {
    String stat = ProcFiles.read(process, "stat");
    // The name before these fields is in parentheses, and may itself hold any character.
    String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
    if (fields.length < TIMES + 4) {
      Duration cpu = process.info().totalCpuDuration().orElse(Duration.ZERO);
      return new ProcessSample(cpu.toNanos() / 1e9, 0, Map.of(), false);
    }
    return new ProcessSample(
        seconds(fields, TIMES), seconds(fields, TIMES + 2), queued(process), fields[0].equals("T"));
  }

  private static double seconds(String[] fields, int user) {
    return (Long.parseLong(fields[user]) + Long.parseLong(fields[user + 1])) / TICKS_PER_SECOND;
  }

  private static Map<String, Double> queued(ProcessHandle process) {
    Map<String, Double> seconds = new HashMap<>();
    for (String thread : ProcFiles.threads(process)) {
      String[] fields = ProcFiles.read(process, "task/" + thread + "/schedstat").split(" ", -1);
      if (fields.length > 2) {
        seconds.put(thread, Long.parseLong(fields[1]) / 1e9);
      }
    }
    return seconds;
  }
}
