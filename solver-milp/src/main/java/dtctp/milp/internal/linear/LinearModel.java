package dtctp.milp.internal.linear;

import java.util.ArrayList;
import java.util.List;

/** A minimisation with whole coefficients, in no solver's terms. Variables are numbered from 0. */
public final class LinearModel {
  /** Ranges from 0 to {@code upper}, and adds {@code cost} for each unit to the objective. */
  record Variable(String name, boolean binary, long upper, long cost) {}

  /** The sum is at least, or exactly, {@code side}. */
  record Row(Sum sum, boolean equality, long side) {}

  final List<Variable> variables = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();

  public int binary(String name, long cost) {
    variables.add(new Variable(name, true, 1, cost));
    return variables.size() - 1;
  }

  /** A continuous variable that has a whole optimal value whenever the binaries are whole. */
  public int amount(String name, long upper, long cost) {
    variables.add(new Variable(name, false, upper, cost));
    return variables.size() - 1;
  }

  public void atLeast(Sum sum, long side) {
    rows.add(new Row(sum, false, side));
  }

  public void exactly(Sum sum, long side) {
    rows.add(new Row(sum, true, side));
  }

  public int variableCount() {
    return variables.size();
  }

  public int rowCount() {
    return rows.size();
  }
}
