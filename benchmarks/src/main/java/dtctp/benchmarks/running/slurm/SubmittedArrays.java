package dtctp.benchmarks.running.slurm;

import dtctp.benchmarks.running.process.TemporaryFiles;
import dtctp.benchmarks.store.Store;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The job arrays of one result folder. Each has a folder with a random name, and the queue shows a
 * job's script, so they are found again whenever and however the submitting command died.
 */
final class SubmittedArrays {
  private static final Pattern SCRIPT = Pattern.compile("/(array-[0-9a-f-]{36})/job\\.sh");

  private final Path folder;
  private final List<String> ids = new ArrayList<>();
  private boolean cancelled;

  SubmittedArrays(Store store) {
    folder = store.root().resolve("slurm");
  }

  Path folder() {
    return folder;
  }

  /** Submits the script that {@code script} writes into a new folder, and returns the job's id. */
  synchronized String submit(List<String> options, Function<Path, Path> script) {
    if (cancelled) {
      throw new CancellationException("the campaign is ending");
    }
    String id =
        SlurmCommands.submit(options, script.apply(folder.resolve("array-" + UUID.randomUUID())));
    ids.add(id);
    return id;
  }

  /** The ids of the arrays that are waiting or running. */
  List<String> queued() {
    List<String> lines = SlurmCommands.queue();
    synchronized (this) {
      List<String> queued = new ArrayList<>();
      for (String line : lines) {
        String id = line.replaceFirst(" .*", "");
        Matcher script = SCRIPT.matcher(line);
        if (ids.contains(id) || (script.find() && Files.exists(folder.resolve(script.group(1))))) {
          queued.add(id);
        }
      }
      ids.clear();
      ids.addAll(queued);
      return queued;
    }
  }

  synchronized void cancel() {
    cancelled = true;
    SlurmCommands.cancel(ids);
  }

  /** Removes scripts, shards and logs, once nothing is queued. */
  void clear() {
    TemporaryFiles.delete(folder);
  }
}
