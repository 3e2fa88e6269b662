package dtctp.campaigns.slurm;

import dtctp.campaigns.running.CampaignExecutor;
import dtctp.campaigns.running.CampaignPaths;
import dtctp.campaigns.running.ProgressLog;
import dtctp.campaigns.store.Task;
import dtctp.core.InputException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs tasks on a Slurm cluster. */
public final class SlurmExecutor implements CampaignExecutor {
  private final SbatchOptions options;
  private final SubmitHost host;
  private @Nullable ClusterLimits limits;

  public SlurmExecutor(SbatchOptions options) {
    this(options, new SubmitHost.Real());
  }

  SlurmExecutor(SbatchOptions options, SubmitHost host) {
    this.options = options;
    this.host = host;
  }

  @Override
  public void check(List<Task> tasks) {
    if (limits().arraySize() < 1) {
      throw new InputException("this cluster allows no job arrays; leave out --executor slurm");
    }
    JobArray.pack(tasks, limits(), options); // It refuses a run that cannot fit.
  }

  /** Without {@code --jobs} the cluster decides, and it may give only one. */
  @Override
  public int width(List<Task> tasks) {
    return Objects.requireNonNullElse(options.jobs, 1);
  }

  @Override
  public void execute(CampaignPaths paths, List<Task> tasks, ProgressLog progress) {
    new SubmissionRounds(host, options, limits(), paths, progress).complete(tasks);
  }

  private ClusterLimits limits() {
    if (limits == null) {
      limits = new SlurmCommands(host, options).limits();
    }
    return limits;
  }
}
