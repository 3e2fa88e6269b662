package dtctp.ga.baseline;

import dtctp.core.Search;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.FlatProblem;
import java.util.Arrays;

/**
 * One run of {@code tabu}: tabu search with strategic oscillation. Each step takes the best of a
 * sample of moves. A mode that was left is tabu for a while, unless it gives a new best. Lateness
 * is allowed at a price that rises while the search is late and falls while it is not, so that it
 * crosses the deadline back and forth.
 */
public final class TabuSearch {

  private static final double PENALTY_RANGE = 1e4;

  private final Search search;
  private final TabuSettings settings;
  private final FlatProblem problem;
  private final Evaluator evaluator;
  private final Rng rng;
  private final int[] choice;
  private final int[] bestChoice;
  private final long[] tabuUntil;
  private final double usualPenalty;
  private double penalty;
  private long step;
  private long improvedAt;
  private long best = Long.MAX_VALUE;

  public TabuSearch(Search search, TabuSettings settings) {
    this.settings = settings;
    this.search = search;
    problem = new FlatProblem(search.problem());
    evaluator = new Evaluator(problem, false);
    rng = new Rng(search.limits().seed());
    choice = problem.fastestChoice();
    bestChoice = problem.fastestChoice();
    tabuUntil = new long[problem.cost.length];
    usualPenalty =
        (1.0 + Arrays.stream(problem.cost).average().orElse(0))
            / (1.0 + Arrays.stream(problem.duration).average().orElse(0));
    penalty = usualPenalty;
  }

  public void run() {
    int[] start = problem.warmStart(search).or(() -> problem.feasibleChoice(search)).orElse(null);
    if (start == null) {
      return;
    }
    System.arraycopy(start, 0, choice, 0, choice.length);
    evaluate();
    while (!search.isOver()) {
      step++;
      if (step - improvedAt > (long) settings.patience() * tabuUntil.length) {
        diversify();
      }
      move();
      if (penalty >= usualPenalty * PENALTY_RANGE) {
        // So many paths are late that no single change shortens the project.
        System.arraycopy(bestChoice, 0, choice, 0, choice.length);
        penalty = usualPenalty;
      }
    }
  }

  private void move() {
    int bestActivity = -1;
    int bestMode = -1;
    boolean late = false;
    double bestScore = Double.POSITIVE_INFINITY;
    for (int k = Math.min(settings.sample(), tabuUntil.length); k > 0 && !search.isOver(); k--) {
      int j = rng.below(choice.length);
      int current = choice[j];
      int mode = rng.otherMode(problem, j, current);
      long bestBefore = best;
      choice[j] = mode;
      double score = evaluate() + penalty * (double) evaluator.lateness();
      choice[j] = current;
      if (mode != current && score < bestScore && (tabuUntil[mode] < step || best < bestBefore)) {
        bestScore = score;
        bestActivity = j;
        bestMode = mode;
        late = evaluator.lateness() > 0;
      }
    }
    if (bestActivity >= 0) {
      tabuUntil[choice[bestActivity]] = step + settings.tenure() + rng.below(settings.tenure() + 1);
      choice[bestActivity] = bestMode;
      penalty =
          late
              ? penalty * settings.penaltyStep()
              : Math.max(penalty / settings.penaltyStep(), usualPenalty / PENALTY_RANGE);
    }
  }

  private void diversify() {
    improvedAt = step;
    for (int k = 0; k <= (int) (choice.length * settings.perturbation()); k++) {
      int j = rng.below(choice.length);
      choice[j] = rng.mode(problem, j);
    }
  }

  private double evaluate() {
    long objective = evaluator.evaluate(choice);
    search.spend(1);
    if (evaluator.lateness() == 0 && objective < best) {
      best = objective;
      System.arraycopy(choice, 0, bestChoice, 0, choice.length);
      improvedAt = step;
      problem.offer(search, choice, objective);
    }
    return (double) objective;
  }
}
