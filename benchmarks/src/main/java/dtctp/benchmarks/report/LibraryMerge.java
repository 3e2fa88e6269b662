package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.bestknown.BestKnownValues;
import dtctp.benchmarks.analysis.bestknown.LibraryRecords;
import dtctp.benchmarks.analysis.bestknown.NewRecord;
import dtctp.benchmarks.analysis.comparison.CampaignRuns;
import dtctp.campaigns.library.Library;
import dtctp.campaigns.store.Store;
import dtctp.core.InputException;
import dtctp.core.io.FileFailures;
import dtctp.core.io.Phrases;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;

/** Writes a result folder's new records into the library. */
public final class LibraryMerge {
  private LibraryMerge() {}

  /**
   * Every answer is checked first, as for a report. Returns what changed, as text for a console.
   */
  public static synchronized String merge(Library library, Path dir) {
    // The records are read and written under one lock, so that two merges keep each other's.
    Path lock = library.recordsFile().resolveSibling(".lock");
    if (!Files.isWritable(lock.resolveSibling(""))) {
      return merged(library, dir);
    }
    try (FileChannel channel =
        FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      channel.lock();
      return merged(library, dir);
    } catch (IOException e) {
      throw new InputException(
          "cannot lock %s (%s); mend that, or keep the library on a local disk"
              .formatted(lock, FileFailures.reason(e)),
          e);
    }
  }

  private static String merged(Library library, Path dir) {
    Store store = Store.open(dir);
    BestKnownValues known = new BestKnownValues(dir);
    CampaignRuns.read(store, known);
    known.settle(List.of(), Optional.of(library), store::project);
    LibraryRecords standing = known.records().orElse(null);
    if (standing == null) {
      throw new InputException(
          "%s has no run on a library project with records; run a campaign on a set such as %ssmall"
              .formatted(dir, Library.PREFIX));
    }
    List<NewRecord> records = standing.newRecords();
    if (records.isEmpty()) {
      return "No record is beaten, so the library is unchanged.\n";
    }
    standing.write();
    return "%s\nMerged %s into %s\n"
        .formatted(
            RecordTables.records(records).table().console(),
            Phrases.count(records.size(), "record"),
            Phrases.line(library.recordsFile().toString()));
  }
}
