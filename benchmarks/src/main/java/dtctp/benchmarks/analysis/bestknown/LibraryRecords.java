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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The best answer and bound of each standard question of the library. A record only improves. */
public final class LibraryRecords {
  private final Path file;
  private final Map<String, String> nameOfHash = new HashMap<>();
  private final Map<QuestionKey, BestKnownEntry> entries = new LinkedHashMap<>();

  public LibraryRecords(Library library) {
    file = library.recordsFile();
    for (LibraryProject project : library.projects()) {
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
    BestKnownEntry entry = entries.get(key);
    SourcedValue answer = entry == null ? null : entry.answer();
    SourcedValue bound = entry == null ? null : entry.bound();
    return new OptimumRange(
        answer == null ? null : answer.value(),
        bound == null ? null : bound.value(),
        bound == null ? null : key.model(),
        0);
  }

  /** An entry for each standard question, be it empty; none if the project is not the library's. */
  List<BestKnownEntry> about(String hash, Project project) {
    String name = nameOfHash.get(hash);
    return name == null
        ? List.of()
        : StandardQuestions.of(project).stream()
            .map(question -> QuestionKey.of(hash, question))
            .map(key -> entries.getOrDefault(key, new BestKnownEntry(name, key, null, null)))
            .toList();
  }

  /** Takes in what is better than a record from {@link #about}, and returns that. */
  List<NewRecord> improve(BestKnownEntry record, ProjectBestKnown settled) {
    QuestionKey key = record.key();
    SourcedValue oldAnswer = record.answer();
    SourcedValue oldBound = record.bound();
    Optional<SourcedValue> answer =
        settled.answer(key).filter(found -> oldAnswer == null || found.isBelow(oldAnswer));
    Optional<SourcedValue> bound =
        settled.builtInBound(key).filter(found -> oldBound == null || oldBound.isBelow(found));
    List<NewRecord> beaten = new ArrayList<>();
    answer.ifPresent(found -> beaten.add(newRecord(record, false, oldAnswer, found)));
    bound.ifPresent(found -> beaten.add(newRecord(record, true, oldBound, found)));
    if (!beaten.isEmpty()) {
      entries.put(
          key,
          new BestKnownEntry(
              record.instance(), key, answer.orElse(oldAnswer), bound.orElse(oldBound)));
    }
    return beaten;
  }

  /** Replaces the library's file with the records as they stand now. */
  void write() {
    BestKnownFile.write(file, List.copyOf(entries.values()));
  }

  private static NewRecord newRecord(
      BestKnownEntry record, boolean isBound, @Nullable SourcedValue old, SourcedValue found) {
    return new NewRecord(
        record.instance(),
        record.key(),
        isBound,
        old == null ? null : old.value(),
        found.value(),
        found.by());
  }
}
