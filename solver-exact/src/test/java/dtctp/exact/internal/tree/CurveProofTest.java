package dtctp.exact.internal.tree;

import dtctp.core.Limits;
import dtctp.core.curve.CurveSolver;
import dtctp.core.testing.CurveContract;
import dtctp.exact.ExactSolver;
import org.junit.jupiter.api.Tag;

@Tag("slow")
class CurveProofTest extends CurveContract {
  @Override
  protected CurveSolver solver() {
    return new ExactSolver(search -> {});
  }

  @Override
  protected Limits enough() {
    return Limits.none();
  }

  @Override
  protected boolean proves() {
    return true;
  }
}
