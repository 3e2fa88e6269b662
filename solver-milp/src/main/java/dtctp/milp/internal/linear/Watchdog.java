package dtctp.milp.internal.linear;

import dtctp.core.Search;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Carries {@link Search#isOver} into a native solver, which cannot ask for itself. */
public final class Watchdog {
  private static final long POLL_NANOS = 10_000_000;

  private boolean finished;

  private Watchdog() {}

  /**
   * Returns what {@code solve} does. Once the search is over, {@code interrupt} is called again and
   * again, because a solver forgets a request that comes before it starts; never after the return.
   */
  public static <T> T guard(Search search, Runnable interrupt, Supplier<T> solve) {
    Watchdog watchdog = new Watchdog();
    Thread thread =
        new Thread(
            () -> {
              do {
                LockSupport.parkNanos(POLL_NANOS);
              } while (watchdog.poll(search, interrupt));
            },
            "dtctp-watchdog");
    thread.setDaemon(true);
    thread.start();
    try {
      return solve.get();
    } finally {
      watchdog.finish();
      LockSupport.unpark(thread);
    }
  }

  private synchronized boolean poll(Search search, Runnable interrupt) {
    if (!finished && search.isOver()) {
      interrupt.run();
    }
    return !finished;
  }

  private synchronized void finish() {
    finished = true;
  }
}
