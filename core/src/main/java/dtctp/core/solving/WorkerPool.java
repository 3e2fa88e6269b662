package dtctp.core.solving;

import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Threads that each own a workspace and share out numbered jobs. The caller is one of them. */
public final class WorkerPool<W> implements AutoCloseable {
  /** Threads that sleep between short jobs wake late, and often on each other's core. */
  private static final long AWAKE_NANOS = 5_000_000;

  private final W own;
  private final Phaser meetings;
  private volatile Consumer<W> share = workspace -> {};
  private volatile @Nullable Throwable failure;

  public WorkerPool(int threads, Supplier<W> workspace) {
    List<W> workspaces = Stream.generate(workspace).limit(threads).toList();
    own = workspaces.get(0);
    meetings = new Phaser(threads);
    for (W other : workspaces.subList(1, threads)) {
      Thread helper = new Thread(() -> help(other), "dtctp-pool");
      helper.setDaemon(true);
      helper.start();
    }
  }

  /** Returns when all are done. A job's outcome must not depend on which workspace it gets. */
  public void run(int jobs, ObjIntConsumer<W> job) {
    AtomicInteger next = new AtomicInteger();
    share =
        workspace -> {
          for (int number = next.getAndIncrement();
              number < jobs;
              number = next.getAndIncrement()) {
            job.accept(workspace, number);
          }
        };
    meet();
    share.accept(own);
    meet();
    if (failure != null) {
      throw new CompletionException(failure);
    }
  }

  private void help(W workspace) {
    while (meet()) {
      try {
        share.accept(workspace);
      } catch (RuntimeException | Error e) {
        failure = e;
      }
      meet();
    }
  }

  /** Waits for all the threads, and says whether the pool is still open. */
  private boolean meet() {
    int phase = meetings.arrive();
    long since = System.nanoTime();
    while (phase >= 0 && meetings.getPhase() == phase && System.nanoTime() - since < AWAKE_NANOS) {
      giveWay();
    }
    return meetings.awaitAdvance(phase) >= 0;
  }

  @SuppressWarnings("ThreadPriorityCheck") // only speed depends on it, with more threads than cores
  private static void giveWay() {
    Thread.yield();
  }

  @Override
  public void close() {
    meetings.forceTermination();
  }
}
