package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.CampaignRuns;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.RunSummary;
import dtctp.benchmarks.analysis.comparison.ScoredCampaign;
import dtctp.benchmarks.store.Outcome;
import java.util.ArrayList;
import java.util.List;

/** What a reader must know before trusting the tables. */
final class Caveats {
  private Caveats() {}

  static List<String> of(ScoredCampaign campaign, int uncheckedEntries) {
    CampaignRuns stored = campaign.stored();
    List<RunSummary> summaries = stored.summaries();
    List<String> caveats = new ArrayList<>();
    if (summaries.size() < stored.planned()) {
      caveats.add(
          "The campaign is unfinished: %s of %s stored."
              .formatted(summaries.size(), Wording.count(stored.planned(), "run")));
    }
    Grouping.by(
            summaries.stream().filter(summary -> summary.outcome().failed()).toList(),
            RunSummary::solver)
        .forEach(
            (solver, runs) ->
                caveats.add(
                    "%s failed in %s.".formatted(solver, Wording.count(runs.size(), "run"))));
    Grouping.by(
            summaries.stream().filter(t -> t.outcome() == Outcome.UNSUPPORTED).toList(),
            RunSummary::solver)
        .forEach(
            (solver, runs) ->
                caveats.add(
                    "%s does not support %s."
                        .formatted(
                            solver,
                            Wording.list(
                                runs.stream()
                                    .map(t -> t.benchmarkCase().model().toString())
                                    .distinct()
                                    .toList()))));
    if (campaign.infeasible() > 0) {
      caveats.add(
          "Left out: %s whose deadline is below the fastest makespan."
              .formatted(Wording.count(campaign.infeasible(), "question")));
    }
    if (campaign.counted().stream().map(s -> s.benchmarkCase().limits()).distinct().count() > 1) {
      caveats.add(
          "Limits differ. A comparison across them is marked, and names each solver's own.");
    }
    if (stored.environments().stream().map(m -> m.provenance().cpu()).distinct().count() > 1) {
      caveats.add("The runs come from different processors, so their times may not compare.");
    }
    if (uncheckedEntries > 0) {
      caveats.add(
          "Not merged: %s about projects that this campaign does not have."
              .formatted(Wording.count(uncheckedEntries, "best known value")));
    }
    return caveats;
  }
}
