package dtctp.exact.internal.tree;

import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The choices of modes that some windows leave. Few of them are quicker to price than to bound. */
final class RemainingChoices {
  private final int[][] modes;

  RemainingChoices(Windows windows) {
    TimeNetwork network = windows.grid.network;
    modes = new int[network.problem.size][];
    for (int j = 0; j < modes.length; j++) {
      int[] open = new int[network.firstVariant[j + 1] - network.firstVariant[j]];
      int count = 0;
      for (int v = network.firstVariant[j]; v < network.firstVariant[j + 1]; v++) {
        int mode = network.variants[v].mode();
        if (windows.allowsVariant(v) && (count == 0 || open[count - 1] != mode)) {
          open[count++] = mode;
        }
      }
      modes[j] = Arrays.copyOf(open, count);
    }
  }

  double count() {
    double count = 1;
    for (int[] open : modes) {
      count *= open.length;
    }
    return count;
  }

  void offerAll(Incumbent incumbent) {
    int[] free = IntStream.range(0, modes.length).filter(j -> modes[j].length > 1).toArray();
    int[] digit = new int[free.length];
    int[] choice = Arrays.stream(modes).mapToInt(open -> open[0]).toArray();
    long best = incumbent.objective();
    for (boolean more = true; more; ) {
      best = incumbent.offer(choice, best);
      more = false;
      for (int k = 0; k < free.length && !more; k++) {
        digit[k] = (digit[k] + 1) % modes[free[k]].length;
        choice[free[k]] = modes[free[k]][digit[k]];
        more = digit[k] > 0;
      }
    }
  }
}
