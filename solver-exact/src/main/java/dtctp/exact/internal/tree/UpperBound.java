package dtctp.exact.internal.tree;

/** The plan that a {@link LinearProof} works towards. */
interface UpperBound {
  /** The most ticks that a choice of any interest can cost. */
  long ceiling();

  /** In ticks, how far the plan lies above a bound; at least one unit of cost. */
  double gap(long bound);

  /** Takes how likely the relaxation finds each option, which may lead to a better plan. */
  void round(double[] likelihood);
}
