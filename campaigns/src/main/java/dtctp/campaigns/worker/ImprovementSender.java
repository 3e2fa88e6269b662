package dtctp.campaigns.worker;

import dtctp.campaigns.process.Threads;
import dtctp.campaigns.store.Task;
import dtctp.core.Progress;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the improvements that count while the solver runs, so that they survive its death. A
 * burst is sent as one event, which keeps the cost on the solver's thread small.
 */
final class ImprovementSender implements AutoCloseable {
  private static final double INTERVAL = 0.05;

  private final Task task;
  private final Consumer<WorkerEvent> events;
  private final List<Progress> points = new ArrayList<>();
  private List<Integer> modes = List.of();
  private List<Integer> sentModes = List.of();
  private @Nullable BigDecimal claimedBound;
  private boolean claimIsNew;
  private double sentAt = Double.NEGATIVE_INFINITY;
  private volatile boolean closed;

  ImprovementSender(Task task, Consumer<WorkerEvent> events) {
    this.task = task;
    this.events = events;
    Threads.start(
        "improvements",
        () -> {
          while (!closed) {
            Threads.pause(INTERVAL);
            flush();
          }
        });
  }

  synchronized void improved(Progress point, List<Integer> best) {
    if (closed || point.seconds() > GracePeriods.lastReport(task)) {
      return;
    }
    double seconds = Math.min(Math.rint(point.seconds() * 1e6) / 1e6, GracePeriods.limit(task));
    points.add(new Progress(seconds, point.objective(), point.bound()));
    modes = best;
    if (Threads.now() - sentAt >= INTERVAL) {
      flush();
    }
  }

  /** Takes a bound that an outside solver printed in time. */
  synchronized void claimed(BigDecimal bound) {
    if (claimedBound == null || bound.compareTo(claimedBound) > 0) {
      claimedBound = bound;
      claimIsNew = true;
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    flush();
  }

  private synchronized void flush() {
    if (!points.isEmpty() || claimIsNew) {
      List<Integer> changed = modes.equals(sentModes) ? List.of() : modes;
      events.accept(WorkerEvent.improved(List.copyOf(points), changed, claimedBound));
      points.clear();
      claimIsNew = false;
      sentModes = modes;
      sentAt = Threads.now();
    }
  }
}
