package dtctp.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    name = "completion",
    description = "Prints a completion script for bash and zsh: source <(dtctp completion)")
final class CompletionCommand extends ConsoleCommand {

  @Override
  public Integer call() {
    return answer(AutoComplete.bash("dtctp", Main.commandLine("")) + "\n");
  }
}
