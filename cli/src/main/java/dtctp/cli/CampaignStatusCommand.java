package dtctp.cli;

import dtctp.campaigns.running.CampaignStatus;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "status", description = "Shows how far a campaign has come.")
final class CampaignStatusCommand extends ConsoleCommand {

  @Parameters(paramLabel = "DIR", description = "The result folder.")
  private Path dir;

  @Override
  public Integer call() {
    return answer(CampaignStatus.of(dir));
  }
}
