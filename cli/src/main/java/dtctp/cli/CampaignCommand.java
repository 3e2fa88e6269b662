package dtctp.cli;

import dtctp.campaigns.running.CampaignStatus;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code campaign} commands. */
@Command(
    name = "campaign",
    description = "Runs solvers on many questions, and compares them.",
    subcommands = CampaignRunCommand.class)
final class CampaignCommand {
  @Spec private CommandSpec spec;

  @Command(description = "Shows how far a campaign has come.")
  void status(@Parameters(paramLabel = "DIR", description = "The result folder.") Path dir) {
    spec.commandLine().getOut().print(CampaignStatus.of(dir));
  }
}
