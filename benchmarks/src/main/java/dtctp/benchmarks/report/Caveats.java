package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Groups;
import dtctp.benchmarks.analysis.comparison.Judgement;
import dtctp.benchmarks.analysis.comparison.Results;
import dtctp.benchmarks.analysis.comparison.Trial;
import dtctp.benchmarks.store.Outcome;
import java.util.ArrayList;
import java.util.List;

/** What a reader must know before trusting the tables. */
final class Caveats {
  private Caveats() {}

  static List<String> of(Judgement judgement, int uncheckedEntries) {
    Results results = judgement.results();
    List<Trial> trials = results.trials();
    List<String> caveats = new ArrayList<>();
    if (trials.size() < results.planned()) {
      caveats.add(
          "The campaign is unfinished: %s of %s stored."
              .formatted(trials.size(), Words.count(results.planned(), "run")));
    }
    Groups.by(trials.stream().filter(trial -> trial.outcome().failed()).toList(), Trial::solver)
        .forEach(
            (solver, runs) ->
                caveats.add("%s failed in %s.".formatted(solver, Words.count(runs.size(), "run"))));
    Groups.by(
            trials.stream().filter(t -> t.outcome() == Outcome.UNSUPPORTED).toList(), Trial::solver)
        .forEach(
            (solver, runs) ->
                caveats.add(
                    "%s does not support %s."
                        .formatted(
                            solver,
                            Words.list(
                                runs.stream()
                                    .map(t -> t.heat().model().toString())
                                    .distinct()
                                    .toList()))));
    if (judgement.infeasible() > 0) {
      caveats.add(
          "Left out: %s whose deadline is below the fastest makespan."
              .formatted(Words.count(judgement.infeasible(), "question")));
    }
    if (judgement.counted().stream().map(s -> s.heat().allowance()).distinct().count() > 1) {
      caveats.add(
          "Limits differ. A comparison across them is marked, and names each solver's own.");
    }
    if (results.machines().stream().map(m -> m.provenance().cpu()).distinct().count() > 1) {
      caveats.add("The runs come from different processors, so their times may not compare.");
    }
    if (uncheckedEntries > 0) {
      caveats.add(
          "Not merged: %s about projects that this campaign does not have."
              .formatted(Words.count(uncheckedEntries, "best known value")));
    }
    return caveats;
  }
}
