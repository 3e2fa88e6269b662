package dtctp.milp.internal.linear;

import dtctp.core.io.Decimals;
import dtctp.milp.internal.linear.LinearModel.Variable;
import java.math.BigDecimal;
import java.util.List;

/** The free MPS format, with every digit kept. */
public final class MpsText {
  private MpsText() {}

  /** A linear model with its objective multiplied by {@code costUnit}, under lines of comment. */
  public static String of(LinearModel model, BigDecimal costUnit, List<String> comments) {
    StringBuilder text = new StringBuilder();
    comments.forEach(comment -> text.append("* ").append(comment).append('\n'));
    // Without FREE, CBC guesses the layout line by line, and takes some lines for fixed columns.
    text.append("NAME dtctp FREE\nROWS\n");
    line(text, "N", "cost");
    for (int r = 0; r < model.constraints().size(); r++) {
      line(text, model.constraints().get(r).equality() ? "E" : "G", row(r));
    }
    text.append("COLUMNS\n");
    StringBuilder[] columns = columns(model, costUnit);
    line(text, "first", "'MARKER'", "'INTORG'");
    append(text, model, columns, true);
    line(text, "last", "'MARKER'", "'INTEND'");
    append(text, model, columns, false);
    text.append("RHS\n");
    for (int r = 0; r < model.constraints().size(); r++) {
      if (model.constraints().get(r).side() != 0) {
        line(text, "side", row(r), model.constraints().get(r).side());
      }
    }
    text.append("BOUNDS\n");
    model
        .variables()
        .forEach(variable -> line(text, "UP", "bound", variable.name(), variable.upper()));
    return text.append("ENDATA\n").toString();
  }

  private static StringBuilder[] columns(LinearModel model, BigDecimal costUnit) {
    long[] costs = model.unitCosts();
    StringBuilder[] columns = new StringBuilder[costs.length];
    for (int v = 0; v < columns.length; v++) {
      Variable variable = model.variables().get(v);
      BigDecimal cost = costUnit.multiply(BigDecimal.valueOf(costs[v]));
      columns[v] = new StringBuilder();
      line(columns[v], variable.name(), "cost", Decimals.text(cost));
    }
    for (int r = 0; r < model.constraints().size(); r++) {
      Sum sum = model.constraints().get(r).sum();
      for (int term = 0; term < sum.size(); term++) {
        int v = sum.variableAt(term);
        line(columns[v], model.variables().get(v).name(), row(r), sum.coefficientAt(term));
      }
    }
    return columns;
  }

  private static void append(
      StringBuilder text, LinearModel model, StringBuilder[] columns, boolean binary) {
    for (int v = 0; v < columns.length; v++) {
      if (model.variables().get(v).binary() == binary) {
        text.append(columns[v]);
      }
    }
  }

  private static String row(int index) {
    return "r" + (index + 1);
  }

  private static void line(StringBuilder text, Object... fields) {
    for (Object field : fields) {
      text.append(' ').append(field);
    }
    text.append('\n');
  }
}
