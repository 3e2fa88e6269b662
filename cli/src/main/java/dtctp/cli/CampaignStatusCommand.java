package dtctp.cli;

import dtctp.campaigns.running.CampaignStatus;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "status", description = "Shows how far a campaign has come.")
final class CampaignStatusCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "DIR", description = "The result folder.")
  private Path dir;

  @Override
  public Integer call() {
    spec.commandLine().getOut().print(CampaignStatus.of(dir));
    return ExitStatus.ANSWER;
  }
}
