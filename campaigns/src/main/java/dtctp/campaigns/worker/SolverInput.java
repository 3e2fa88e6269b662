package dtctp.campaigns.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.campaigns.process.Threads;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The replies on their way to an outside solver, in order. At most one thread at a time writes, so
 * a solver that does not read holds up only that one.
 */
final class SolverInput {
  /** A solver that is this far behind is taken not to read at all, and gets no more replies. */
  private static final long MOST_UNREAD_BYTES = 64 << 20;

  private final OutputStream stream;
  private final Queue<byte[]> waiting = new ArrayDeque<>();
  private long waitingBytes;
  private boolean ended;
  private double writingSince = Double.NaN;

  SolverInput(OutputStream stream) {
    this.stream = stream;
  }

  synchronized void add(String reply) {
    ended |= waitingBytes > MOST_UNREAD_BYTES;
    if (!ended) {
      waiting.add(reply.getBytes(UTF_8));
      waitingBytes += reply.length();
    }
  }

  /** Writes all that waits, unless another thread is doing so. */
  void flush() {
    for (byte[] reply = take(false); reply != null; reply = take(true)) {
      try {
        stream.write(reply);
        stream.flush();
      } catch (IOException gone) {
        abandon();
      }
    }
  }

  /** Whether a write has lasted longer than this. */
  synchronized boolean isBlockedFor(double seconds) {
    return Threads.now() - writingSince > seconds;
  }

  /** Gives the solver the end of its input, after the replies so far. */
  void end() {
    synchronized (this) {
      ended = true;
    }
    flush();
  }

  private void close() {
    try {
      stream.close();
    } catch (IOException gone) {
      // Nobody is left to tell.
    }
  }

  private synchronized void abandon() {
    ended = true;
    waiting.clear();
  }

  private synchronized byte @Nullable [] take(boolean isWriter) {
    if (!isWriter && !Double.isNaN(writingSince)) {
      return null;
    }
    byte[] reply = waiting.poll();
    if (reply == null && ended) {
      close();
    }
    waitingBytes -= reply == null ? 0 : reply.length;
    writingSince = reply == null ? Double.NaN : Threads.now();
    return reply;
  }
}
