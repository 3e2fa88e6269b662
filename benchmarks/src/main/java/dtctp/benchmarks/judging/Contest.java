package dtctp.benchmarks.judging;

import static java.util.stream.Collectors.toSet;

import dtctp.benchmarks.store.Outcome;
import dtctp.core.CostModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * A fair comparison: each of these solvers ran each of these questions under the same limits.
 *
 * @param rounds smallest project first
 */
public record Contest(Field field, List<Round> rounds) {
  /** Who competes, and under which rules. */
  public record Field(CostModel model, Allowance allowance, List<String> solvers) {}

  /** One question, with the runs of each solver. */
  public record Round(Heat heat, Map<String, List<Score>> bySolver) {
    public List<Score> runs(String solver) {
      return bySolver.getOrDefault(solver, List.of());
    }
  }

  /** Parts the questions by who was entered. One that still waits for an entrant is left out. */
  public static List<Contest> all(Judgement judgement) {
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
    return Groups.by(rounds, Contest::fieldOf).entrySet().stream()
        .map(same -> new Contest(same.getKey(), same.getValue()))
        .toList();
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

  private static Field fieldOf(Round round) {
    return new Field(
        round.heat().model(), round.heat().allowance(), List.copyOf(round.bySolver().keySet()));
  }
}
