package dtctp.milp.internal.linear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A minimisation with whole coefficients, in no engine's terms. Besides linear rows it may hold
 * conditional rows and maxima, which CP-SAT takes as they are and {@link BigM} rewrites for others.
 * Each variable carries its value in a start solution, so that an engine gets a complete start.
 */
public final class LinearModel {
  /** Ranges from 0 to {@code upper}. Variables are numbered from 0. */
  public record Variable(String name, boolean binary, long upper, long start) {}

  /** If all the conditions hold, the sum is at least, or exactly, 0. */
  public record Constraint(Sum sum, boolean equality, List<Literal> conditions) {
    /** The right-hand side, with the variables alone on the left. */
    public long side() {
      return -sum.constant();
    }
  }

  /** The target equals the largest of the terms. */
  public record Maximum(String name, Sum target, List<Sum> terms) {}

  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Maximum> maxima = new ArrayList<>();
  private final List<Sum> costs = new ArrayList<>();

  public Literal binary(String name, boolean start) {
    variables.add(new Variable(name, true, 1, start ? 1 : 0));
    return new Literal(variables.size() - 1, true);
  }

  /** A continuous variable that has a whole optimal value whenever the binaries are whole. */
  public Sum amount(String name, long upper, long start) {
    variables.add(new Variable(name, false, upper, start));
    return Sum.variable(variables.size() - 1);
  }

  /** A new amount that is at least each term, and starts at the largest. */
  public Sum ceiling(String name, long upper, List<Sum> terms) {
    Sum amount = amount(name, upper, largestAtStart(terms));
    for (Sum term : terms) {
      if (term.size() > 0 || term.constant() > 0) {
        atLeast(amount, term);
      }
    }
    return amount;
  }

  /** A new amount that equals the largest term, which must not be negative. */
  public Sum maximum(String name, long upper, List<Sum> terms) {
    Sum amount = ceiling(name, upper, terms);
    maxima.add(new Maximum(name, amount, List.copyOf(terms)));
    return amount;
  }

  /** A new binary that holds exactly when both of these do. */
  public Literal and(String name, Literal first, Literal second) {
    Literal both = binary(name, holdsAtStart(first) && holdsAtStart(second));
    atLeast(first.sum(), both.sum());
    atLeast(second.sum(), both.sum());
    atLeast(both.sum().plus(1), Sum.count(first, second));
    return both;
  }

  /** Requires {@code left >= right} whenever all the conditions hold. */
  public void atLeast(Sum left, Sum right, Literal... conditions) {
    constraints.add(new Constraint(left.minus(right), false, List.of(conditions)));
  }

  public void equal(Sum left, Sum right) {
    constraints.add(new Constraint(left.minus(right), true, List.of()));
  }

  /** Adds to the objective, which has no constant term. */
  public void charge(Sum cost) {
    if (cost.constant() != 0) {
      throw new IllegalArgumentException("a constant cost of " + cost.constant());
    }
    costs.add(cost);
  }

  public long valueAtStart(Sum sum) {
    long value = sum.constant();
    for (int term = 0; term < sum.size(); term++) {
      value += sum.coefficientAt(term) * variables.get(sum.variableAt(term)).start();
    }
    return value;
  }

  public boolean holdsAtStart(Literal literal) {
    return (variables.get(literal.variable()).start() == 1) == literal.positive();
  }

  public List<Variable> variables() {
    return Collections.unmodifiableList(variables);
  }

  public List<Constraint> constraints() {
    return Collections.unmodifiableList(constraints);
  }

  public List<Maximum> maxima() {
    return Collections.unmodifiableList(maxima);
  }

  public Sum objective() {
    return Sum.total(costs);
  }

  /** What one unit of each variable adds to the objective. */
  public long[] unitCosts() {
    Sum objective = objective();
    long[] unitCosts = new long[variables.size()];
    for (int term = 0; term < objective.size(); term++) {
      unitCosts[objective.variableAt(term)] = objective.coefficientAt(term);
    }
    return unitCosts;
  }

  /** The variables, the objective and the rows without conditions, as a new model. */
  LinearModel linearPart() {
    LinearModel part = new LinearModel();
    part.variables.addAll(variables);
    part.costs.addAll(costs);
    constraints.stream().filter(row -> row.conditions().isEmpty()).forEach(part.constraints::add);
    return part;
  }

  private long largestAtStart(List<Sum> terms) {
    long largest = 0;
    for (Sum term : terms) {
      largest = Math.max(largest, valueAtStart(term));
    }
    return largest;
  }
}
