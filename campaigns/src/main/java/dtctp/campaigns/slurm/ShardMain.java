package dtctp.campaigns.slurm;

import dtctp.campaigns.running.CampaignPaths;
import dtctp.campaigns.running.LocalExecutor;
import dtctp.campaigns.running.ProgressLog;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.core.io.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One element of a job array: it makes its shard's missing runs as a local campaign would. */
public final class ShardMain {
  private ShardMain() {}

  static Path file(Path arrayFolder, String element) {
    return arrayFolder.resolve(element + ".jsonl");
  }

  /** The file that an element leaves once it has stored all its runs. */
  static Path finishMark(Path arrayFolder, String element) {
    return arrayFolder.resolve(element + ".finished");
  }

  /** Takes the result folder, the spec's folder, the array's folder and the element's index. */
  public static void main(String[] args) {
    Path results = Path.of(args[0]);
    Store store = Store.open(results);
    List<Task> tasks = new ArrayList<>();
    Store.readTasks(file(Path.of(args[2]), args[3]), tasks::add);
    int cores = tasks.get(0).limits().threads();
    tasks.removeIf(store::holds);
    CampaignPaths paths = new CampaignPaths(results, Path.of(args[1]), Path.of(args[2], "tmp"));
    new LocalExecutor(1, cores)
        .execute(paths, tasks, new ProgressLog(tasks, 1, System.err::println));
    OutputFile.write(finishMark(Path.of(args[2]), args[3]), "");
  }
}
