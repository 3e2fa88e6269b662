package dtctp.benchmarks.analysis.bestknown;

import dtctp.benchmarks.store.Instance;
import dtctp.benchmarks.store.Run;
import dtctp.core.InputException;
import dtctp.core.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** The best answers and bounds of one result folder. Add its runs, settle it once, then ask it. */
public final class BestKnownValues {
  public static final String FILE_NAME = "best-known.jsonl";

  private final Path file;
  private final Map<String, Instance> instances = new LinkedHashMap<>();
  private final Map<String, ProjectBestKnown> byProject = new HashMap<>();

  public BestKnownValues(Path dir) {
    this.file = dir.resolve(FILE_NAME);
  }

  /** Takes a run and the key of its question. */
  public void add(Run run, QuestionKey key) {
    Instance instance = run.task().instance();
    instances.putIfAbsent(instance.hash(), instance);
    byProject
        .computeIfAbsent(instance.hash(), hash -> new ProjectBestKnown(instance.name()))
        .addRun(run, key);
  }

  /**
   * Merges the folder's file and these others, checks every answer, and writes the folder's file.
   * Entries of other files about projects that are not here cannot be checked, and stay out.
   *
   * @return how many entries stayed out
   * @throws InputException if a file is malformed or an answer fails the checker
   * @throws ContradictionException if an answer is below a bound
   */
  public int settle(List<Path> others, Function<Instance, Project> projects) {
    // The folder's own entries were checked when they came in, so a narrower spec loses none.
    List<BestKnownEntry> entries = Files.isRegularFile(file) ? merge(file) : new ArrayList<>();
    int leftOut = others.stream().mapToInt(other -> merge(other).size()).sum();
    instances.values().parallelStream()
        .forEach(instance -> known(instance.hash()).settle(projects.apply(instance)));
    byProject.values().forEach(known -> entries.addAll(known.entries()));
    BestKnownFile.write(file, entries);
    return leftOut;
  }

  /** What is known of a question about one of the folder's projects. */
  public OptimumRange optimum(QuestionKey key) {
    return known(key.hash()).optimum(key);
  }

  /** Returns the entries about other projects. */
  private List<BestKnownEntry> merge(Path from) {
    List<BestKnownEntry> foreign = new ArrayList<>();
    for (BestKnownEntry entry : BestKnownFile.read(from)) {
      ProjectBestKnown known = byProject.get(entry.key().hash());
      if (known == null) {
        foreign.add(entry);
      } else {
        known.addListed(entry);
      }
    }
    return foreign;
  }

  private ProjectBestKnown known(String hash) {
    return Objects.requireNonNull(byProject.get(hash));
  }
}
