package dtctp.benchmarks.running.campaign;

import dtctp.benchmarks.store.Outcome;
import dtctp.benchmarks.store.Task;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** A place for one run at a time. It keeps its workers warm from run to run. */
final class Slot {
  /** The worker only checks an outside solver's answers, and is not charged to its limit. */
  private static final long CHECKING_HEAP_MIB = 2048;

  private static final long LEAST_HEAP_MIB = 32;

  private final Workplace place;
  private final Map<Long, Worker> workerOfHeap = new HashMap<>();
  private final Set<String> unwarmable = new HashSet<>();
  private boolean closed;

  Slot(Workplace place) {
    this.place = place;
  }

  Ending run(Task task, Findings findings) {
    boolean outside = task.solver().outside();
    long memory = task.limits().memoryMib();
    Worker worker = worker(outside ? CHECKING_HEAP_MIB : Math.max(LEAST_HEAP_MIB, memory * 3 / 4));
    Watchdog watchdog = new Watchdog(worker, task, findings);
    boolean warmUp = !unwarmable.contains(task.solver().base());
    Ending ending = watchdog.watch(warmUp);
    if (outside) {
      worker.killFamily();
    } else if (ending.outcome() != Outcome.DONE || worker.ownMib() > memory / 2) {
      // The next run must inherit neither a failure's state nor memory that was never given back.
      worker.kill();
    }
    if (watchdog.endedInWarmUp() && unwarmable.add(task.solver().base())) {
      return run(task, findings);
    }
    return warmUp ? ending : new Ending(ending.outcome(), ending.message() + "\n(no warm-up)");
  }

  /** Kills the workers. Any thread may call it. */
  synchronized void close() {
    closed = true;
    workerOfHeap.values().forEach(Worker::kill);
  }

  private synchronized Worker worker(long heapMib) {
    if (closed) {
      throw new CancellationException("the campaign is ending");
    }
    Worker worker = workerOfHeap.get(heapMib);
    if (worker == null || !worker.isAlive()) {
      if (worker != null) {
        worker.kill();
      }
      worker = Worker.start(place, heapMib);
      workerOfHeap.put(heapMib, worker);
    }
    return worker;
  }
}
