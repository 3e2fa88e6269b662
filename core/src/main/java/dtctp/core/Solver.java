package dtctp.core;

/** A way to choose modes. Implement {@link #search}; call {@link #solve}. */
public interface Solver {
  /**
   * Offers solutions and bounds to {@code search} until it {@linkplain Search#isOver is over} or
   * there is nothing more to try. The model is supported, and the problem is not {@linkplain
   * Problem#isFeasible known to be infeasible}.
   */
  void search(Search search);

  default boolean supports(CostModel model) {
    return true;
  }

  /** Searches within the limits, and returns the best answer once it has passed the checker. */
  default Result solve(Problem problem, Limits limits) {
    return new Search(problem, limits).run(this);
  }
}
