package dtctp.milp.internal.linear;

/** The statement that a binary variable is 1, or, if not {@code positive}, that it is 0. */
public record Literal(int variable, boolean positive) {
  public Literal not() {
    return new Literal(variable, !positive);
  }

  /** 1 if the statement holds, else 0. */
  public Sum sum() {
    return positive ? Sum.variable(variable) : Sum.variable(variable).times(-1).plus(1);
  }
}
