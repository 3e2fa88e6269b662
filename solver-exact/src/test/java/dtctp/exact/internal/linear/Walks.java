package dtctp.exact.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/** Random closed walks, and cuts on them from random prices. */
final class Walks {
  private Walks() {}

  /** It may repeat vertices and arcs, and is empty if it strays for too long. */
  static Optional<int[]> closed(Arcs arcs, Random random) {
    int start = random.nextInt(arcs.sink);
    List<Integer> walk = new ArrayList<>();
    for (int at = start; walk.size() < 8; ) {
      int here = at;
      int[] touching =
          IntStream.range(0, arcs.tail.length)
              .filter(arc -> arcs.tail[arc] == here || arcs.head[arc] % arcs.sink == here)
              .filter(arc -> !arcs.paysMakespan(arc))
              .filter(arc -> walk.isEmpty() || arc != walk.get(walk.size() - 1))
              .toArray();
      if (touching.length == 0) {
        break;
      }
      int arc = touching[random.nextInt(touching.length)];
      walk.add(arc);
      at = arcs.tail[arc] + arcs.head[arc] % arcs.sink - at;
      if (at == start) {
        return Optional.of(walk.stream().mapToInt(Integer::intValue).toArray());
      }
    }
    return Optional.empty();
  }

  static List<Cycle> cycles(Arcs arcs, Random random, int tries) {
    return IntStream.range(0, tries)
        .mapToObj(k -> closed(arcs, random))
        .flatMap(Optional::stream)
        .map(walk -> new Cycle(arcs, walk))
        .filter(cycle -> cycle.members.length > 0)
        .toList();
  }

  /** Some values get a price, some none, and if asked, some no point on the lattice. */
  static Cut cut(Cycle cycle, Random random, boolean omitting) {
    double scale = cycle.network.meanDuration() * (random.nextInt(5) == 0 ? 1e9 : 1);
    double[][] prices = new double[cycle.members.length][];
    for (int k = 0; k < prices.length; k++) {
      prices[k] = new double[cycle.values[k].length];
      Arrays.setAll(
          prices[k],
          v -> omitting && random.nextInt(3) == 0 ? Double.NEGATIVE_INFINITY : Double.NaN);
      for (int some = 1 + random.nextInt(2); some > 0; some--) {
        prices[k][random.nextInt(prices[k].length)] = scale * random.nextGaussian();
      }
    }
    return new Lifting(cycle, prices).cut();
  }
}
