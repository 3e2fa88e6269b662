package dtctp.campaigns.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

/**
 * Sees when a child waits for its standard input while this process waits for the child's output.
 * Only Linux shows that; elsewhere it never sees one.
 */
public final class PipeDeadlock {
  private static final String ACTIVE = "active";
  private static final double FIRST_PAUSE = 0.01;
  private static final double LONGEST_PAUSE = 0.25;

  private final ProcessTree tree;
  private final Set<String> olderPipes = ownPipes();
  private final double start = Threads.now();
  private double nextLook = FIRST_PAUSE;
  private boolean suspected;

  /** Make it just before the child starts. */
  public PipeDeadlock(ProcessTree tree) {
    this.tree = tree;
  }

  /**
   * Cheap to call often. The condition must hold before and after two looks in a row, since bytes
   * may be passing between processes during one.
   */
  public boolean isSeenWhile(BooleanSupplier condition) {
    double elapsed = Threads.now() - start;
    if (!ProcFiles.EXIST || elapsed < nextLook || !condition.getAsBoolean()) {
      return false;
    }
    boolean before = suspected;
    suspected = allPipesAreAwaited();
    nextLook = elapsed + (suspected ? FIRST_PAUSE : Math.min(elapsed, LONGEST_PAUSE));
    return before && suspected && condition.getAsBoolean();
  }

  private boolean allPipesAreAwaited() {
    List<String> waits = new ArrayList<>();
    tree.members(ProcessHandle.current()).forEach(member -> waits.addAll(waits(member)));
    if (waits.isEmpty() || waits.contains(ACTIVE)) {
      return false;
    }
    // In this order: whatever the child wrote before it began to wait has then been dealt with.
    waits.addAll(waits(ProcessHandle.current()));
    return ownPipes().stream().allMatch(pipe -> olderPipes.contains(pipe) || waits.contains(pipe));
  }

  private static Set<String> ownPipes() {
    ProcessHandle self = ProcessHandle.current();
    return ProcFiles.list(self, "fd").stream()
        .map(fd -> ProcFiles.link(self, "fd/" + fd))
        .filter(file -> file.startsWith("pipe:"))
        .collect(Collectors.toSet());
  }

  /** For each thread, the pipe that it waits to read, or that it will go on by itself. */
  private static List<String> waits(ProcessHandle process) {
    List<String> waits = new ArrayList<>();
    for (String thread : ProcFiles.list(process, "task")) {
      String place = ProcFiles.read(process, "task/" + thread + "/wchan");
      // The number of a system call and its arguments, or "running".
      String[] call = ProcFiles.read(process, "task/" + thread + "/syscall").split(" ", -1);
      if (call.length < 2 || place.contains("nanosleep")) {
        waits.add(ACTIVE);
      } else if (place.matches(".*pipe_(read|wait).*") && call[1].matches("0x\\p{XDigit}{1,7}")) {
        waits.add(ProcFiles.link(process, "fd/" + Integer.decode(call[1])));
      }
    }
    return waits;
  }
}
