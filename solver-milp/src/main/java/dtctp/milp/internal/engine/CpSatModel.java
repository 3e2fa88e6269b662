package dtctp.milp.internal.engine;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.LinearArgumentProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.LinearExpressionProto;
import dtctp.milp.internal.linear.LinearModel;
import dtctp.milp.internal.linear.LinearModel.Constraint;
import dtctp.milp.internal.linear.LinearModel.Maximum;
import dtctp.milp.internal.linear.LinearModel.Variable;
import dtctp.milp.internal.linear.Literal;
import dtctp.milp.internal.linear.Sum;

/** Translates a model for CP-SAT, in which every variable is whole and keeps its number. */
final class CpSatModel {
  private CpSatModel() {}

  static CpModel of(LinearModel model, boolean started) {
    CpModel translated = new CpModel();
    CpModelProto.Builder proto = translated.getBuilder();
    for (Variable variable : model.variables()) {
      if (started) {
        proto
            .getSolutionHintBuilder()
            .addVars(proto.getVariablesCount())
            .addValues(variable.start());
      }
      proto.addVariablesBuilder().addDomain(0).addDomain(variable.upper());
    }
    LinearExpressionProto objective = expression(model.objective());
    proto
        .getObjectiveBuilder()
        .addAllVars(objective.getVarsList())
        .addAllCoeffs(objective.getCoeffsList());
    model.constraints().forEach(row -> proto.addConstraints(constraint(row)));
    for (Maximum maximum : model.maxima()) {
      LinearArgumentProto.Builder max = proto.addConstraintsBuilder().getLinMaxBuilder();
      max.setTarget(expression(maximum.target()));
      maximum.terms().forEach(term -> max.addExprs(expression(term)));
    }
    return translated;
  }

  private static ConstraintProto constraint(Constraint row) {
    ConstraintProto.Builder constraint = ConstraintProto.newBuilder();
    for (Literal condition : row.conditions()) {
      constraint.addEnforcementLiteral(
          condition.positive() ? condition.variable() : -condition.variable() - 1);
    }
    LinearConstraintProto.Builder linear = constraint.getLinearBuilder();
    linear.addDomain(row.side()).addDomain(row.equality() ? row.side() : Long.MAX_VALUE);
    for (int term = 0; term < row.sum().size(); term++) {
      linear.addVars(row.sum().variableAt(term)).addCoeffs(row.sum().coefficientAt(term));
    }
    return constraint.build();
  }

  private static LinearExpressionProto expression(Sum sum) {
    LinearExpressionProto.Builder expression = LinearExpressionProto.newBuilder();
    for (int term = 0; term < sum.size(); term++) {
      expression.addVars(sum.variableAt(term)).addCoeffs(sum.coefficientAt(term));
    }
    return expression.setOffset(sum.constant()).build();
  }
}
