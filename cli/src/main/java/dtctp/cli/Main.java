package dtctp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.core.InputException;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code dtctp} command. */
@Command(
    name = "dtctp",
    description = "Solves and benchmarks the robust discrete time-cost trade-off problem.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final List<String> COMMANDS =
      List.of(
          "Solve",
          "Evaluate",
          "Curve",
          "Simulate",
          "Inspect",
          "Convert",
          "Generate",
          "Export",
          "Paper",
          "Campaign",
          "Report",
          "Bench");

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    PrintWriter out =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8)));
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    System.exit(run(out, err, args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine line = new CommandLine(new Main());
    for (String name : COMMANDS) {
      try {
        line.addSubcommand(
            name.toLowerCase(Locale.ROOT), Class.forName("dtctp.cli." + name + "Command"));
      } catch (ClassNotFoundException e) {
        // Not every command is written yet.
      }
    }
    line.setOut(out).setErr(err).setExpandAtFiles(false);
    line.setExecutionExceptionHandler(
        (failure, command, parsed) -> {
          if (failure instanceof InputException) {
            err.println("error: " + failure.getMessage());
            return ExitStatus.BAD_INPUT;
          }
          failure.printStackTrace(err);
          return ExitStatus.OWN_FAILURE;
        });
    int status = line.execute(args);
    out.flush();
    err.flush();
    return status;
  }
}
