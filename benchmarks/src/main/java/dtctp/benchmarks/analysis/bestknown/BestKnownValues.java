package dtctp.benchmarks.analysis.bestknown;

import dtctp.campaigns.library.Library;
import dtctp.campaigns.store.Instance;
import dtctp.campaigns.store.Run;
import dtctp.core.InputException;
import dtctp.core.Project;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The best answers and bounds of one result folder. Add its runs, settle it once, then ask it. */
public final class BestKnownValues {
  public static final String FILE_NAME = "best-known.jsonl";

  private final Path file;
  private final Map<String, ProjectBestKnown> byProject = new LinkedHashMap<>();
  private @Nullable LibraryRecords records;

  public BestKnownValues(Path dir) {
    this.file = dir.resolve(FILE_NAME);
  }

  /** Takes a run and the key of its question. */
  public void add(Run run, QuestionKey key) {
    Instance instance = run.task().instance();
    byProject
        .computeIfAbsent(instance.hash(), hash -> new ProjectBestKnown(instance))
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
  public int settle(
      List<Path> others, Optional<Library> library, Function<Instance, Project> projects) {
    // The folder's own entries were checked when they came in, so a narrower spec loses none.
    List<BestKnownEntry> entries =
        Files.isRegularFile(file)
            ? merge(file, BestKnownEntry::withUntrustedBound)
            : new ArrayList<>();
    int leftOut =
        others.stream()
            .mapToInt(other -> merge(other, entry -> entry.importedFrom(other)).size())
            .sum();
    records = library.filter(this::hasRecordsHere).map(LibraryRecords::new).orElse(null);
    byProject.values().parallelStream()
        .forEach(known -> settle(known, projects.apply(known.instance)));
    for (ProjectBestKnown known : byProject.values()) {
      records().ifPresent(standing -> standing.improve(known));
      entries.addAll(known.entries());
    }
    BestKnownFile.write(file, entries);
    return leftOut;
  }

  /** What is known of a question about one of the folder's projects. */
  public OptimumRange optimum(QuestionKey key) {
    return Objects.requireNonNull(byProject.get(key.hash())).optimum(key);
  }

  /** The library's records as this folder improves them; empty if it has no project with any. */
  public Optional<LibraryRecords> records() {
    return Optional.ofNullable(records);
  }

  private boolean hasRecordsHere(Library library) {
    return library.projects.stream()
        .anyMatch(project -> project.hasRecords() && byProject.containsKey(project.hash()));
  }

  private void settle(ProjectBestKnown known, Project project) {
    if (records != null) {
      records.about(known.instance.hash(), project).forEach(known::addListed);
    }
    known.settle(project);
  }

  /** Returns the entries about other projects. */
  private List<BestKnownEntry> merge(Path from, UnaryOperator<BestKnownEntry> mark) {
    List<BestKnownEntry> foreign = new ArrayList<>();
    for (BestKnownEntry entry : BestKnownFile.read(from)) {
      ProjectBestKnown known = byProject.get(entry.key().hash());
      if (known == null) {
        foreign.add(entry);
      } else {
        known.addListed(mark.apply(entry));
      }
    }
    return foreign;
  }
}
