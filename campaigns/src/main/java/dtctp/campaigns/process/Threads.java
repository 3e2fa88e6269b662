package dtctp.campaigns.process;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Background threads and waiting. An interrupt ends a wait with a cancellation. */
public final class Threads {
  /** A wait that can be interrupted. */
  public interface Wait {
    void run() throws InterruptedException;
  }

  private Threads() {}

  public static Thread start(String name, Runnable body) {
    Thread thread = new Thread(body, name);
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  public static void pause(double seconds) {
    await(() -> Thread.sleep(Math.round(seconds * 1e3)));
  }

  public static void join(Thread thread, double seconds) {
    await(() -> thread.join(Math.round(seconds * 1e3)));
  }

  public static void await(Wait wait) {
    try {
      wait.run();
    } catch (InterruptedException e) {
      throw cancellation();
    }
  }

  /** The queue's next item, or null if none comes in time. */
  public static <T> @Nullable T poll(BlockingQueue<T> queue, double seconds) {
    try {
      return queue.poll(Math.round(seconds * 1e9), TimeUnit.NANOSECONDS);
    } catch (InterruptedException e) {
      throw cancellation();
    }
  }

  /** Seconds from an arbitrary start, on a clock that is never set. */
  public static double now() {
    return System.nanoTime() / 1e9;
  }

  private static CancellationException cancellation() {
    Thread.currentThread().interrupt();
    return new CancellationException("interrupted");
  }
}
