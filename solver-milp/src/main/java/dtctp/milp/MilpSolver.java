package dtctp.milp;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.solving.ScaledProblem;
import dtctp.milp.formulation.Exclusions;
import dtctp.milp.formulation.Formulation;
import dtctp.milp.formulation.Tolerances;
import dtctp.milp.internal.engine.CpSat;
import dtctp.milp.internal.engine.Engine;
import dtctp.milp.internal.engine.Scip;
import dtctp.milp.internal.rounding.Rounding;
import dtctp.milp.setup.BaselineSetup;
import dtctp.milp.setup.Tuning;

/**
 * The baseline {@code milp}: the integer programme of any of the five models on a general engine,
 * with tuned settings and a start from rounding the linear programme. It has no help from the
 * suite's other solvers. Immutable.
 */
public final class MilpSolver implements Solver {
  private final BaselineSetup setup;

  /** Picks the back end that suits each problem's model. */
  public MilpSolver() {
    this(BaselineSetup.MILP);
  }

  public MilpSolver(Backend backend) {
    this(BaselineSetup.MILP.with("backend", backend.toString()));
  }

  private MilpSolver(BaselineSetup setup) {
    this.setup = setup;
  }

  /**
   * A solver with this parameter changed, as by {@code --param}: {@code backend}, {@code settings},
   * {@code start}, or any setting of SCIP or CP-SAT under its own name.
   *
   * @throws dtctp.core.InputException if there is no such parameter or value
   */
  public MilpSolver with(String parameter, String value) {
    return new MilpSolver(setup.with(parameter, value));
  }

  @Override
  public boolean supports(CostModel model) {
    return true;
  }

  @Override
  public void search(Search search) {
    ScaledProblem problem = Tolerances.scaled(search.problem());
    if (setup.startsByRounding()) {
      try (Rounding rounding = new Rounding(problem, search)) {
        rounding.start();
      }
    }
    Exclusions exclusions = new Exclusions(problem, search);
    // One round is enough unless the engine's tolerances hide a difference.
    for (boolean again = true; again && !search.isOver(); ) {
      Formulation whole = Formulation.of(problem, exclusions.start());
      again = exclusions.add(exclusions.solve(whole, engine(search), (choice, values) -> {}));
    }
  }

  private Engine engine(Search search) {
    Problem problem = search.problem();
    Backend suited =
        problem.isNominal() || problem.model().isMonotone() ? Backend.SCIP : Backend.CP_SAT;
    return switch (setup.backend().map(Backend::named).orElse(suited)) {
      case SCIP -> new Scip(setup.settingsOver(Tuning.SCIP));
      case CP_SAT -> new CpSat(setup.settingsOver(Tuning.cpSat(search.limits().threads())));
    };
  }
}
