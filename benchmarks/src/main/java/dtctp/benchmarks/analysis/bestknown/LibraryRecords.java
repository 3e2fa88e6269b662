package dtctp.benchmarks.analysis.bestknown;

import dtctp.campaigns.library.Library;
import dtctp.campaigns.library.LibraryProject;
import dtctp.campaigns.library.StandardQuestions;
import dtctp.core.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The best answer and bound of each standard question of the library. A record only improves. */
public final class LibraryRecords {
  private final Path file;
  private final Map<String, String> nameOfHash = new HashMap<>();
  private final Map<QuestionKey, BestKnownEntry> entries = new LinkedHashMap<>();
  private final Map<String, List<QuestionKey>> standardOfHash = new ConcurrentHashMap<>();
  private final List<NewRecord> newRecords = new ArrayList<>();

  public LibraryRecords(Library library) {
    file = library.recordsFile();
    for (LibraryProject project : library.projects) {
      if (project.hasRecords()) {
        nameOfHash.put(project.hash(), project.name());
      }
    }
    BestKnownFile.read(file).forEach(entry -> entries.put(entry.key(), entry));
  }

  /** The records of all the questions about a project. */
  public List<OptimumRange> of(LibraryProject project) {
    return entries.keySet().stream()
        .filter(key -> key.hash().equals(project.hash()))
        .map(this::optimum)
        .toList();
  }

  /** The record of a question, as the file states it. */
  public OptimumRange optimum(QuestionKey key) {
    BestKnownEntry entry = entry(key);
    return new OptimumRange(
        SourcedValue.valueOf(entry.answer()),
        SourcedValue.valueOf(entry.bound()),
        entry.bound() == null ? null : key.model(),
        0,
        "",
        "");
  }

  /** Whether this is a standard question about one of the projects that have been held to it. */
  public boolean isStandard(QuestionKey key) {
    return standardOfHash.getOrDefault(key.hash(), List.of()).contains(key);
  }

  /** What has beaten the records of the file. */
  public List<NewRecord> newRecords() {
    return List.copyOf(newRecords);
  }

  /** Replaces the library's file with the records as they stand now. */
  public void write() {
    BestKnownFile.write(file, List.copyOf(entries.values()));
  }

  /** An entry for each standard question, be it empty; none if the project is not the library's. */
  List<BestKnownEntry> about(String hash, Project project) {
    List<QuestionKey> keys =
        nameOfHash.containsKey(hash)
            ? StandardQuestions.of(project).stream()
                .map(question -> new QuestionKey(hash, question))
                .toList()
            : List.of();
    standardOfHash.put(hash, keys);
    return keys.stream().map(this::entry).toList();
  }

  /** Takes in what is better than the records that {@link #about} gave out for the project. */
  void improve(ProjectBestKnown settled) {
    for (QuestionKey key : standardOfHash.getOrDefault(settled.instance.hash(), List.of())) {
      BestKnownEntry old = entry(key);
      SourcedValue answer = better(old, false, old.answer(), settled.answer(key));
      SourcedValue bound = better(old, true, old.bound(), settled.trustedBound(key));
      if (answer != null || bound != null) {
        entries.put(key, new BestKnownEntry(old.instance(), key, answer, bound));
      }
    }
  }

  /** The old value, unless the one found beats it. That is then noted as a new record. */
  private @Nullable SourcedValue better(
      BestKnownEntry entry,
      boolean isBound,
      @Nullable SourcedValue old,
      @Nullable SourcedValue found) {
    if (found == null || (old != null && !(isBound ? old.isBelow(found) : found.isBelow(old)))) {
      return old;
    }
    newRecords.add(
        new NewRecord(
            entry.instance(),
            entry.key(),
            isBound,
            SourcedValue.valueOf(old),
            found.value(),
            found.by()));
    return found.from("");
  }

  private BestKnownEntry entry(QuestionKey key) {
    return entries.getOrDefault(
        key, new BestKnownEntry(nameOfHash.getOrDefault(key.hash(), ""), key, null, null));
  }
}
