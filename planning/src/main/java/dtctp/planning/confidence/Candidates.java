package dtctp.planning.confidence;

import dtctp.core.Problem;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.ScaledProblem;
import dtctp.planning.risk.Draws;
import dtctp.planning.risk.FinishSample;
import dtctp.planning.risk.UncertainTimes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * The plans that a search has measured, all on one sample. Choices are numbered as in {@link
 * ScaledProblem}.
 */
final class Candidates {
  /** The sample has about this many durations, within the two limits on its draws. */
  private static final int DURATIONS = 4_000_000;

  private static final int FEWEST_DRAWS = 4_000;
  private static final int MOST_DRAWS = 100_000;

  /** One-sided, for 95%. */
  private static final double STANDARD_ERRORS = 1.645;

  /** A plan, its scaled objective, and the share of the sample in which it is on time. */
  record Candidate(List<Integer> modes, long cost, double share) {}

  final ScaledProblem scaled;
  final Evaluator evaluator;
  final UncertainTimes times;
  final Draws sample;

  private final Map<List<Integer>, Candidate> measured = new LinkedHashMap<>();

  Candidates(Problem problem, Draws draws) {
    scaled = new ScaledProblem(problem);
    evaluator = new Evaluator(scaled);
    times = new UncertainTimes(problem, draws.shape());
    sample = draws.other(0, Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, DURATIONS / scaled.size)));
  }

  /**
   * The share that the sample must show, so that other draws are likely to bear the wanted one out.
   */
  double withMargin(double wanted) {
    return Math.min(
        1, wanted + STANDARD_ERRORS * Math.sqrt(wanted * (1 - wanted) / sample.samples()));
  }

  /** A choice that is late at its planned durations is no plan, and has the share 0. */
  double measure(int[] choice) {
    return add(choice, () -> times.onTimeShare(choice, sample));
  }

  /** Measures a plan, and gives all that the sample says of it. */
  FinishSample measureFinish(List<Integer> modes) {
    FinishSample finish = new FinishSample(scaled.problem, times, modes, sample);
    add(scaled.toChoice(modes), finish::onTimeShare);
    return finish;
  }

  private double add(int[] choice, DoubleSupplier share) {
    long cost = evaluator.evaluateScaled(choice);
    return evaluator.lateness() > 0
        ? 0
        : measured.computeIfAbsent(
                scaled.toModes(choice), modes -> new Candidate(modes, cost, share.getAsDouble()))
            .share;
  }

  /** Whether a plan with this cost and so many draws on time is worth measuring. */
  boolean mayImprove(double target, long cost, int onTime, int draws) {
    double noise = Math.sqrt(draws * target * (1 - target));
    return cheapest(target)
        .map(best -> cost < best.cost && onTime >= target * draws - noise)
        .orElseGet(() -> onTime > safest().share * draws);
  }

  /**
   * The choice on the front whose odds are nearest to those of this share. Where no draw is on
   * time, nothing shows the way.
   */
  int[] nearest(double share) {
    return scaled.toChoice(
        Collections.min(
                front(),
                Comparator.comparingDouble(
                    one ->
                        one.share == 0
                            ? Double.MAX_VALUE
                            : Math.abs(logOdds(one.share) - logOdds(share))))
            .modes);
  }

  Optional<Candidate> cheapest(double share) {
    return measured.values().stream()
        .filter(one -> one.share >= share)
        .min(Comparator.comparingLong(Candidate::cost).thenComparing(one -> -one.share));
  }

  /** Of those with the best share, the cheapest; if that share is 0, the first. */
  Candidate safest() {
    Candidate first =
        Collections.max(measured.values(), Comparator.comparingDouble(Candidate::share));
    return first.share == 0 ? first : cheapest(first.share).orElseThrow();
  }

  /** Those than which none is both safer and cheaper, from the cheapest. */
  List<Candidate> front() {
    List<Candidate> front = new ArrayList<>();
    for (Optional<Candidate> next = cheapest(0);
        next.isPresent();
        next = cheapest(Math.nextUp(next.get().share))) {
      front.add(next.get());
    }
    return front;
  }

  private double logOdds(double share) {
    double oneDraw = 1.0 / sample.samples();
    return StrictMath.log((share + oneDraw) / (1 - share + oneDraw));
  }
}
