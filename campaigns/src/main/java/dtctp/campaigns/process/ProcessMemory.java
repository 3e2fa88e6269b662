package dtctp.campaigns.process;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

/** The resident memory of processes, which includes what native code has taken. */
public final class ProcessMemory {
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+)");
  private static final Pattern PROPORTIONAL = Pattern.compile("(?m)^Pss:\\s*(\\d+)");
  private static final Pattern NUMBER = Pattern.compile("(\\d+)");

  private ProcessMemory() {}

  /**
   * What the processes hold together, a page that they share counting once. That takes a walk over
   * their page tables, so up to {@code harmlessMib} the result may count shared pages repeatedly.
   * Without Linux's files it is what the largest holds, and on Windows 0.
   */
  public static long residentMib(List<ProcessHandle> processes, long harmlessMib) {
    if (!ProcFiles.EXIST) {
      return largestKib(processes) / 1024;
    }
    long sum = processes.stream().mapToLong(ProcessMemory::residentKib).sum() / 1024;
    if (sum <= harmlessMib || processes.size() == 1) {
      return sum;
    }
    // A fork that ends during one pass hands its share to a process that is read later.
    return Math.min(proportionalMib(processes), proportionalMib(processes));
  }

  private static long residentKib(ProcessHandle process) {
    return numbers(RESIDENT, ProcFiles.read(process, "status")).sum();
  }

  private static long proportionalMib(List<ProcessHandle> processes) {
    return processes.stream().mapToLong(ProcessMemory::proportionalKib).sum() / 1024;
  }

  /** The proportional set size: each page divided by the number of processes that map it. */
  private static long proportionalKib(ProcessHandle process) {
    String rollup = ProcFiles.read(process, "smaps_rollup"); // Linux has it from 4.14.
    String maps = rollup.isEmpty() ? ProcFiles.read(process, "smaps") : rollup;
    return maps.isEmpty() ? residentKib(process) : numbers(PROPORTIONAL, maps).sum();
  }

  private static long largestKib(List<ProcessHandle> processes) {
    if (File.separatorChar != '/' || processes.isEmpty()) {
      return 0;
    }
    String ids =
        processes.stream().map(p -> Long.toString(p.pid())).collect(Collectors.joining(","));
    CommandResult ps = CommandResult.of(List.of("ps", "-o", "rss=", "-p", ids));
    return ps.ok() ? numbers(NUMBER, ps.out()).max().orElse(0) : 0;
  }

  private static LongStream numbers(Pattern pattern, String text) {
    return pattern.matcher(text).results().mapToLong(match -> Long.parseLong(match.group(1)));
  }
}
