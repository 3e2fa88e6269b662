package dtctp.milp.internal.benders;

import dtctp.core.Search;
import dtctp.core.solving.ScaledProblem;
import dtctp.milp.formulation.Exclusions;
import dtctp.milp.formulation.Formulation;
import dtctp.milp.internal.engine.Engine;
import dtctp.milp.internal.engine.Glop;
import dtctp.milp.internal.rounding.Rounding;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * Benders decomposition. The master chooses modes and a makespan; each path that overruns comes
 * back as a cut. Every master is a relaxation, so its bound holds. Rounds on the master's linear
 * relaxation collect most of the cuts first (McDaniel and Devine's two phases).
 */
public final class BendersSearch {
  private final ScaledProblem problem;
  private final Search search;
  private final Rounding rounding;
  private final Exclusions exclusions;
  private final Set<PathCut> cuts = new LinkedHashSet<>();

  /** The rounding turns each master's late modes into a solution. */
  public BendersSearch(ScaledProblem problem, Search search, Rounding rounding) {
    this.problem = problem;
    this.search = search;
    this.rounding = rounding;
    this.exclusions = new Exclusions(problem, search);
  }

  public void solve(Engine engine) {
    cutTheRelaxation();
    List<int[]> mispriced;
    do {
      mispriced = roundsUntilNoCut(engine);
    } while (exclusions.add(mispriced));
  }

  private void cutTheRelaxation() {
    Formulation master = Formulation.master(problem, Optional.empty());
    try (Glop relaxation = new Glop(master.model)) {
      while (relaxation.solve(search)) {
        exclusions.prove(relaxation.bound());
        List<PathCut> found = separate(master, relaxation::value);
        if (found.isEmpty()) {
          return;
        }
        found.forEach(cut -> cut.addTo(master, problem.graph));
      }
    }
  }

  /** Returns the last master's solutions, if it was solved to the end and yielded no cut. */
  private List<int[]> roundsUntilNoCut(Engine engine) {
    while (!search.isOver()) {
      Formulation master = Formulation.master(problem, exclusions.start());
      cuts.forEach(cut -> cut.addTo(master, problem.graph));

      int known = cuts.size();
      List<int[]> offered =
          exclusions.solve(
              master,
              engine,
              (choice, values) -> {
                separate(master, values);
                if (!search.bestModes().equals(Optional.of(problem.toModes(choice)))) {
                  rounding.repair(choice);
                }
              });
      if (cuts.size() == known) {
        return offered;
      }
    }
    return List.of();
  }

  /** Keeps and returns the new cuts that a master's solution violates. */
  private List<PathCut> separate(Formulation master, IntToDoubleFunction values) {
    double[] durations = master.modes.meanDurations(master.modes.weights(values));
    double makespan = Math.max(values.applyAsDouble(master.makespan.variableAt(0)), freeTime());
    List<PathCut> found = new ArrayList<>();
    for (PathCut cut : new LongestPaths(problem.graph, durations, makespan).cuts()) {
      if (cuts.add(cut)) {
        found.add(cut);
      }
    }
    return found;
  }

  /** The makespan up to which time costs nothing, so that the master's own is arbitrary. */
  private double freeTime() {
    if (problem.indirectRate > 0 || problem.bonusRate > 0) {
      return 0;
    }
    return (double)
        (problem.penaltyRate > 0 ? Math.min(problem.due, problem.deadline) : problem.deadline);
  }
}
