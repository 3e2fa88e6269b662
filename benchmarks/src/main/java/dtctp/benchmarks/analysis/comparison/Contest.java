package dtctp.benchmarks.analysis.comparison;

import static java.util.stream.Collectors.toSet;

import dtctp.benchmarks.store.Outcome;
import dtctp.core.CostModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A comparison in which each of these solvers ran each of these questions.
 *
 * @param rounds smallest project first
 */
public record Contest(Field field, List<Round> rounds) {
  /**
   * Who competes, and under which rules.
   *
   * @param allowance null if the solvers' limits differ; each one's name then gives its own
   */
  public record Field(CostModel model, @Nullable Allowance allowance, List<String> solvers) {
    public boolean hasEqualLimits() {
      return allowance != null;
    }

    public String limits() {
      return allowance == null ? "unequal limits" : allowance.toString();
    }
  }

  /** One question, with the runs of each solver. */
  public record Round(Heat heat, Map<String, List<Score>> bySolver) {
    public List<Score> runs(String solver) {
      return bySolver.getOrDefault(solver, List.of());
    }
  }

  /** Parts the questions by who was entered. Contests under equal limits come first. */
  public static List<Contest> all(Judgement judgement) {
    List<Round> rounds = finishedRounds(judgement);
    List<Round> mixed =
        Groups.by(rounds, round -> List.of(round.heat().key(), round.heat().model()))
            .values()
            .stream()
            .filter(same -> same.stream().map(r -> r.bySolver().keySet()).distinct().count() > 1)
            .map(Contest::acrossLimits)
            .toList();
    return Stream.concat(byField(rounds, Heat::allowance), byField(mixed, heat -> null)).toList();
  }

  public List<Contest> bySize() {
    return Groups.by(rounds, round -> round.heat().activities()).values().stream()
        .map(same -> new Contest(field, same))
        .toList();
  }

  public int smallest() {
    return rounds.get(0).heat().activities();
  }

  public int largest() {
    return rounds.get(rounds.size() - 1).heat().activities();
  }

  public List<Score> runs(String solver) {
    return rounds.stream().flatMap(round -> round.runs(solver).stream()).toList();
  }

  /** The label of a solver of this field, without its limits. */
  public String label(String solver) {
    return rounds.get(0).runs(solver).get(0).solver();
  }

  /** A heat that still waits for one of its entrants is left out. */
  private static List<Round> finishedRounds(Judgement judgement) {
    Set<List<Object>> unsupported =
        judgement.results().trials().stream()
            .filter(trial -> trial.outcome() == Outcome.UNSUPPORTED)
            .map(trial -> List.<Object>of(trial.solver(), trial.heat().model()))
            .collect(toSet());
    List<String> order = judgement.results().solvers();
    List<Round> rounds = new ArrayList<>();
    Groups.by(judgement.counted(), Score::heat)
        .forEach(
            (heat, scores) -> {
              Map<String, List<Score>> runs = new TreeMap<>(Comparator.comparing(order::indexOf));
              runs.putAll(Groups.by(scores, Score::solver));
              if (judgement.results().entrants(heat).stream()
                  .allMatch(
                      s -> runs.containsKey(s) || unsupported.contains(List.of(s, heat.model())))) {
                rounds.add(new Round(heat, runs));
              }
            });
    rounds.sort(
        Comparator.comparing(
            Round::heat,
            Comparator.comparing(Heat::model)
                .thenComparing(Heat::activities)
                .thenComparing(Heat::allowance, Allowance.ORDER)));
    return rounds;
  }

  private static Round acrossLimits(List<Round> sameQuestion) {
    Map<String, List<Score>> runs = new LinkedHashMap<>();
    for (Round round : sameQuestion) {
      round
          .bySolver()
          .forEach((solver, own) -> runs.put(solver + " (" + round.heat().allowance() + ")", own));
    }
    return new Round(sameQuestion.get(0).heat(), runs);
  }

  private static Stream<Contest> byField(
      List<Round> rounds, Function<Heat, @Nullable Allowance> limits) {
    return Groups.by(
            rounds,
            r ->
                new Field(
                    r.heat().model(), limits.apply(r.heat()), List.copyOf(r.bySolver().keySet())))
        .entrySet()
        .stream()
        .map(same -> new Contest(same.getKey(), same.getValue()));
  }
}
