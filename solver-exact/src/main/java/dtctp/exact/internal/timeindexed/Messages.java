package dtctp.exact.internal.timeindexed;

/**
 * One function of time for each link and lane. A forward message is what the link charges its
 * successor for each start; a backward message is what it charges its predecessor for each finish.
 */
final class Messages {
  final long[] values;

  /** The value at time t is at {@code origin[link * lanes + lane] + t}. */
  final int[] origin;

  private final boolean forward;

  /** Zero on the given windows. */
  Messages(Windows windows, boolean forward) {
    this.forward = forward;
    int[] origins = new int[windows.grid.links.count * windows.grid.lanes];
    int[] length = {0};
    forEach(
        windows,
        (message, point, first, last) -> {
          origins[message] = length[0] - first;
          length[0] += last - first + 1;
        });
    this.origin = origins;
    this.values = new long[length[0]];
  }

  /** A copy on windows that lie within this one's. */
  Messages on(Windows windows) {
    Messages copy = new Messages(windows, forward);
    forEach(
        windows,
        (message, point, first, last) ->
            System.arraycopy(
                values,
                origin[message] + first,
                copy.values,
                copy.origin[message] + first,
                last - first + 1));
    return copy;
  }

  /** These backward messages, made for the coarse windows, interpolated on the fine ones. */
  Messages refined(Windows coarse, Windows fine) {
    Messages refined = new Messages(fine, false);
    double scale = (double) fine.grid.step / coarse.grid.step;
    forEach(
        fine,
        (message, point, first, last) -> {
          for (int t = first; t <= last; t++) {
            double at =
                Math.max(coarse.firstFinish[point], Math.min(coarse.lastFinish[point], t * scale));
            long below = values[origin[message] + (int) at];
            long above = values[origin[message] + (int) Math.ceil(at)];
            refined.values[refined.origin[message] + t] =
                below + (long) ((at - (int) at) * (above - below));
          }
        });
    return refined;
  }

  private interface Span {
    void accept(int message, int point, int first, int last);
  }

  private void forEach(Windows windows, Span span) {
    Links links = windows.grid.links;
    int lanes = windows.grid.lanes;
    int[] first = forward ? windows.firstStart : windows.firstFinish;
    int[] last = forward ? windows.lastStart : windows.lastFinish;
    for (int j = 0; j < links.size; j++) {
      for (int link : forward ? links.incoming[j] : links.outgoing[j]) {
        for (int lane = 0; lane < lanes; lane++) {
          int point = j * lanes + lane;
          span.accept(link * lanes + lane, point, first[point], last[point]);
        }
      }
    }
  }
}
