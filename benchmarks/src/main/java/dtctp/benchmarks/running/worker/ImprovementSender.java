package dtctp.benchmarks.running.worker;

import dtctp.benchmarks.running.process.Threads;
import dtctp.benchmarks.store.Task;
import dtctp.core.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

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
  private double sentAt = Double.NEGATIVE_INFINITY;
  private volatile boolean closed;

  ImprovementSender(Task task, Consumer<WorkerEvent> events) {
    this.task = task;
    this.events = events;
    Threads.start(
        "reporter",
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

  @Override
  public synchronized void close() {
    closed = true;
    flush();
  }

  private synchronized void flush() {
    if (!points.isEmpty()) {
      List<Integer> changed = modes.equals(sentModes) ? List.of() : modes;
      events.accept(
          new WorkerEvent(WorkerEvent.Kind.IMPROVED, 0, 0, List.copyOf(points), changed, ""));
      points.clear();
      sentModes = modes;
      sentAt = Threads.now();
    }
  }
}
