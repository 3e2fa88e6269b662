package dtctp.campaigns.worker;

import dtctp.campaigns.process.Threads;
import dtctp.campaigns.store.CurveAnswers;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.store.TracePoint;
import dtctp.core.Progress;
import dtctp.core.curve.Curve;
import dtctp.core.curve.DeadlineAnswer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Passes on the improvements that count while the solver runs, so that they survive its death. A
 * burst is sent as one event, which keeps the cost on the solver's thread small.
 */
final class ImprovementSender implements AutoCloseable {
  private static final double INTERVAL = 0.05;

  private final Task task;
  private final Consumer<WorkerEvent> events;
  private final List<TracePoint> points = new ArrayList<>();
  private final SortedMap<Integer, DeadlineAnswer> answers = new TreeMap<>();
  private List<Integer> modes = List.of();
  private List<Integer> sentModes = List.of();
  private @Nullable BigDecimal claimedBound;
  private boolean claimIsNew;
  private LongSupplier evaluations = () -> 0;
  private @Nullable Long sentEvaluations;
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

  /** Sends this count with each improvement, and whenever it has grown. */
  synchronized void counting(LongSupplier evaluations) {
    this.evaluations = evaluations;
  }

  synchronized void improved(Progress point, List<Integer> best) {
    if (closed || point.seconds() > GracePeriods.lastReport(task)) {
      return;
    }
    double seconds = Math.min(Math.rint(point.seconds() * 1e6) / 1e6, GracePeriods.limit(task));
    points.add(new TracePoint(seconds, point.objective(), point.bound(), evaluations()));
    modes = best;
    if (Threads.now() - sentAt >= INTERVAL) {
      flush();
    }
  }

  /** Passes on each improvement of a curve that comes in time by this clock, in seconds. */
  void follow(Curve curve, DoubleSupplier clock) {
    curve.onProgress(
        k -> {
          if (clock.getAsDouble() <= GracePeriods.lastReport(task)) {
            improved(k, curve.answer(k));
          }
        });
  }

  private synchronized void improved(int deadline, DeadlineAnswer answer) {
    answers.put(deadline, answer);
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
    flush();
    closed = true;
  }

  private synchronized void flush() {
    if (closed) {
      return;
    }
    Long spent = evaluations();
    if (!points.isEmpty()
        || !answers.isEmpty()
        || claimIsNew
        || !Objects.equals(spent, sentEvaluations)) {
      List<Integer> changed = modes.equals(sentModes) ? List.of() : modes;
      events.accept(
          WorkerEvent.improved(
              List.copyOf(points),
              changed,
              claimedBound,
              spent,
              new CurveAnswers(List.copyOf(answers.values()))));
      answers.clear();
      sentEvaluations = spent;
      points.clear();
      claimIsNew = false;
      sentModes = modes;
      sentAt = Threads.now();
    }
  }

  private @Nullable Long evaluations() {
    long spent = evaluations.getAsLong();
    return spent > 0 || task.limits().evaluations() != null ? spent : null;
  }
}
