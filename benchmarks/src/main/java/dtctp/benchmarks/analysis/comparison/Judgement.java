package dtctp.benchmarks.analysis.comparison;

import static java.util.stream.Collectors.toSet;

import dtctp.benchmarks.analysis.bestknown.Key;
import dtctp.benchmarks.analysis.bestknown.Reference;
import dtctp.benchmarks.analysis.bestknown.Registry;
import dtctp.benchmarks.store.Outcome;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A campaign, judged.
 *
 * @param scores one for each finished run
 * @param counted all of them, failures included, but for unsupported models and infeasible
 *     deadlines
 * @param infeasible how many questions have a deadline below the fastest makespan
 * @param targetGap the target, in percent above the best known value
 */
public record Judgement(
    Results results,
    Registry registry,
    List<Score> scores,
    List<Score> counted,
    int infeasible,
    double targetGap) {

  private static final double LEAST_FORFEIT = 100;

  /** Takes a registry that is settled. */
  public static Judgement of(Results results, Registry registry, double targetGap) {
    Map<Heat, Terms> terms = new HashMap<>();
    Groups.by(results.trials(), trial -> trial.heat().key())
        .forEach((key, trials) -> terms.putAll(Terms.of(trials, registry.reference(key))));
    List<Score> scores =
        results.trials().stream()
            .map(trial -> Objects.requireNonNull(terms.get(trial.heat())).score(trial, targetGap))
            .toList();
    Set<Key> infeasible =
        results.trials().stream()
            .filter(trial -> trial.status() == Status.INFEASIBLE)
            .map(trial -> trial.heat().key())
            .collect(toSet());
    List<Score> counted =
        scores.stream()
            .filter(score -> score.trial().outcome() != Outcome.UNSUPPORTED)
            .filter(score -> !infeasible.contains(score.heat().key()))
            .toList();
    return new Judgement(results, registry, scores, counted, infeasible.size(), targetGap);
  }

  /** What all the runs of a heat are held against. */
  private record Terms(Reference reference, double horizon, double forfeit) {
    /** For each heat of one question. */
    static Map<Heat, Terms> of(List<Trial> trials, Reference reference) {
      double forfeit =
          trials.stream()
              .filter(trial -> trial.objective() != null)
              .mapToDouble(trial -> 2 * Gap.percent(trial.objective(), reference.best()))
              .reduce(LEAST_FORFEIT, Math::max);
      Map<Heat, Terms> terms = new HashMap<>();
      Groups.by(trials, Trial::heat)
          .forEach(
              (heat, runs) -> {
                double longest = runs.stream().mapToDouble(Trial::seconds).max().orElseThrow();
                double horizon = Objects.requireNonNullElse(heat.allowance().seconds(), longest);
                terms.put(heat, new Terms(reference, horizon, forfeit));
              });
      return terms;
    }

    Score score(Trial trial, double targetGap) {
      BigDecimal best = Objects.requireNonNullElse(reference.best(), BigDecimal.ZERO);
      BigDecimal target = best.add(best.multiply(BigDecimal.valueOf(targetGap).movePointLeft(2)));
      return new Score(
          trial, reference, horizon, forfeit, trial.objectives().reaches(target.doubleValue()));
    }
  }
}
