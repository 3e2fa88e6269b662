package dtctp.campaigns.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.campaigns.process.Threads;
import dtctp.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Times the lines of an outside solver's output, and picks those that may be JSON, in bounded
 * memory.
 */
final class SolverOutput {
  private static final int LONGEST_LINE_MIB = 64;
  private static final int QUOTED_BYTES = 200;

  /** A thread that sleeps can take longer to wake than a solver takes for its next request. */
  private static final double AWAKE_SECONDS = 200e-6;

  /**
   * @param whole whether it had a line end
   */
  record Line(double seconds, String text, boolean whole) {}

  private final InputStream stream;
  private final double start;
  private final byte[] buffer = new byte[1 << 16];
  private int position;
  private int filled;
  private double filledAt;
  private boolean brisk;
  private byte[] line = new byte[QUOTED_BYTES];
  private int length;
  private volatile String lastLine = "";

  SolverOutput(InputStream stream, double start) {
    this.stream = stream;
    this.start = start;
  }

  /**
   * Waits for the next line that starts with a brace; null at the end of the output.
   *
   * @throws InputException if a request is too long to hold
   */
  @Nullable Line next() {
    while (position < filled || fill()) {
      while (length == 0 && position < filled && (buffer[position] & 0xFF) <= ' ') {
        position++;
      }
      int from = position;
      while (position < filled && buffer[position] != '\n' && buffer[position] != '\r') {
        position++;
      }
      append(from, position - from);
      Line ended = position < filled ? endLine(true) : null;
      if (ended != null) {
        return ended;
      }
    }
    return endLine(false);
  }

  /** Its start; empty if there was none. */
  String lastLine() {
    return lastLine;
  }

  private boolean fill() {
    position = 0;
    double since = Threads.now();
    try {
      while (brisk && stream.available() == 0 && Threads.now() - since < AWAKE_SECONDS) {
        giveWay();
      }
      filled = stream.read(buffer);
    } catch (IOException killed) {
      filled = -1;
    }
    filledAt = Threads.now() - start;
    brisk = start + filledAt - since < AWAKE_SECONDS;
    return filled > 0;
  }

  private void append(int from, int count) {
    boolean isJson = count > 0 && (length == 0 ? buffer[from] : line[0]) == '{';
    int kept = Math.min(count, (isJson ? LONGEST_LINE_MIB << 20 : QUOTED_BYTES) - length);
    if (isJson && kept < count && quoted().contains("\"evaluate\"")) {
      throw new InputException(
          "a request is longer than %s MiB; send smaller batches".formatted(LONGEST_LINE_MIB));
    }
    if (kept > 0) {
      if (length + kept > line.length) {
        line = Arrays.copyOf(line, Math.max(length + kept, 2 * line.length));
      }
      System.arraycopy(buffer, from, line, length, kept);
      length += kept;
    }
  }

  private @Nullable Line endLine(boolean whole) {
    if (length == 0) {
      return null;
    }
    lastLine = quoted();
    Line ended =
        line[0] == '{' ? new Line(filledAt, new String(line, 0, length, UTF_8), whole) : null;
    length = 0;
    return ended;
  }

  private String quoted() {
    return new String(line, 0, Math.min(length, QUOTED_BYTES), UTF_8);
  }

  @SuppressWarnings(
      "ThreadPriorityCheck") // only speed depends on it, where the solver needs this core
  private static void giveWay() {
    Thread.yield();
  }
}
