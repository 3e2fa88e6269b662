package dtctp.milp.internal.linear;

import java.util.Arrays;

/** A linear expression under construction. No variable may be added twice. */
public final class Sum {
  private int[] variables = new int[4];
  private long[] coefficients = new long[4];
  private int size;

  public Sum plus(long coefficient, int variable) {
    if (coefficient != 0) {
      if (size == variables.length) {
        variables = Arrays.copyOf(variables, 2 * size);
        coefficients = Arrays.copyOf(coefficients, 2 * size);
      }
      variables[size] = variable;
      coefficients[size++] = coefficient;
    }
    return this;
  }

  public Sum plus(long[] coefficients, int[] variables) {
    for (int k = 0; k < variables.length; k++) {
      plus(coefficients[k], variables[k]);
    }
    return this;
  }

  public Sum minus(long[] coefficients, int[] variables) {
    for (int k = 0; k < variables.length; k++) {
      plus(-coefficients[k], variables[k]);
    }
    return this;
  }

  int size() {
    return size;
  }

  int variable(int term) {
    return variables[term];
  }

  long coefficient(int term) {
    return coefficients[term];
  }
}
