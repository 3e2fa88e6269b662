package dtctp.cli;

import picocli.CommandLine.Command;

/** The {@code campaign} commands. */
@Command(
    name = "campaign",
    description = "Runs solvers on many questions, and compares them.",
    subcommands = {CampaignRunCommand.class, CampaignStatusCommand.class})
final class CampaignCommand {}
