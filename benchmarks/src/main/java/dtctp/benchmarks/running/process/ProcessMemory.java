package dtctp.benchmarks.running.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The resident memory of processes, which includes what native code has taken. */
public final class ProcessMemory {
  static final boolean HAS_PROC = Files.exists(Path.of("/proc/self/status"));
  private static final Pattern PROC_LINE = Pattern.compile("VmRSS:\\s*(\\d+)");
  private static final Pattern PS_LINE = Pattern.compile("(\\d+)");

  private ProcessMemory() {}

  /** The sum over the processes; 0 on Windows, where the JDK cannot tell. */
  public static long residentMib(List<ProcessHandle> processes) {
    if (HAS_PROC) {
      return sum(
          PROC_LINE,
          processes.stream()
              .map(p -> ProcessTree.procFile(p, "status"))
              .collect(Collectors.joining()));
    }
    if (File.separatorChar != '/' || processes.isEmpty()) {
      return 0;
    }
    String ids =
        processes.stream().map(p -> Long.toString(p.pid())).collect(Collectors.joining(","));
    CommandResult reply = CommandResult.to(List.of("ps", "-o", "rss=", "-p", ids));
    return reply.ok() ? sum(PS_LINE, reply.out()) : 0;
  }

  private static long sum(Pattern kibibytes, String text) {
    return kibibytes.matcher(text).results().mapToLong(m -> Long.parseLong(m.group(1))).sum()
        / 1024;
  }
}
