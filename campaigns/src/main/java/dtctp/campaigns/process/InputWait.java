package dtctp.campaigns.process;

import java.util.regex.Pattern;

/**
 * Guesses whether the children of this process wait for input, although all that they wrote has
 * been read. Where the system does not show what threads wait for, the guess is yes after a second.
 */
public final class InputWait {
  private static final double FIRST_PAUSE = 0.01;
  private static final double LONGEST_PAUSE = 0.25;
  private static final double BLIND_SECONDS = 1;

  /** Where Linux keeps a thread that reads a pipe, or that watches several files. */
  private static final Pattern READING = Pattern.compile("pipe_(read|wait)|poll|select");

  private final ProcessTree tree;
  private final String reader;
  private final double start = Threads.now();
  private double nextLook = FIRST_PAUSE;
  private boolean shown;
  private boolean suspected;

  /** Takes the name of the thread that reads their output, of at most 15 letters. */
  public InputWait(ProcessTree tree, String reader) {
    this.tree = tree;
    this.reader = reader;
  }

  /**
   * Cheap to call often. It takes two looks in a row, since bytes may be on their way during one.
   */
  public boolean isLikely() {
    double elapsed = Threads.now() - start;
    if (elapsed < nextLook) {
      return false;
    }
    boolean before = suspected;
    // In this order: whatever they wrote before they began to wait has then been dealt with.
    boolean childrenWait = childrenWait();
    boolean readerWaits = readerWaits();
    shown |= readerWaits;
    suspected = shown ? childrenWait && readerWaits : elapsed > BLIND_SECONDS;
    nextLook = elapsed + (suspected ? FIRST_PAUSE : Math.min(elapsed, LONGEST_PAUSE));
    return before && suspected;
  }

  private boolean childrenWait() {
    boolean reading = false;
    for (ProcessHandle child : tree.members(ProcessHandle.current())) {
      for (String thread : ProcFiles.threads(child)) {
        if (ProcFiles.read(child, "task/" + thread + "/status").contains("\nState:\tR")) {
          return false;
        }
        reading |= isReading(child, thread);
      }
    }
    return reading;
  }

  private boolean readerWaits() {
    ProcessHandle self = ProcessHandle.current();
    return ProcFiles.threads(self).stream()
        .anyMatch(
            thread ->
                ProcFiles.read(self, "task/" + thread + "/comm").strip().equals(reader)
                    && isReading(self, thread));
  }

  private static boolean isReading(ProcessHandle process, String thread) {
    return READING.matcher(ProcFiles.read(process, "task/" + thread + "/wchan")).find();
  }
}
