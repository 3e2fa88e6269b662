package dtctp.milp.internal.linear;

import dtctp.core.io.Decimals;
import dtctp.milp.internal.linear.LinearModel.Constraint;
import dtctp.milp.internal.linear.LinearModel.Variable;
import java.math.BigDecimal;
import java.util.List;

/** The CPLEX LP format, with every digit kept. */
public final class LpText {
  /** Some readers cut lines at 255 characters. */
  private static final int WRAP_AFTER = 100;

  private final StringBuilder text = new StringBuilder();
  private int lineStart;

  private LpText() {}

  /** A linear model with its objective multiplied by {@code costUnit}, under lines of comment. */
  public static String of(LinearModel model, BigDecimal costUnit, List<String> comments) {
    LpText lp = new LpText();
    comments.forEach(comment -> lp.line("\\ " + comment));
    lp.line("Minimize");
    lp.word("cost:");
    long[] costs = model.unitCosts();
    for (int v = 0; v < costs.length; v++) {
      Variable variable = model.variables().get(v);
      if (variable.binary() || costs[v] != 0) {
        lp.term(costUnit.multiply(BigDecimal.valueOf(costs[v])), variable);
      }
    }
    lp.line("");
    lp.line("Subject To");
    for (int r = 0; r < model.constraints().size(); r++) {
      Constraint row = model.constraints().get(r);
      lp.word("r" + (r + 1) + ":");
      for (int term = 0; term < row.sum().size(); term++) {
        lp.term(
            BigDecimal.valueOf(row.sum().coefficientAt(term)),
            model.variables().get(row.sum().variableAt(term)));
      }
      lp.line((row.equality() ? " = " : " >= ") + row.side());
    }
    lp.line("Bounds");
    model.variables().stream()
        .filter(variable -> !variable.binary())
        .forEach(variable -> lp.line(" 0 <= " + variable.name() + " <= " + variable.upper()));
    lp.line("Binaries");
    model.variables().stream()
        .filter(Variable::binary)
        .forEach(variable -> lp.word(variable.name()));
    lp.line("");
    lp.line("End");
    return lp.text.toString();
  }

  private void term(BigDecimal coefficient, Variable variable) {
    String sign = coefficient.signum() < 0 ? "- " : "+ ";
    word(sign + Decimals.text(coefficient.abs()) + " " + variable.name());
  }

  private void word(String word) {
    if (text.length() - lineStart > WRAP_AFTER) {
      line("");
    }
    text.append(' ').append(word);
  }

  private void line(String end) {
    text.append(end).append('\n');
    lineStart = text.length();
  }
}
