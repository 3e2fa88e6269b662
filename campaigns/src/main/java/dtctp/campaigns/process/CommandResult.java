package dtctp.campaigns.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;

/** What a short command printed, and whether it could be started and succeeded. */
public record CommandResult(boolean ok, String out, String error) {
  public static CommandResult of(List<String> command) {
    return of(new ProcessBuilder(command));
  }

  public static CommandResult of(ProcessBuilder command) {
    try {
      Process process = command.start();
      process.getOutputStream().close();
      OutputTail error = new OutputTail(process.getErrorStream());
      String out = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      return new CommandResult(process.onExit().join().exitValue() == 0, out, error.last());
    } catch (IOException e) {
      return new CommandResult(false, "", String.valueOf(e.getMessage()));
    }
  }
}
