package dtctp.core.solving;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkerPoolTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void doesEachJobOnce(int threads) {
    try (WorkerPool<Object> pool = new WorkerPool<>(threads, Object::new)) {
      for (int jobs = 0; jobs < 100; jobs++) {
        int[] done = new int[jobs];
        pool.run(jobs, (workspace, number) -> done[number]++);
        int[] once = new int[jobs];
        Arrays.fill(once, 1);
        assertArrayEquals(once, done);
      }
    }
  }

  @Test
  void aHelpersFailureReachesTheCallerAndNoThreadStays() throws InterruptedException {
    Thread caller = Thread.currentThread();
    Set<Thread> helpers = ConcurrentHashMap.newKeySet();
    Phaser oneJobEach = new Phaser(3);
    try (WorkerPool<Object> pool = new WorkerPool<>(3, Object::new)) {
      CompletionException failure =
          assertThrows(
              CompletionException.class,
              () ->
                  pool.run(
                      3,
                      (workspace, number) -> {
                        oneJobEach.arriveAndAwaitAdvance();
                        if (!Thread.currentThread().equals(caller)) {
                          helpers.add(Thread.currentThread());
                          throw new IllegalStateException("broken");
                        }
                      }));
      assertEquals("broken", failure.getCause().getMessage());
    }
    assertEquals(2, helpers.size());
    for (Thread helper : helpers) {
      helper.join(60_000);
      assertFalse(helper.isAlive());
    }
  }
}
