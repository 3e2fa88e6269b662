package dtctp.campaigns.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;

/** Drains a process's output, so that it never blocks, and keeps only the end. */
public final class OutputTail {
  private static final int KEPT_BYTES = 1500;

  private final byte[] kept = new byte[KEPT_BYTES];
  private final Thread reader;
  private int length;

  public OutputTail(InputStream stream) {
    reader = Threads.start("tail", () -> drain(stream));
  }

  /** The last output of a process that has ended. */
  public String last() {
    Threads.join(reader, 1);
    synchronized (this) {
      return new String(kept, 0, length, UTF_8).strip();
    }
  }

  public synchronized void clear() {
    length = 0;
  }

  private void drain(InputStream stream) {
    byte[] buffer = new byte[1 << 16];
    try (stream) {
      for (int count = stream.read(buffer); count >= 0; count = stream.read(buffer)) {
        append(buffer, count);
      }
    } catch (IOException e) {
      // Killing a process closes its streams.
    }
  }

  private synchronized void append(byte[] buffer, int count) {
    int added = Math.min(count, KEPT_BYTES);
    int staying = Math.min(length, KEPT_BYTES - added);
    System.arraycopy(kept, length - staying, kept, 0, staying);
    System.arraycopy(buffer, count - added, kept, staying, added);
    length = staying + added;
  }
}
