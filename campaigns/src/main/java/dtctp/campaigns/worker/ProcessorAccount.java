package dtctp.campaigns.worker;

import dtctp.campaigns.store.ProcessorUse;

/**
 * Divides a run's clock, interval by interval, into time that the solver had and time that it was
 * denied. Little processor time proves nothing, since a solver may sleep. So a loss needs evidence:
 * a stopped process, a worker that missed its own samples, or threads in the scheduler's queue.
 */
final class ProcessorAccount {
  static final double INTERVAL_SECONDS = 0.2;

  /** A worker that is idle for longer than this between two samples was not merely asleep. */
  private static final double LONGEST_IDLE_SECONDS = 1.75 * INTERVAL_SECONDS;

  /**
   * What happened between two samples, in seconds.
   *
   * @param cpu processor time of the solver
   * @param queued how long its threads were ready but not running, summed over them
   * @param workerBusy processor and queue time of the worker, which takes the samples
   * @param stopped whether one of the solver's processes was stopped at the end
   */
  record Interval(double seconds, double cpu, double queued, double workerBusy, boolean stopped) {}

  private final int threads;
  private final boolean neverSleeps;
  private double seconds;
  private double cpu;
  private double suspended;
  private double starved;

  /**
   * @param threads how many cores the run is entitled to
   * @param neverSleeps whether the solver is known to compute all the time. Whatever it did not get
   *     was then denied, even where the system shows no queue, as when a hypervisor takes the core
   */
  ProcessorAccount(int threads, boolean neverSleeps) {
    this.threads = threads;
    this.neverSleeps = neverSleeps;
  }

  void add(Interval interval) {
    double idle = interval.seconds() - interval.workerBusy();
    double held = 0;
    if (idle > LONGEST_IDLE_SECONDS) {
      held = idle;
    } else if (interval.stopped()) {
      held = Math.max(0, interval.seconds() - interval.cpu() - interval.queued());
    }
    double open = interval.seconds() - held;
    // A solver that starts more threads than it has cores queues behind itself, which is no loss.
    double denied = Math.min(interval.queued(), threads * open - interval.cpu());
    if (denied > 0) {
      double threadsReady = Math.max(1, (interval.cpu() + denied) / open);
      starved += denied / threadsReady;
    }
    seconds += interval.seconds();
    cpu += interval.cpu();
    suspended += held;
  }

  ProcessorUse total() {
    double unused = neverSleeps ? seconds - suspended - cpu : 0;
    return new ProcessorUse(rounded(cpu), rounded(suspended), rounded(Math.max(starved, unused)));
  }

  private static double rounded(double seconds) {
    return Math.rint(seconds * 1e3) / 1e3;
  }
}
