package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.bestknown.LibraryRecords;
import dtctp.benchmarks.analysis.bestknown.NewRecord;
import dtctp.benchmarks.analysis.bestknown.QuestionKey;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.ScoredCampaign;
import dtctp.campaigns.library.Library;
import dtctp.core.io.Decimals;
import dtctp.core.io.Phrases;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** How a campaign stands against the library's records. */
final class RecordTables {
  private RecordTables() {}

  static ReportTable<NewRecord> records(List<NewRecord> records) {
    return new ReportTable<>(
            "tables/records",
            "Where this campaign beats the benchmark library, with a cheaper checked answer or a"
                + " higher proven bound.",
            records)
        .column("instance", NewRecord::project)
        .column("model", record -> record.key().model())
        .detail("deadline", record -> record.key().question().deadline())
        .column("gamma", record -> record.key().gamma())
        .column("kind", RecordTables::kind)
        .endKeys()
        .column("previous", NewRecord::previous)
        .column("value", record -> Decimals.normal(record.value()))
        .number("improvement_pct", "better by %", 3, NewRecord::percent)
        .column("solver", NewRecord::by);
  }

  /** What the report says of the records. */
  static List<String> verdict(ScoredCampaign campaign, LibraryRecords known) {
    List<QuestionKey> asked =
        campaign.counted().stream().map(run -> run.benchmarkCase().key()).distinct().toList();
    long standard = asked.stream().filter(known::isStandard).count();
    List<String> lines = new ArrayList<>();
    lines.add(
        "Judged against the records of version %s of the library on %s of %s%s."
            .formatted(
                Library.VERSION,
                standard,
                Phrases.count(asked.size(), "question"),
                standard < asked.size() ? "; the others are not its standard questions" : ""));
    Grouping.by(known.newRecords(), record -> List.of(record.by(), kind(record)))
        .values()
        .forEach(same -> lines.add(beaten(same)));
    lines.add(
        known.newRecords().isEmpty()
            ? "No record is beaten."
            : "tables/records lists the new records. To keep them, run dtctp library merge on this folder.");
    return lines;
  }

  private static String beaten(List<NewRecord> same) {
    NewRecord first = same.get(0);
    String most =
        same.stream()
            .filter(record -> record.previous() != null)
            .max(Comparator.comparingDouble(NewRecord::percent))
            .map(
                record ->
                    ", by up to %s%% (%s, %s, gamma %s)"
                        .formatted(
                            ReportWording.number(record.percent()),
                            record.project(),
                            record.key().model(),
                            record.key().gamma()))
            .orElse("");
    return "New record: %s beats the best known %s of %s%s."
        .formatted(first.by(), kind(first), Phrases.count(same.size(), "question"), most);
  }

  private static String kind(NewRecord record) {
    return record.isBound() ? "bound" : "answer";
  }
}
