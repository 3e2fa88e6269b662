package dtctp.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "inspect", description = "Shows how a project file was understood.")
final class InspectCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ProjectFile file;

  @Override
  public Integer call() {
    CommandLine line = spec.commandLine();
    file.read(line.getErr()).inspection().get().forEach(line.getOut()::println);
    return ExitStatus.ANSWER;
  }
}
