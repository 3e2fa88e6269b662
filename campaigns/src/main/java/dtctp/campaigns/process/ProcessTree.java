package dtctp.campaigns.process;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Every process that stems from one worker. A process whose parent has died is no longer a
 * descendant, so those once seen are remembered, and on Linux all are known by an inherited
 * environment variable as well.
 */
public final class ProcessTree {
  private static final int MOST_ROUNDS = 100;

  private final String mark;
  private final Set<ProcessHandle> known = new HashSet<>();
  private final Set<ProcessHandle> strangers = everyProcess();
  private boolean ended;

  /**
   * Make this before the first member starts: no older process is ever examined.
   *
   * @param mark the name of an environment variable that only this tree has
   */
  public ProcessTree(String mark) {
    this.mark = mark + "=";
  }

  /** Starts a member, unless the tree has been ended. */
  public synchronized Process start(ProcessBuilder command) throws IOException {
    if (ended) {
      throw new IOException("the campaign is ending");
    }
    return command.start();
  }

  /** Kills all but the head, and lets no other start. */
  public synchronized void end(ProcessHandle head) {
    ended = true;
    kill(head);
  }

  /** The living members, without the head. */
  public synchronized List<ProcessHandle> members(ProcessHandle head) {
    if (head.isAlive()) {
      head.descendants().forEach(known::add);
    }
    if (ProcFiles.EXIST) {
      Set<ProcessHandle> present = everyProcess();
      strangers.retainAll(present);
      present.removeAll(strangers);
      present.removeAll(known);
      present.forEach(this::classify);
    }
    known.removeIf(member -> member.equals(head) || !member.isAlive() || isZombie(member));
    return List.copyOf(known);
  }

  /** Kills all but the head, again and again in case they were starting others. */
  public void kill(ProcessHandle head) {
    for (int round = 0; round < MOST_ROUNDS; round++) {
      List<ProcessHandle> members = members(head);
      if (members.isEmpty()) {
        return;
      }
      members.forEach(ProcessHandle::destroyForcibly);
      Threads.pause(0.005);
    }
  }

  private void classify(ProcessHandle process) {
    String environment = ProcFiles.read(process, "environ");
    if (environment.contains(mark)) {
      known.add(process);
    } else if (!environment.isEmpty()) { // It is empty for a moment while a program loads.
      strangers.add(process);
    }
  }

  private static boolean isZombie(ProcessHandle process) {
    String status = ProcFiles.read(process, "status");
    return status.contains("\nState:\tZ") && status.contains("\nThreads:\t1\n");
  }

  private static Set<ProcessHandle> everyProcess() {
    return ProcessHandle.allProcesses().collect(Collectors.toCollection(HashSet::new));
  }
}
