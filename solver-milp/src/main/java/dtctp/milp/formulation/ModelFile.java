package dtctp.milp.formulation;

import static dtctp.core.io.Decimals.text;

import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.solving.ScaledProblem;
import dtctp.milp.internal.linear.BigM;
import dtctp.milp.internal.linear.LinearModel;
import dtctp.milp.internal.linear.LpText;
import dtctp.milp.internal.linear.MpsText;
import java.util.List;

/** The formats in which other solvers take the {@link Formulation}. */
public enum ModelFile {
  LP,
  MPS;

  /** The format with this name or file extension, in any case. */
  public static ModelFile named(String name) {
    for (ModelFile format : values()) {
      if (format.name().equalsIgnoreCase(name)) {
        return format;
      }
    }
    throw new InputException("unknown format '%s'; give --format lp or mps".formatted(name));
  }

  /** The whole file. Its optimum is the problem's, in the user's money. */
  public String write(Problem problem) {
    ScaledProblem scaled = Formulation.stated(problem);
    LinearModel model = BigM.linearised(Formulation.of(scaled).model);
    List<String> comments =
        List.of(
            problem.toString(),
            "x_J_M is 1 if the J-th activity of the project file takes its M-th mode",
            "times count in steps of %s, z and q in steps of %s"
                .formatted(text(scaled.timeUnit), text(scaled.costUnit)));
    return this == LP
        ? LpText.of(model, scaled.costUnit, comments)
        : MpsText.of(model, scaled.costUnit, comments);
  }
}
