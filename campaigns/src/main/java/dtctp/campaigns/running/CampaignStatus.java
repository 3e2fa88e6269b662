package dtctp.campaigns.running;

import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.worker.GracePeriods;
import dtctp.output.text.Columns;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** How far the campaign in a folder has come. It only reads, so it suits a running one. */
public final class CampaignStatus {
  private static final String MISSING = "missing";

  private final Map<String, Map<String, Integer>> countsOfSolver = new LinkedHashMap<>();
  private int total;
  private final RunTally tally = new RunTally();
  private double secondsLeft;

  private CampaignStatus() {}

  public static String of(Path dir) {
    Store store = Store.open(dir);
    CampaignStatus status = new CampaignStatus();
    store.forEachTask(task -> status.count(task, store.read(task)));
    return status.headline(FolderLock.isHeld(store)) + "\n" + status.table();
  }

  private void count(Task task, Optional<Run> run) {
    countsOfSolver
        .computeIfAbsent(task.solver().label(), solver -> new HashMap<>())
        .merge(run.map(stored -> stored.outcome().toString()).orElse(MISSING), 1, Integer::sum);
    total++;
    if (run.isPresent()) {
      tally.add(run.get());
    } else {
      secondsLeft += GracePeriods.limit(task);
    }
  }

  private String headline(boolean running) {
    StringBuilder text = new StringBuilder();
    int finished = tally.finished;
    text.append(
        "%s of %s runs finished, %s failed%s\n"
            .formatted(finished, total, tally.failed, tally.remarks()));
    if (finished < total && Double.isFinite(secondsLeft)) {
      text.append("the time limits of the rest add up to " + DurationText.text(secondsLeft) + "\n");
    }
    if (running) {
      text.append("`campaign run` is at work on this folder\n");
    } else if (finished < total) {
      text.append("repeat `campaign run` to resume\n");
    } else if (tally.retriable > 0) {
      text.append("repeat `campaign run` with --retry-failed to try those again\n");
    }
    return text.toString();
  }

  private String table() {
    Columns<Map.Entry<String, Map<String, Integer>>> columns = new Columns<>();
    columns.add("solver", Map.Entry::getKey);
    Stream.concat(Arrays.stream(Outcome.values()).map(Outcome::toString), Stream.of(MISSING))
        .forEach(kind -> columns.add(kind, solver -> solver.getValue().getOrDefault(kind, 0)));
    return columns.table(List.copyOf(countsOfSolver.entrySet())).console();
  }
}
