package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.bestknown.BestKnownValues;
import dtctp.benchmarks.analysis.bestknown.LibraryRecords;
import dtctp.benchmarks.analysis.bestknown.NewRecord;
import dtctp.benchmarks.analysis.comparison.CampaignRuns;
import dtctp.campaigns.library.Library;
import dtctp.campaigns.store.Store;
import dtctp.core.InputException;
import dtctp.core.io.Phrases;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Writes a result folder's new records into the library. */
public final class LibraryMerge {
  private LibraryMerge() {}

  /**
   * Every answer is checked first, as for a report. Returns what changed, as text for a console.
   */
  public static String merge(Library library, Path dir) {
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
