package dtctp.benchmarks.running.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dtctp.benchmarks.running.process.Threads;
import dtctp.benchmarks.store.Json;
import dtctp.core.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Picks the answers out of an outside solver's output, in bounded memory. It has its own thread, so
 * that checking one line does not delay the time of the next.
 */
final class AnswerLines {
  private static final int WAITING_LINES = 64;
  private static final Pattern ANSWER = Pattern.compile("\\s*\\{.*\"modes\"\\s*:", Pattern.DOTALL);

  /**
   * @param whole whether it had a line end, which it lacks if the solver died in mid-line
   */
  record Line(double seconds, String text, boolean whole) {
    /** The modes; nothing if the line turns out to be no answer. */
    Optional<List<Integer>> modes() {
      JsonNode list;
      try {
        list = Json.MAPPER.readTree(text).path("modes");
      } catch (JsonProcessingException e) {
        if (whole) {
          throw malformed();
        }
        return Optional.empty();
      }
      if (list.isMissingNode()) {
        return Optional.empty();
      }
      List<Integer> modes = new ArrayList<>();
      for (JsonNode mode : list) {
        if (!list.isArray() || !mode.canConvertToInt() || !mode.canConvertToExactIntegral()) {
          throw malformed();
        }
        modes.add(mode.intValue());
      }
      return Optional.of(modes);
    }

    private InputException malformed() {
      return new InputException(
          "this line is not of the form {\"modes\": [1, 3, 2]}: %.200s".formatted(text));
    }
  }

  private final BlockingQueue<Line> lines = new ArrayBlockingQueue<>(WAITING_LINES);
  private final double start;
  private final double limit;
  private final byte[] line;
  private final Thread reader;
  private int length;
  private String previous = "";
  private volatile boolean abandoned;

  AnswerLines(InputStream output, int activities, double start, double limit) {
    this.start = start;
    this.limit = limit;
    this.line = new byte[(1 << 20) + 16 * activities];
    this.reader = Threads.start("answers", () -> read(output));
  }

  /** The next line that came within the limit, or null if there is none just now. */
  @Nullable Line poll() {
    return Threads.poll(lines, 0.005);
  }

  boolean isExhausted() {
    return !reader.isAlive() && lines.isEmpty();
  }

  /** Lets the reader run to the end of the output with nobody taking lines. */
  void abandon() {
    abandoned = true;
    lines.clear();
  }

  private void read(InputStream output) {
    byte[] buffer = new byte[1 << 16];
    try (output) {
      for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
        double seconds = Threads.now() - start;
        for (int i = 0; i < count && seconds <= limit; i++) {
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
    if (length > 0 && line[0] == '{' && seconds <= limit && !abandoned) {
      String text = new String(line, 0, length, UTF_8);
      if (!text.equals(previous) && ANSWER.matcher(text).lookingAt()) {
        previous = text;
        Threads.await(() -> lines.put(new Line(seconds, text, whole)));
      }
    }
    length = 0;
  }
}
