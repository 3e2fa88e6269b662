package dtctp.benchmarks.report;

import static java.util.stream.Collectors.toSet;

import dtctp.benchmarks.analysis.bestknown.OptimumRange;
import dtctp.benchmarks.analysis.comparison.BoundClaim;
import dtctp.benchmarks.analysis.comparison.CampaignRuns;
import dtctp.benchmarks.analysis.comparison.ComparedLimits;
import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.RunSummary;
import dtctp.benchmarks.analysis.comparison.ScoredCampaign;
import dtctp.benchmarks.analysis.comparison.ScoredRun;
import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.Provenance;
import dtctp.catalogue.Trait;
import dtctp.core.CostModel;
import dtctp.core.io.Phrases;
import dtctp.output.text.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** What a reader must know before trusting the tables. */
final class Caveats {
  private final ScoredCampaign campaign;
  private final List<String> lines = new ArrayList<>();

  private Caveats(ScoredCampaign campaign) {
    this.campaign = campaign;
  }

  static List<String> of(
      ScoredCampaign campaign, List<Comparison> comparisons, int uncheckedEntries) {
    Caveats caveats = new Caveats(campaign);
    caveats.missingRuns();
    caveats.lostTime();
    caveats.claims();
    caveats.imports();
    caveats.counts();
    caveats.fairness(comparisons);
    caveats.releases();
    if (uncheckedEntries > 0) {
      caveats.lines.add(
          "Not merged: %s about projects that this campaign does not have."
              .formatted(Phrases.count(uncheckedEntries, "best known value")));
    }
    return caveats.lines;
  }

  private void missingRuns() {
    CampaignRuns stored = campaign.stored();
    if (stored.summaries().size() < stored.planned()) {
      lines.add(
          "The campaign is unfinished: %s of %s stored."
              .formatted(stored.summaries().size(), Phrases.count(stored.planned(), "run")));
    }
    forEachSolver(
        run -> run.summary().outcome().failed(),
        (solver, runs) -> "%s failed in %s%s".formatted(solver, count(runs), reason(runs)));
    forEachSolver(
        run -> run.summary().fruitless() && !run.summary().outcome().failed(),
        (solver, runs) -> "%s gave no answer in %s%s".formatted(solver, count(runs), reason(runs)));
    forEachSolver(run -> run.summary().outcome() == Outcome.UNSUPPORTED, this::refusal);
    if (campaign.infeasible() > 0) {
      lines.add(
          "Left out: %s whose deadline or dates cannot be met."
              .formatted(Phrases.count(campaign.infeasible(), "question")));
    }
  }

  private String refusal(String solver, List<ScoredRun> runs) {
    Set<CostModel> served =
        campaign.counted().stream()
            .filter(run -> run.solver().equals(solver))
            .map(run -> run.benchmarkCase().model())
            .collect(toSet());
    List<CostModel> refused =
        runs.stream().map(run -> run.benchmarkCase().model()).distinct().toList();
    boolean explained = runs.stream().anyMatch(run -> !run.summary().message().isEmpty());
    return explained || refused.stream().anyMatch(served::contains)
        ? "%s refused %s%s".formatted(solver, count(runs), reason(runs))
        : "%s does not support %s."
            .formatted(solver, Phrases.list(refused.stream().map(Object::toString).toList()));
  }

  private void lostTime() {
    lostTime(
        run -> run.summary().spoilt(),
        ", which no ranking counts; campaign run --retry-failed mends that.");
    lostTime(
        run -> !run.summary().timed() && !run.summary().spoilt(),
        " that no time limit ended; the answers count, and the times do not.");
  }

  /** One line serves all solvers, since a busy machine holds up every one of them. */
  private void lostTime(Predicate<ScoredRun> which, String consequence) {
    List<ScoredRun> all = campaign.scores().stream().filter(which).toList();
    List<String> parts = new ArrayList<>();
    Grouping.by(all, ScoredRun::solver)
        .forEach(
            (solver, runs) ->
                parts.add(
                    "%s%s in %s"
                        .formatted(
                            solver,
                            parts.isEmpty() ? " was " + interference(all) : "",
                            count(runs))));
    if (!parts.isEmpty()) {
      lines.add(Phrases.list(parts) + consequence);
    }
  }

  private void claims() {
    forEachSolver(
        run -> run.claim() == BoundClaim.REFUTED,
        (solver, runs) -> {
          RunSummary first = runs.get(0).summary();
          return "%s claimed a false bound in %s: %s on '%s' (%s), refuted by a checked answer of %s."
              .formatted(
                  solver,
                  count(runs),
                  Cell.of(first.claimedBound()).text(),
                  first.task().instance().name(),
                  first.benchmarkCase().model(),
                  Cell.of(runs.get(0).optimum().best()).text());
        });
    forEachSolver(
        run -> run.claim() == BoundClaim.PROOF,
        (solver, runs) ->
            "%s claims a proof in %s. No known answer refutes that, and nothing certifies it."
                .formatted(solver, count(runs)));
  }

  private void imports() {
    forEachFile(
        OptimumRange::boundFrom,
        "Imported from %s: the best bound of %s. No run here proves that, and what rests on it is marked.");
    forEachFile(
        OptimumRange::bestFrom,
        "Imported from %s: the best known value of %s, which passed the checker.");
  }

  private void forEachFile(Function<OptimumRange, String> file, String line) {
    Grouping.by(
            campaign.counted().stream()
                .filter(run -> !file.apply(run.optimum()).isEmpty())
                .toList(),
            run -> file.apply(run.optimum()))
        .forEach(
            (name, runs) ->
                lines.add(
                    line.formatted(
                        name,
                        Phrases.count(
                            runs.stream().map(run -> run.benchmarkCase().key()).distinct().count(),
                            "question"))));
  }

  private void counts() {
    List<String> unlike =
        Grouping.by(campaign.counted(), ScoredRun::benchmarkCase).values().stream()
            .filter(runs -> ComparedLimits.mixUnits(runs.stream()))
            .flatMap(List::stream)
            .map(ScoredRun::solver)
            .distinct()
            .toList();
    if (!unlike.isEmpty()) {
      lines.add(
          "%s do not all count work in the same unit, so their limits are unequal. Compare them under time_limit or evaluations."
              .formatted(Phrases.list(unlike)));
    }
    forEachSolver(
        run -> budgetShare(run) < 1 && metItsTimeLimit(run.summary()),
        (solver, runs) ->
            "%s met the time limit before it had spent its evaluations in %s."
                .formatted(solver, count(runs)));
    forEachSolver(
        run -> budgetShare(run) < 0.5 && !metItsTimeLimit(run.summary()),
        (solver, runs) ->
            "%s spent under half of its evaluations in %s. The suite cannot count what a solver prices by itself."
                .formatted(solver, count(runs)));
    forEachSolver(
        run -> !Double.isNaN(budgetShare(run)) && !run.summary().message().isEmpty(),
        (solver, runs) -> "%s has a remark in %s%s".formatted(solver, count(runs), reason(runs)));
  }

  /** NaN without a budget, and for a run that has a caveat as failed or unanswered. */
  private static double budgetShare(ScoredRun run) {
    Long budget = run.benchmarkCase().limits().evaluations();
    Long spent = run.summary().evaluations();
    return budget == null || spent == null || run.summary().fruitless()
        ? Double.NaN
        : spent.doubleValue() / budget;
  }

  private static boolean metItsTimeLimit(RunSummary run) {
    Double limit = run.task().limits().seconds();
    return limit != null && run.seconds() >= limit;
  }

  private void fairness(List<Comparison> comparisons) {
    forEachSolver(
        run -> run.summary().task().has(Trait.STARTS_FROM_MEMETIC),
        (solver, runs) ->
            solver + " starts from memetic, so its answers include that heuristic's work.");
    forEachSolver(
        run -> run.answered() && run.summary().timed() && !run.traced(),
        (solver, runs) ->
            "%s reports only when it stops on %s: it has no time to target or primal integral there."
                .formatted(
                    solver,
                    Phrases.list(
                        runs.stream()
                            .map(run -> run.benchmarkCase().model().toString())
                            .distinct()
                            .toList())));
    if (comparisons.stream().anyMatch(comparison -> comparison.scope().limits() == null)) {
      lines.add("Limits differ. A comparison across them is marked, and names each solver's own.");
    }
    if (campaign.stored().environments().stream().map(m -> m.provenance().cpu()).distinct().count()
        > 1) {
      lines.add("The runs come from different processors, so their times may not compare.");
    }
  }

  private void releases() {
    List<String> releases =
        campaign.stored().environments().stream()
            .map(environment -> environment.provenance().version())
            .distinct()
            .sorted()
            .toList();
    if (releases.size() > 1) {
      lines.add(
          ("The tables mix runs by releases %s, whose solvers may differ. runs.csv has each run's"
                  + " version, and campaign run --renew makes them all with this one.")
              .formatted(Phrases.list(releases)));
    } else if (!releases.isEmpty() && !releases.contains(Provenance.VERSION)) {
      lines.add(
          "The runs are by release %s, whose solvers may differ from this one's."
              .formatted(releases.get(0)));
    }
  }

  /** Adds a line for each solver that has such runs. */
  private void forEachSolver(
      Predicate<ScoredRun> which, BiFunction<String, List<ScoredRun>, String> line) {
    Grouping.by(campaign.scores().stream().filter(which).toList(), ScoredRun::solver)
        .forEach((solver, runs) -> lines.add(line.apply(solver, runs)));
  }

  /** Ends a sentence with the first of the runs' messages, if they have one. */
  private static String reason(List<ScoredRun> runs) {
    List<String> messages =
        runs.stream()
            .map(run -> run.summary().message())
            .filter(m -> !m.isBlank())
            .distinct()
            .toList();
    if (messages.isEmpty()) {
      return ".";
    }
    return (messages.size() == 1 ? ": " : ", the first time thus: ")
        + ReportWording.message(messages.get(0));
  }

  private static String interference(List<ScoredRun> runs) {
    return String.join(
        " or ",
        runs.stream().map(run -> run.summary().interference().toString()).distinct().toList());
  }

  private static String count(List<ScoredRun> runs) {
    return Phrases.count(runs.size(), "run");
  }
}
