package dtctp.benchmarks.analysis.bestknown;

import dtctp.campaigns.library.Library;
import dtctp.campaigns.library.LibraryProject;
import dtctp.campaigns.store.Instance;
import dtctp.campaigns.store.Run;
import dtctp.core.InputException;
import dtctp.core.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The best answers and bounds of one result folder. Add its runs, settle it once, then ask it. */
public final class BestKnownValues {
  public static final String FILE_NAME = "best-known.jsonl";

  private final Path file;
  private final Map<String, Instance> instances = new LinkedHashMap<>();
  private final Map<String, ProjectBestKnown> byProject = new HashMap<>();
  private final Set<QuestionKey> standard = new HashSet<>();
  private final List<NewRecord> newRecords = new ArrayList<>();
  private @Nullable LibraryRecords records;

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
   * Merges the folder's file, these others and the library's records, checks every answer, and
   * writes the folder's file. Entries of other files about projects that are not here cannot be
   * checked, and stay out.
   *
   * @return how many entries stayed out
   * @throws InputException if a file is malformed or an answer fails the checker
   * @throws ContradictionException if an answer is below a bound
   */
  public int settle(List<Path> others, Function<Instance, Project> projects) {
    // The folder's own entries were checked when they came in, so a narrower spec loses none.
    List<BestKnownEntry> entries = Files.isRegularFile(file) ? merge(file) : new ArrayList<>();
    int leftOut = others.stream().mapToInt(other -> merge(other).size()).sum();
    records =
        Library.find()
            .filter(library -> library.projects().stream().anyMatch(this::isRecordedHere))
            .map(LibraryRecords::new)
            .orElse(null);
    List<List<BestKnownEntry>> recorded =
        List.copyOf(instances.values()).parallelStream()
            .map(instance -> settle(instance.hash(), projects.apply(instance)))
            .toList();
    recorded.forEach(ofProject -> ofProject.forEach(this::challenge));
    byProject.values().forEach(known -> entries.addAll(known.entries()));
    BestKnownFile.write(file, entries);
    return leftOut;
  }

  /** What is known of a question about one of the folder's projects. */
  public OptimumRange optimum(QuestionKey key) {
    return known(key.hash()).optimum(key);
  }

  /** Whether this is one of the library's standard questions. */
  public boolean isStandard(QuestionKey key) {
    return standard.contains(key);
  }

  /** Whether the folder has a project on which the library keeps records. */
  public boolean hasLibraryProjects() {
    return records != null;
  }

  /** Where the folder beats the library. */
  public List<NewRecord> newRecords() {
    return List.copyOf(newRecords);
  }

  /** Writes the new records into the library, if there are any. */
  public void mergeIntoLibrary() {
    if (records != null && !newRecords.isEmpty()) {
      records.write();
    }
  }

  private boolean isRecordedHere(LibraryProject project) {
    return project.hasRecords() && instances.containsKey(project.hash());
  }

  /** Returns the library's records about the project, as they were. */
  private List<BestKnownEntry> settle(String hash, Project project) {
    List<BestKnownEntry> recorded = records == null ? List.of() : records.about(hash, project);
    recorded.forEach(known(hash)::addListed);
    known(hash).settle(project);
    return recorded;
  }

  private void challenge(BestKnownEntry record) {
    standard.add(record.key());
    newRecords.addAll(Objects.requireNonNull(records).improve(record, known(record.key().hash())));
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
