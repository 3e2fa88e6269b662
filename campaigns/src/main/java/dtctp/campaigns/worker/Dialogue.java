package dtctp.campaigns.worker;

import dtctp.campaigns.process.Threads;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Carries the lines of an outside solver to the referee, and the replies back. One thread does
 * both, since handing over to another would add a wake-up to every evaluation. If a reply blocks
 * because the solver is not reading, a second thread joins in, so the output is always read.
 */
final class Dialogue {
  static final String THREAD = "dialogue";
  private static final double BLOCKED_SECONDS = 0.02;

  private final SolverOutput output;
  private final SolverInput input;
  private final Referee referee;
  private final List<Thread> threads = new CopyOnWriteArrayList<>();
  private final double start;
  private final CountDownLatch ended = new CountDownLatch(1);
  private final AtomicLong lines = new AtomicLong();
  private volatile @Nullable RuntimeException failure;
  private volatile boolean busy;
  private long linesSeen;
  private boolean closedEarly;

  Dialogue(Process solver, Referee referee, double start) {
    this.output = new SolverOutput(solver.getInputStream(), start);
    this.input = new SolverInput(solver.getOutputStream());
    this.referee = referee;
    this.start = start;
    threads.add(Threads.start(THREAD, this::serve));
  }

  /**
   * Waits this long for the end of the output, and says whether it has come.
   *
   * @throws InputException if a line has made the run invalid
   */
  boolean awaitEnd(double seconds) {
    if (threads.size() == 1 && input.isBlockedFor(BLOCKED_SECONDS)) {
      threads.add(Threads.start(THREAD, this::serve));
    }
    Threads.await(() -> ended.await(Math.round(seconds * 1e9), TimeUnit.NANOSECONDS));
    boolean over = ended.getCount() == 0;
    if (failure != null) {
      throw failure;
    }
    return over;
  }

  /** The processor time of its living threads, which work for the solver. */
  double cpuSeconds() {
    ThreadMXBean clocks = ManagementFactory.getThreadMXBean();
    return threads.stream()
            .mapToLong(thread -> Math.max(0, clocks.getThreadCpuTime(thread.getId())))
            .sum()
        / 1e9;
  }

  /** Whether no line has been worked on since the last call. */
  boolean wasSilent() {
    long before = linesSeen;
    linesSeen = lines.get();
    return !busy && linesSeen == before;
  }

  /** Whether the solver's input is open, and it has asked for nothing. */
  boolean isInputUnused() {
    return !closedEarly && !referee.wasAsked();
  }

  void closeUnusedInput() {
    if (isInputUnused()) {
      closedEarly = true;
      input.end();
    }
  }

  /** Whether it has asked for evaluations that could no longer be sent. */
  boolean wasCutOff() {
    return closedEarly && referee.wasAsked();
  }

  String whyUnanswered() {
    return referee.whyUnanswered(output.lastLine());
  }

  private void serve() {
    while (takeLine()) {
      input.flush();
    }
    ended.countDown();
    input.end();
  }

  private synchronized boolean takeLine() {
    try {
      SolverOutput.Line line = failure == null ? output.next() : null;
      if (line == null) {
        return false;
      }
      busy = true;
      String reply = referee.take(line, () -> Threads.now() - start);
      if (reply != null) {
        input.add(reply);
      }
      lines.incrementAndGet();
      busy = false;
      return true;
    } catch (RuntimeException e) {
      failure = e;
      return false;
    }
  }
}
