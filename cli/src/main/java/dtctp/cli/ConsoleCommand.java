package dtctp.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that prints its result, and its warnings apart. It returns its exit status. */
abstract class ConsoleCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  PrintWriter console() {
    return spec.commandLine().getOut();
  }

  PrintWriter err() {
    return spec.commandLine().getErr();
  }

  /** Prints a command's whole answer. */
  int answer(String text) {
    console().print(text);
    return ExitStatus.ANSWER;
  }
}
