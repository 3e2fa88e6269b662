package dtctp.benchmarks.running.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;

/** What a short command printed, and whether it could be started and succeeded. */
public record Reply(boolean ok, String out, String error) {
  public static Reply to(List<String> command) {
    try {
      Process process = new ProcessBuilder(command).start();
      process.getOutputStream().close();
      Tail error = new Tail(process.getErrorStream());
      String out = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return new Reply(process.onExit().join().exitValue() == 0, out, error.last());
    } catch (IOException e) {
      return new Reply(false, "", String.valueOf(e.getMessage()));
    }
  }
}
