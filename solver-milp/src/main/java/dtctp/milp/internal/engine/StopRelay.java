package dtctp.milp.internal.engine;

import dtctp.core.Search;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Carries {@link Search#isOver} into a native solver, which cannot ask for itself. */
final class StopRelay {
  private static final long POLL_NANOS = 10_000_000;

  private boolean finished;

  private StopRelay() {}

  /**
   * Returns what {@code solve} does. Once the search is over, {@code interrupt} is called again and
   * again, because a solver forgets a request that comes before it starts; never after the return.
   */
  static <T> T guard(Search search, Runnable interrupt, Supplier<T> solve) {
    StopRelay relay = new StopRelay();
    Thread thread =
        new Thread(
            () -> {
              do {
                LockSupport.parkNanos(POLL_NANOS);
              } while (relay.poll(search, interrupt));
            },
            "dtctp-stop-relay");
    thread.setDaemon(true);
    thread.start();
    try {
      return solve.get();
    } finally {
      relay.finish();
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
