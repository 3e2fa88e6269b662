package dtctp.cli;

import dtctp.benchmarks.report.Report;
import dtctp.campaigns.running.Campaign;
import dtctp.campaigns.running.CampaignExecutor;
import dtctp.campaigns.running.LocalExecutor;
import dtctp.campaigns.slurm.SbatchOptions;
import dtctp.campaigns.slurm.SlurmExecutor;
import dtctp.campaigns.spec.CampaignPlan;
import dtctp.campaigns.spec.CampaignSpec;
import dtctp.core.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Makes the runs of a spec that are still missing, and prints the gap table.",
    sortOptions = false)
final class CampaignRunCommand extends ConsoleCommand {

  @Parameters(paramLabel = "SPEC.toml", description = "The campaign.")
  private Path file;

  @Option(names = "--out", paramLabel = "DIR", description = "The result folder.")
  private @Nullable Path out;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "The most runs at once. Default: as many as the cores or the cluster allow.")
  private @Nullable Integer jobs;

  @Option(
      names = "--dry-run",
      description = "Check the spec, and give the count of runs and the longest they can take.")
  private boolean dryRun;

  @Option(
      names = "--retry-failed",
      description =
          "Make the runs again that ended as timeout, crashed or invalid, that were suspended"
              + " or starved, or in which an outside solver gave no answer.")
  private boolean retryFailed;

  @Option(
      names = "--renew",
      description = "Make the runs again that another release of dtctp stored.")
  private boolean renew;

  @Option(names = "--executor", paramLabel = "NAME", description = "local (the default) or slurm.")
  private String executor = "local";

  @Option(names = "--partition", paramLabel = "NAME", description = "The Slurm partition.")
  private @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "The Slurm account.")
  private @Nullable String account;

  @Option(
      names = "--sbatch-option",
      parameterConsumer = NextWord.class,
      paramLabel = "OPTION",
      description = "One more option for sbatch, as in --sbatch-option=--qos=long. Repeatable.")
  private List<String> sbatchOptions = new ArrayList<>();

  /** Takes the next word as it is, even if it is one of our own options, such as --partition. */
  static final class NextWord implements IParameterConsumer {
    @Override
    public void consumeParameters(Stack<String> words, ArgSpec option, CommandSpec command) {
      if (words.isEmpty()) {
        throw new ParameterException(
            command.commandLine(),
            "--sbatch-option needs a value, as in --sbatch-option=--qos=long");
      }
      option.<List<String>>getValue().add(words.pop());
    }
  }

  @Override
  public Integer call() {
    CampaignExecutor chosen = executor();
    CampaignPlan plan = CampaignSpec.read(file, warning -> err().println("warning: " + warning));
    Campaign campaign = new Campaign(plan, chosen, retryFailed, renew);
    if (dryRun) {
      return answer(campaign.forecast(out, err()::println));
    }
    if (out == null) {
      throw new InputException("there is no result folder; add --out DIR");
    }
    return answer(campaign.run(out, err()::println, Report::write));
  }

  private CampaignExecutor executor() {
    if (jobs != null && jobs < 1) {
      throw new InputException("--jobs is %s; give 1 or more".formatted(jobs));
    }
    if (executor.equals("slurm")) {
      return new SlurmExecutor(
          new SbatchOptions(partition, account, sbatchOptions, jobs, System.getenv()));
    }
    if (!executor.equals("local")) {
      throw new InputException("unknown executor '%s'; choose local or slurm".formatted(executor));
    }
    if (partition != null || account != null || !sbatchOptions.isEmpty()) {
      throw new InputException("--partition, --account and --sbatch-option need --executor slurm");
    }
    return new LocalExecutor(Objects.requireNonNullElse(jobs, Integer.MAX_VALUE));
  }
}
