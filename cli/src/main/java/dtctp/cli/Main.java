package dtctp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.benchmarks.analysis.bestknown.ContradictionException;
import dtctp.campaigns.store.Provenance;
import dtctp.core.FalseAnswerException;
import dtctp.core.InputException;
import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code dtctp} command. */
@Command(
    name = "dtctp",
    description = "Solves and benchmarks the robust discrete time-cost trade-off problem.",
    mixinStandardHelpOptions = true,
    version = "dtctp " + Provenance.VERSION,
    scope = ScopeType.INHERIT)
public final class Main {
  private static final List<Map.Entry<String, Class<?>>> COMMANDS =
      List.of(
          Map.entry("solve", SolveCommand.class),
          Map.entry("evaluate", EvaluateCommand.class),
          Map.entry("curve", CurveCommand.class),
          Map.entry("simulate", SimulateCommand.class),
          Map.entry("inspect", InspectCommand.class),
          Map.entry("convert", ConvertCommand.class),
          Map.entry("generate", GenerateCommand.class),
          Map.entry("export", ExportCommand.class),
          Map.entry("paper", PaperCommand.class),
          Map.entry("campaign", CampaignCommand.class),
          Map.entry("report", ReportCommand.class),
          Map.entry("library", LibraryCommand.class),
          Map.entry("bench", BenchCommand.class),
          Map.entry("completion", CompletionCommand.class));

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    // No option has these types, and loading their converters slows start-up.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    PrintWriter out =
        new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8)));
    PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, UTF_8), true);
    System.exit(run(out, err, args));
  }

  static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      return commandLine(args.length == 0 ? "" : args[0])
          .registerConverter(BigDecimal.class, new Decimal())
          .registerConverter(TimeOrDate.class, TimeOrDate::of)
          .registerConverter(Rate.class, Rate::of)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setParameterExceptionHandler((failure, words) -> badUsage(failure, err))
          .setExecutionExceptionHandler((failure, command, parsed) -> failed(failure, err))
          .execute(args);
    } catch (OutOfMemoryError e) {
      err.println("error: out of memory; allow more, for example with DTCTP_OPTS=-Xmx8g");
      return ExitStatus.OWN_FAILURE;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Has only the wanted command, if there is one of that name: reading them all slows start-up. */
  static CommandLine commandLine(String wanted) {
    boolean known = COMMANDS.stream().anyMatch(command -> command.getKey().equals(wanted));
    CommandLine line = new CommandLine(new Main());
    for (Map.Entry<String, Class<?>> command : COMMANDS) {
      if (!known || command.getKey().equals(wanted)) {
        line.addSubcommand(command.getKey(), command.getValue());
      }
    }
    return line;
  }

  private static int badUsage(ParameterException failure, PrintWriter err) {
    CommandLine command = failure.getCommandLine();
    err.println("error: " + failure.getMessage());
    if (!command.getSubcommands().isEmpty()) {
      command.usage(err);
    } else {
      UnmatchedArgumentException.printSuggestions(failure, err);
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitStatus.BAD_INPUT;
  }

  private static int failed(Exception failure, PrintWriter err) {
    if (failure instanceof InputException) {
      err.println("error: " + failure.getMessage());
      return ExitStatus.BAD_INPUT;
    }
    if (failure instanceof FalseAnswerException) {
      err.println("error: the answer failed the checker: " + failure.getMessage());
    } else if (failure instanceof ContradictionException) {
      err.println("error: " + failure.getMessage());
    } else {
      err.println("error: dtctp failed, through no fault of your input. Please report this:");
      failure.printStackTrace(err);
    }
    return ExitStatus.OWN_FAILURE;
  }
}
