package dtctp.ga.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Threads that each own a workspace and share out numbered jobs. The caller is one of them. */
public final class Crew<W> implements AutoCloseable {
  private final List<W> workspaces;
  private final ExecutorService pool = Executors.newCachedThreadPool();

  public Crew(int threads, Supplier<W> workspace) {
    workspaces = Stream.generate(workspace).limit(threads).toList();
  }

  /** Returns when all are done. A job's outcome must not depend on which workspace it gets. */
  public void run(int jobs, ObjIntConsumer<W> job) {
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (W workspace : workspaces.subList(1, Math.max(1, Math.min(jobs, workspaces.size())))) {
      others.add(CompletableFuture.runAsync(() -> work(workspace, next, jobs, job), pool));
    }
    work(workspaces.get(0), next, jobs, job);
    others.forEach(CompletableFuture::join);
  }

  private void work(W workspace, AtomicInteger next, int jobs, ObjIntConsumer<W> job) {
    for (int number = next.getAndIncrement(); number < jobs; number = next.getAndIncrement()) {
      job.accept(workspace, number);
    }
  }

  @Override
  public void close() {
    pool.shutdown();
  }
}
