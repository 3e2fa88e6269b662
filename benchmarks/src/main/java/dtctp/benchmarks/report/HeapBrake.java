package dtctp.benchmarks.report;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/**
 * Keeps the process small during work that makes gigabytes of garbage and keeps little. Left alone,
 * the JVM would rather take a quarter of the machine's memory than collect more often.
 */
final class HeapBrake {
  private static final long LEAST_LIMIT = 320L << 20;
  private static final long PERIOD_MILLIS = 20;

  private long limit = LEAST_LIMIT;

  private HeapBrake() {}

  @SuppressWarnings("FutureReturnValueIgnored") // the check has no result and cannot fail
  static <T> T during(Supplier<T> work) {
    ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    try {
      timer.scheduleWithFixedDelay(new HeapBrake()::check, 0, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
      return work.get();
    } finally {
      timer.shutdownNow();
    }
  }

  private void check() {
    if (used() > limit) {
      System.gc();
      limit = Math.max(LEAST_LIMIT, 2 * used());
    }
  }

  private static long used() {
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
