package dtctp.exact;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.curve.CurveSearch;
import dtctp.core.curve.CurveSolver;
import dtctp.core.solving.ImpliedLinks;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.reduction.Reduction;
import dtctp.exact.internal.subsearch.Subsearch;
import dtctp.exact.internal.tree.CurveProof;
import dtctp.exact.internal.tree.Proof;
import dtctp.exact.internal.tree.Settings;

/**
 * The solver {@code exact}: a proof, or the tightest bound that the limits allow, for any model.
 * Modes offered to the search beforehand are a warm start.
 */
public final class ExactSolver implements CurveSolver {
  private static final double NOMINAL_SHARE = 0.4;

  private final Solver warmStart;

  /** Takes the heuristic that supplies good solutions. It must spend work and honour its limit. */
  public ExactSolver(Solver warmStart) {
    this.warmStart = warmStart;
  }

  @Override
  public void search(Search search) {
    ScaledProblem problem = ScaledProblem.contracted(simplestEquivalent(search.problem()));
    if (search.bestModes().isEmpty()) {
      problem.feasibleChoice(search).map(problem::toModes).ifPresent(search::offer);
    }
    if (search.bestModes().isPresent()) {
      if (problem.graph.hasCalendars() && problem.model.usesCriticality()) {
        // Only without slack does the network contract, so that bound comes far sooner.
        Subsearch.relax(search, search.problem().model(CostModel.NOMINAL), this, NOMINAL_SHARE);
      }
      PrecedenceGraph links = ImpliedLinks.drop(problem.graph);
      Reduction.of(problem, links)
          .ifPresentOrElse(
              reduction -> reduction.solve(search, this::proveReduced),
              () -> prove(search, problem, links));
    }
  }

  /** For the suite's own modules. */
  @Override
  public void searchCurve(CurveSearch search) {
    ScaledProblem problem = search.curve().problem.scaled;
    // The merges do not depend on the deadline. They need a plan to start from.
    Solver prover =
        Reduction.of(problem, ImpliedLinks.drop(problem.graph))
            .<Solver>map(
                reduction ->
                    step -> {
                      if (step.bestModes().isPresent()) {
                        reduction.solve(step, this::proveReduced);
                      } else {
                        search(step);
                      }
                    })
            .orElse(this);
    new CurveProof(search, prover, warmStart).run();
  }

  /** Where every activity is disrupted, it does not matter to {@code hazir3} which are critical. */
  private static Problem simplestEquivalent(Problem problem) {
    boolean allPay =
        problem.model() == CostModel.HAZIR3 && problem.gamma() == problem.project().size();
    return allPay ? problem.model(CostModel.HAZIR1) : problem;
  }

  private void proveReduced(Search search) {
    ScaledProblem problem = new ScaledProblem(search.problem());
    prove(search, problem, problem.graph);
  }

  private void prove(Search search, ScaledProblem problem, PrecedenceGraph links) {
    new Proof(search, new TimeNetwork(problem, links), warmStart).run(Settings.defaults());
  }
}
