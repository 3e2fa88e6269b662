package dtctp.benchmarks.analysis.comparison;

import static java.util.stream.Collectors.toSet;

import dtctp.campaigns.store.Outcome;
import dtctp.core.CostModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Questions that each of some solvers ran.
 *
 * @param cases smallest project first
 */
public record Comparison(Scope scope, List<CaseRuns> cases) {
  /**
   * Which solvers are compared, on which model and under which limits.
   *
   * @param limits null if the solvers' limits differ; each one's name then gives its own
   * @param mixesUnits whether the limits are equal only in number
   */
  public record Scope(
      CostModel model, @Nullable ComparedLimits limits, boolean mixesUnits, List<String> solvers) {
    public boolean hasEqualLimits() {
      return limits != null && !mixesUnits;
    }

    public String limitsText() {
      return limits == null ? "unequal limits" : limits + (mixesUnits ? " in unequal units" : "");
    }
  }

  /** One question, with the runs of each solver. */
  public record CaseRuns(BenchmarkCase benchmarkCase, Map<String, List<ScoredRun>> bySolver) {
    public List<ScoredRun> runs(String solver) {
      return bySolver.getOrDefault(solver, List.of());
    }

    /** The mean over the seeds, with a forfeit for each run without an answer. */
    public double gap(String solver) {
      return runs(solver).stream().mapToDouble(ScoredRun::rankedGap).average().orElseThrow();
    }
  }

  /** Parts the questions by who ran them unspoilt. Comparisons under equal limits come first. */
  public static List<Comparison> all(ScoredCampaign campaign) {
    return of(finishedCases(campaign, false));
  }

  /** The same, with spoilt runs where a solver has no others. These are not fit for a ranking. */
  public static List<Comparison> withSpoiltRuns(ScoredCampaign campaign) {
    return of(finishedCases(campaign, true));
  }

  private static List<Comparison> of(List<CaseRuns> cases) {
    List<CaseRuns> mixed =
        Grouping.by(
                cases, each -> List.of(each.benchmarkCase().key(), each.benchmarkCase().model()))
            .values()
            .stream()
            .filter(same -> same.stream().map(r -> r.bySolver().keySet()).distinct().count() > 1)
            .map(Comparison::acrossLimits)
            .toList();
    return Stream.concat(
            byScope(cases, BenchmarkCase::limits), byScope(mixed, benchmarkCase -> null))
        .toList();
  }

  public List<Comparison> bySize() {
    return Grouping.by(cases, each -> each.benchmarkCase().activities()).values().stream()
        .map(same -> new Comparison(scope, same))
        .toList();
  }

  /** Keyed by the project's hash. */
  public Map<String, Comparison> byProject() {
    Map<String, Comparison> parts = new LinkedHashMap<>();
    Grouping.by(cases, each -> each.benchmarkCase().key().hash())
        .forEach((hash, same) -> parts.put(hash, new Comparison(scope, same)));
    return parts;
  }

  /** The solver's mean gap over the questions, for each seed that it ran on all of them. */
  public double[] gapsBySeed(String solver) {
    return Grouping.by(runs(solver), run -> run.summary().task().seed()).values().stream()
        .filter(
            runs -> runs.stream().map(ScoredRun::benchmarkCase).distinct().count() == cases.size())
        .mapToDouble(
            runs -> runs.stream().mapToDouble(ScoredRun::rankedGap).average().orElseThrow())
        .toArray();
  }

  /** The numbers of activities, as in "30" or "30 to 100". */
  public String sizes() {
    return Stream.of(cases.get(0), cases.get(cases.size() - 1))
        .map(each -> Integer.toString(each.benchmarkCase().activities()))
        .distinct()
        .collect(Collectors.joining(" to "));
  }

  List<ScoredRun> runs() {
    return scope.solvers().stream().flatMap(solver -> runs(solver).stream()).toList();
  }

  public List<ScoredRun> runs(String solver) {
    return cases.stream().flatMap(each -> each.runs(solver).stream()).toList();
  }

  /** What its runs can be plotted against. Under a budget, time would measure the language. */
  public List<Effort> efforts() {
    List<RunSummary> all = runs().stream().map(ScoredRun::summary).toList();
    if (all.stream().allMatch(run -> run.task().limits().evaluations() != null)) {
      return List.of(Effort.EVALUATIONS);
    }
    return all.stream().allMatch(run -> run.evaluations() != null)
        ? List.of(Effort.values())
        : List.of(Effort.SECONDS);
  }

  /** The label of a solver of this comparison, without its limits. */
  public String label(String solver) {
    return cases.get(0).runs(solver).get(0).solver();
  }

  /** A case that still lacks a run of one of its solvers is left out for all of them. */
  private static List<CaseRuns> finishedCases(ScoredCampaign campaign, boolean spoiltToo) {
    Set<List<Object>> unsupported =
        campaign.stored().summaries().stream()
            .filter(summary -> summary.outcome() == Outcome.UNSUPPORTED)
            .map(summary -> List.<Object>of(summary.solver(), summary.benchmarkCase().model()))
            .collect(toSet());
    List<String> order = campaign.stored().solvers();
    List<CaseRuns> cases = new ArrayList<>();
    Grouping.by(
            campaign.counted().stream()
                .filter(run -> spoiltToo || !run.summary().spoilt())
                .toList(),
            ScoredRun::benchmarkCase)
        .forEach(
            (benchmarkCase, scores) -> {
              Map<String, List<ScoredRun>> runs =
                  new TreeMap<>(Comparator.comparing(order::indexOf));
              runs.putAll(Grouping.by(scores, ScoredRun::solver));
              runs.replaceAll((solver, seeds) -> ScoredRun.unspoiltIfAny(seeds));
              if (campaign.stored().plannedSolvers(benchmarkCase).stream()
                  .allMatch(
                      s ->
                          runs.containsKey(s)
                              || unsupported.contains(List.of(s, benchmarkCase.model())))) {
                cases.add(new CaseRuns(benchmarkCase, runs));
              }
            });
    cases.sort(
        Comparator.comparing(
            CaseRuns::benchmarkCase,
            Comparator.comparing(BenchmarkCase::model)
                .thenComparing(BenchmarkCase::activities)
                .thenComparing(BenchmarkCase::limits, ComparedLimits.ORDER)));
    return cases;
  }

  private static CaseRuns acrossLimits(List<CaseRuns> sameQuestion) {
    Map<String, List<ScoredRun>> runs = new LinkedHashMap<>();
    for (CaseRuns each : sameQuestion) {
      each.bySolver()
          .forEach(
              (solver, own) -> runs.put(solver + " (" + each.benchmarkCase().limits() + ")", own));
    }
    return new CaseRuns(sameQuestion.get(0).benchmarkCase(), runs);
  }

  private static Stream<Comparison> byScope(
      List<CaseRuns> cases, Function<BenchmarkCase, @Nullable ComparedLimits> limits) {
    return Grouping.by(
            cases,
            r ->
                new Scope(
                    r.benchmarkCase().model(),
                    limits.apply(r.benchmarkCase()),
                    ComparedLimits.mixUnits(r.bySolver().values().stream().flatMap(List::stream)),
                    List.copyOf(r.bySolver().keySet())))
        .entrySet()
        .stream()
        .map(same -> new Comparison(same.getKey(), same.getValue()));
  }
}
