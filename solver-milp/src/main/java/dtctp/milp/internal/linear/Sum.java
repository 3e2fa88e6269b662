package dtctp.milp.internal.linear;

import java.util.Arrays;
import java.util.List;

/** A constant plus whole multiples of variables, each named once and in rising order. Immutable. */
public final class Sum {
  public static final Sum ZERO = constant(0);

  private final int[] variables;
  private final long[] coefficients;
  private final long constant;

  private Sum(int[] variables, long[] coefficients, long constant) {
    this.variables = variables;
    this.coefficients = coefficients;
    this.constant = constant;
  }

  public static Sum constant(long value) {
    return new Sum(new int[0], new long[0], value);
  }

  public long constant() {
    return constant;
  }

  static Sum variable(int variable) {
    return new Sum(new int[] {variable}, new long[] {1}, 0);
  }

  /** The weights of the literals that hold. */
  public static Sum weighted(long[] weights, Literal[] literals) {
    Sum[] terms = new Sum[literals.length];
    Arrays.setAll(terms, k -> literals[k].sum().times(weights[k]));
    return total(Arrays.asList(terms));
  }

  /** How many of the literals hold. */
  public static Sum count(Literal... literals) {
    return total(Arrays.stream(literals).map(Literal::sum).toList());
  }

  public static Sum total(List<Sum> sums) {
    int size = sums.size();
    if (size <= 1) {
      return size == 0 ? ZERO : sums.get(0);
    }
    return total(sums.subList(0, size / 2)).plus(total(sums.subList(size / 2, size)));
  }

  public Sum plus(long value) {
    return new Sum(variables, coefficients, constant + value);
  }

  public Sum plus(Sum other) {
    int[] merged = new int[size() + other.size()];
    long[] added = new long[merged.length];
    int size = 0;
    for (int a = 0, b = 0; a < size() || b < other.size(); ) {
      int mine = a < size() ? variables[a] : Integer.MAX_VALUE;
      int theirs = b < other.size() ? other.variables[b] : Integer.MAX_VALUE;
      merged[size] = Math.min(mine, theirs);
      added[size] =
          (mine <= theirs ? coefficients[a++] : 0) + (theirs <= mine ? other.coefficients[b++] : 0);
      if (added[size] != 0) {
        size++;
      }
    }
    return new Sum(
        Arrays.copyOf(merged, size), Arrays.copyOf(added, size), constant + other.constant);
  }

  public Sum minus(Sum other) {
    return plus(other.times(-1));
  }

  public Sum times(long factor) {
    if (factor == 0) {
      return ZERO;
    }
    long[] scaled = new long[size()];
    Arrays.setAll(scaled, term -> factor * coefficients[term]);
    return new Sum(variables, scaled, factor * constant);
  }

  public int size() {
    return variables.length;
  }

  public int variableAt(int term) {
    return variables[term];
  }

  public long coefficientAt(int term) {
    return coefficients[term];
  }
}
