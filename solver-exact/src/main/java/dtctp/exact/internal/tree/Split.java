package dtctp.exact.internal.tree;

import dtctp.exact.internal.network.Windows;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Two restrictions of a subproblem's windows that between them keep all its schedules. */
record Split(Consumer<Windows> unlikely, Consumer<Windows> likely, double score, int port) {
  /**
   * Scores a split by how evenly the relaxation hedges between its sides.
   *
   * @param likelihood of the first side
   * @param stake what the hedge is worth, in ticks
   */
  static Split of(
      Consumer<Windows> first,
      Consumer<Windows> second,
      double likelihood,
      double stake,
      int port) {
    double evenness = likelihood * (1 - likelihood);
    return likelihood < 0.5
        ? new Split(first, second, evenness * stake, port)
        : new Split(second, first, evenness * stake, port);
  }

  static @Nullable Split better(@Nullable Split a, @Nullable Split b) {
    return a == null || (b != null && b.score > a.score) ? b : a;
  }
}
