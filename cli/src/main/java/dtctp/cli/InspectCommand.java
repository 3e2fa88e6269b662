package dtctp.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "inspect", description = "Shows how a project file was understood.")
final class InspectCommand extends ConsoleCommand {
  @Mixin private ProjectFile file;

  @Override
  public Integer call() {
    file.read(err()).inspection().get().forEach(console()::println);
    return ExitStatus.ANSWER;
  }
}
