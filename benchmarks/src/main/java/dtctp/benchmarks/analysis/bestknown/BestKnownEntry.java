package dtctp.benchmarks.analysis.bestknown;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** One line of the stored file. The project's name is only for readers; the key identifies it. */
record BestKnownEntry(
    String instance, QuestionKey key, @Nullable SourcedValue answer, @Nullable SourcedValue bound) {
  BestKnownEntry importedFrom(Path file) {
    return new BestKnownEntry(
        instance,
        key,
        answer == null ? null : answer.from(file.toString()),
        bound == null ? null : bound.from(file.toString()));
  }

  /**
   * For the folder's own file, which anyone may have edited. A run or the library that has the
   * bound clears the mark.
   */
  BestKnownEntry withUntrustedBound() {
    return bound == null || bound.isImported()
        ? this
        : new BestKnownEntry(instance, key, answer, bound.from(BestKnownValues.FILE_NAME));
  }
}
