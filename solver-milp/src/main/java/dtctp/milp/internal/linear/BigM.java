package dtctp.milp.internal.linear;

import dtctp.milp.internal.linear.LinearModel.Constraint;
import dtctp.milp.internal.linear.LinearModel.Maximum;
import java.util.List;

/**
 * The big-M linearisation of conditional rows and maxima. A row whose condition fails is loosened
 * by as much as the bounds of its variables could ever violate it, so no solution is lost.
 */
public final class BigM {
  private BigM() {}

  /** The same programme in linear rows alone. The old variables keep their numbers. */
  public static LinearModel linearised(LinearModel model) {
    LinearModel linear = model.linearPart();
    for (Constraint row : model.constraints()) {
      if (!row.conditions().isEmpty()) {
        requireIf(linear, row.sum(), row.conditions());
      }
    }
    model.maxima().forEach(maximum -> requireAttained(linear, maximum));
    return linear;
  }

  /** The model already keeps the target above every term; a binary picks one that it equals. */
  private static void requireAttained(LinearModel linear, Maximum maximum) {
    List<Sum> terms = maximum.terms();
    if (terms.size() == 1) {
      linear.atLeast(terms.get(0), maximum.target());
      return;
    }
    Literal[] picked = new Literal[terms.size()];
    boolean found = false;
    for (int k = 0; k < picked.length; k++) {
      Sum excess = terms.get(k).minus(maximum.target());
      boolean attains = !found && linear.valueAtStart(excess) == 0;
      found |= attains;
      picked[k] = linear.binary(maximum.name() + "_by_" + (k + 1), attains);
      requireIf(linear, excess, List.of(picked[k]));
    }
    linear.equal(Sum.count(picked), Sum.constant(1));
  }

  private static void requireIf(LinearModel linear, Sum nonNegative, List<Literal> conditions) {
    long least = nonNegative.constant();
    for (int term = 0; term < nonNegative.size(); term++) {
      long upper = linear.variables().get(nonNegative.variableAt(term)).upper();
      least += Math.min(0, nonNegative.coefficientAt(term)) * upper;
    }
    if (least < 0) {
      Sum failed = Sum.count(conditions.stream().map(Literal::not).toArray(Literal[]::new));
      linear.atLeast(nonNegative, failed.times(least));
    }
  }
}
