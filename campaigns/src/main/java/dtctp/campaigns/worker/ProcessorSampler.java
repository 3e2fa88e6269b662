package dtctp.campaigns.worker;

import dtctp.campaigns.process.ProcessSample;
import dtctp.campaigns.process.ProcessTree;
import dtctp.campaigns.process.Threads;
import dtctp.campaigns.store.Task;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Measures a run's use of the processors from when it is made until it is closed. It tells the
 * campaign after each sample, so that a run that is killed has its figures too.
 */
final class ProcessorSampler implements AutoCloseable {
  /**
   * The counters at one moment.
   *
   * @param cpu of the solver, with all that it has started
   * @param queued by thread of the solver
   */
  private record Counters(
      double time, ProcessSample worker, double cpu, Map<String, Double> queued, boolean stopped) {}

  private final boolean outside;
  private final boolean ownSolver;
  private final ProcessTree tree;
  private final Consumer<WorkerEvent> events;
  private final ProcessorAccount account;
  private Counters last;
  private double mostCpu;
  private volatile DoubleSupplier servedSeconds = () -> 0;
  private volatile boolean closed;

  /**
   * @param ownSolver whether it is one of the suite's, which neither sleep nor start processes
   */
  ProcessorSampler(Task task, boolean ownSolver, ProcessTree tree, Consumer<WorkerEvent> events) {
    this.outside = task.solver().outside();
    this.ownSolver = ownSolver;
    this.tree = tree;
    this.events = events;
    this.account = new ProcessorAccount(task.limits().threads(), ownSolver);
    this.last = read();
    this.mostCpu = last.cpu();
    Threads.start(
        "sampler",
        () -> {
          while (!closed) {
            Threads.pause(ProcessorAccount.INTERVAL_SECONDS);
            sample();
          }
        });
  }

  /**
   * Counts this processor time as the solver's. It would otherwise seem starved by its own
   * evaluations.
   */
  void include(DoubleSupplier servedSeconds) {
    this.servedSeconds = servedSeconds;
  }

  @Override
  public synchronized void close() {
    sample();
    closed = true;
  }

  private synchronized void sample() {
    if (closed) {
      return;
    }
    Counters now = read();
    // The sum falls when a process ends that none of the tree waits for.
    double cpu = Math.max(0, now.cpu() - mostCpu);
    mostCpu += cpu;
    double workerBusy =
        now.worker().cpuSeconds()
            - last.worker().cpuSeconds()
            + growth(last.worker().queuedSeconds(), now.worker().queuedSeconds());
    account.add(
        new ProcessorAccount.Interval(
            now.time() - last.time(),
            cpu,
            growth(last.queued(), now.queued()),
            workerBusy,
            now.stopped()));
    last = now;
    events.accept(WorkerEvent.measured(account.total()));
  }

  private Counters read() {
    double time = Threads.now();
    ProcessSample worker = ProcessSample.of(ProcessHandle.current());
    double cpu =
        worker.childrenCpuSeconds() + (outside ? servedSeconds.getAsDouble() : worker.cpuSeconds());
    Map<String, Double> queued = new HashMap<>(outside ? Map.of() : worker.queuedSeconds());
    boolean stopped = false;
    for (ProcessHandle member : startedProcesses()) {
      ProcessSample sample = ProcessSample.of(member);
      cpu += sample.cpuSeconds() + sample.childrenCpuSeconds();
      queued.putAll(sample.queuedSeconds());
      stopped |= sample.stopped();
    }
    return new Counters(time, worker, cpu, queued, stopped);
  }

  /** Parents first, so that a child that ends meanwhile is not counted in its parent again. */
  private List<ProcessHandle> startedProcesses() {
    return ownSolver
        ? List.of()
        : tree.members(ProcessHandle.current()).stream()
            .sorted(Comparator.comparingLong(ProcessHandle::pid))
            .toList();
  }

  private static double growth(Map<String, Double> before, Map<String, Double> after) {
    double sum = 0;
    for (Map.Entry<String, Double> thread : after.entrySet()) {
      sum += Math.max(0, thread.getValue() - before.getOrDefault(thread.getKey(), 0.0));
    }
    return sum;
  }
}
