package dtctp.campaigns.running;

import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.Task;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;

/** A place for one run at a time. It keeps its workers warm from run to run. */
final class JobSlot {
  /** The worker only checks an outside solver's answers, and is not charged to its limit. */
  private static final long CHECKING_HEAP_MIB = 2048;

  private static final long LEAST_HEAP_MIB = 32;

  private final CampaignPaths paths;
  private final Map<Long, WorkerProcess> workerOfHeap = new HashMap<>();
  private final Set<String> unwarmable = new HashSet<>();
  private boolean closed;

  JobSlot(CampaignPaths paths) {
    this.paths = paths;
  }

  RunEnding run(Task task, RunBuilder builder) {
    boolean outside = task.solver().outside();
    long memory = task.limits().memoryMib();
    WorkerProcess worker =
        worker(outside ? CHECKING_HEAP_MIB : Math.max(LEAST_HEAP_MIB, memory * 3 / 4));
    RunMonitor monitor = new RunMonitor(worker, task, builder);
    boolean warmUp = !unwarmable.contains(task.solver().base());
    RunEnding ending = monitor.watch(warmUp);
    if (outside) {
      worker.killDescendants();
    } else if (ending.outcome() != Outcome.DONE || worker.ownMib() > memory / 2) {
      // The next run must inherit neither a failure's state nor memory that was never given back.
      worker.kill();
    }
    if (monitor.endedInWarmUp() && unwarmable.add(task.solver().base())) {
      return run(task, builder);
    }
    return warmUp ? ending : new RunEnding(ending.outcome(), ending.message() + "\n(no warm-up)");
  }

  /** Kills the workers. Any thread may call it. */
  synchronized void close() {
    closed = true;
    workerOfHeap.values().forEach(WorkerProcess::kill);
  }

  private synchronized WorkerProcess worker(long heapMib) {
    if (closed) {
      throw new CancellationException("the campaign is ending");
    }
    WorkerProcess worker = workerOfHeap.get(heapMib);
    if (worker == null || !worker.isAlive()) {
      if (worker != null) {
        worker.kill();
      }
      worker = WorkerProcess.start(paths, heapMib);
      workerOfHeap.put(heapMib, worker);
    }
    return worker;
  }
}
