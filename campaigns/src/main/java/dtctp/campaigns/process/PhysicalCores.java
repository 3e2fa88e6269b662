package dtctp.campaigns.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Counts the cores that this process may use. The JVM counts hyperthreads, and two runs on the
 * threads of one core slow each other down, though each seems to have all its processor time.
 */
public final class PhysicalCores {
  private static final Pattern ALLOWED = Pattern.compile("Cpus_allowed_list:\\s*(\\S+)");
  private static final Pattern RANGE = Pattern.compile("(\\d+)(?:-(\\d+))?");

  private PhysicalCores() {}

  /** Where the system does not tell, every processor of the JVM counts. */
  public static int count() {
    int processors = Runtime.getRuntime().availableProcessors();
    OptionalInt cores =
        System.getProperty("os.name").startsWith("Mac")
            ? onMac()
            : onLinux(
                ProcFiles.read(ProcessHandle.current(), "status"),
                Path.of("/sys/devices/system/cpu"));
    return Math.min(processors, cores.orElse(processors));
  }

  /** The distinct sets of siblings among the processors that a process's status allows it. */
  static OptionalInt onLinux(String status, Path cpuFolder) {
    Matcher allowed = ALLOWED.matcher(status);
    Set<String> cores = new HashSet<>();
    for (MatchResult range :
        RANGE.matcher(allowed.find() ? allowed.group(1) : "").results().toList()) {
      int last = Integer.parseInt(range.group(range.group(2) == null ? 1 : 2));
      for (int cpu = Integer.parseInt(range.group(1)); cpu <= last; cpu++) {
        try {
          cores.add(
              Files.readString(cpuFolder.resolve("cpu" + cpu + "/topology/thread_siblings_list")));
        } catch (IOException offline) {
          // It can run nothing.
        }
      }
    }
    return cores.isEmpty() ? OptionalInt.empty() : OptionalInt.of(cores.size());
  }

  private static OptionalInt onMac() {
    String cores = CommandResult.of(List.of("sysctl", "-n", "hw.physicalcpu")).out();
    return cores.matches("[1-9]\\d{0,5}")
        ? OptionalInt.of(Integer.parseInt(cores))
        : OptionalInt.empty();
  }
}
