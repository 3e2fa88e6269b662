package dtctp.campaigns.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.campaigns.process.Threads;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Times the lines of an outside solver's output, and picks those that may be answers, in bounded
 * memory. It has its own thread, so that checking one line does not delay the time of the next.
 */
final class SolverOutput {
  static final double POLL_SECONDS = 0.005;
  private static final int WAITING_LINES = 64;
  private static final int QUOTED_BYTES = 200;
  private static final Pattern KNOWN_KEY = Pattern.compile("\"(modes|bound|unsupported)\"\\s*:");

  /**
   * @param whole whether it had a line end
   */
  record Line(double seconds, String text, boolean whole) {}

  private final BlockingQueue<Line> lines = new ArrayBlockingQueue<>(WAITING_LINES);
  private final double start;
  private final double limit;
  private final byte[] line;
  private final Thread reader;
  private int length;
  private String previous = "";
  private volatile boolean abandoned;
  private volatile String lastLine = "";
  private volatile double firstLateAnswer = Double.NaN;

  SolverOutput(InputStream output, int activities, double start, double limit) {
    this.start = start;
    this.limit = limit;
    this.line = new byte[(1 << 20) + 16 * activities];
    this.reader = Threads.start("answers", () -> read(output));
  }

  /** The next line that came within the limit, or null if there is none just now. */
  @Nullable Line poll() {
    return Threads.poll(lines, POLL_SECONDS);
  }

  boolean isExhausted() {
    return !reader.isAlive() && lines.isEmpty();
  }

  double secondsPastLimit() {
    return Threads.now() - start - limit;
  }

  /** Lets the reader run to the end of the output with nobody taking lines. */
  void abandon() {
    abandoned = true;
    lines.clear();
  }

  /** For a solver none of whose lines gave modes in time. */
  String whyUnanswered() {
    if (!Double.isNaN(firstLateAnswer)) {
      return String.format(
          Locale.ROOT,
          "its first answer came after %.2f s, past the limit; print and flush each one at once",
          firstLateAnswer);
    }
    return lastLine.isEmpty()
        ? "it printed nothing on standard output"
        : "it printed no line of JSON like {\"modes\": [1, 3, 2]}; its last line was: " + lastLine;
  }

  private void read(InputStream output) {
    byte[] buffer = new byte[1 << 16];
    try (output) {
      for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
        double seconds = Threads.now() - start;
        for (int i = 0; i < count; i++) {
          if (buffer[i] == '\n' || buffer[i] == '\r') {
            endLine(seconds, true);
          } else if (length < line.length && (length > 0 || buffer[i] > ' ')) {
            line[length++] = buffer[i];
          }
        }
      }
      endLine(Threads.now() - start, false);
    } catch (IOException e) {
      // Killing a process closes its streams.
    }
  }

  private void endLine(double seconds, boolean whole) {
    if (length > 0 && !abandoned) {
      lastLine = new String(line, 0, Math.min(length, QUOTED_BYTES), UTF_8);
      if (line[0] == '{') {
        offer(new Line(seconds, new String(line, 0, length, UTF_8), whole));
      }
    }
    length = 0;
  }

  private void offer(Line next) {
    if (next.seconds() > limit) {
      if (Double.isNaN(firstLateAnswer) && next.text().contains("\"modes\"")) {
        firstLateAnswer = next.seconds();
      }
    } else if (!next.text().equals(previous) && KNOWN_KEY.matcher(next.text()).find()) {
      previous = next.text();
      Threads.await(() -> lines.put(next));
    }
  }
}
