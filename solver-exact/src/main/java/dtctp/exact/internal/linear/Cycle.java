package dtctp.exact.internal.linear;

import static dtctp.exact.internal.linear.Arcs.TERMS;

import dtctp.exact.internal.network.TimeNetwork;
import java.util.Arrays;
import java.util.Optional;

/**
 * A closed walk along arcs, each taken in either direction. Its <i>misfit</i> is the length of the
 * arcs taken forward less that of the others. The times around it cancel, so the gaps on its arcs
 * add up to at least the size of the misfit. That is a constant plus a <i>value</i> for the option
 * of each <i>member</i>.
 */
final class Cycle {
  final TimeNetwork network;
  final int[] arcs;

  /** By step, one if the arc is taken forward, and else minus one. */
  final int[] directions;

  final long constant;
  final int[] members;

  /** By member: a value for each mode, or for each option if its slack counts too. */
  final long[][] values;

  /** By member, how many consecutive options each of its values stands for. */
  final int[] strides;

  /** Takes the arcs in order. The source and the sink count as one vertex. */
  Cycle(Arcs all, int[] arcs) {
    this.arcs = arcs;
    network = all.network;
    int[] owners = new int[2 * arcs.length];
    int[] signs = new int[TERMS * owners.length];
    int count = 0;
    long sum = 0;
    directions =
        directions(all, arcs, all.tail[arcs[0]])
            .or(() -> directions(all, arcs, all.head[arcs[0]] % all.sink))
            .orElseThrow();
    for (int step = 0; step < arcs.length; step++) {
      int arc = arcs[step];
      int sign = directions[step];
      sum += sign * all.constant[arc];
      for (int side = 1; side >= -1; side -= 2) {
        int term = side > 0 ? all.plus[arc] : all.minus[arc];
        if (term != all.zero) {
          owners[count] = term / TERMS;
          int k = 0;
          while (owners[k] != term / TERMS) {
            k++;
          }
          count = Math.max(count, k + 1);
          signs[TERMS * k + term % TERMS] += side * sign;
        }
      }
    }
    constant = sum;
    long[][] found = new long[count][];
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int first = TERMS * k;
      boolean slack = signs[first + Arcs.LEAST_SLACK] != 0 || signs[first + Arcs.MOST_SLACK] != 0;
      if (slack || signs[first + Arcs.DURATION] != 0) {
        found[kept] = values(all, owners[k], slack, signs, first);
        owners[kept++] = owners[k];
      }
    }
    members = Arrays.copyOf(owners, kept);
    values = Arrays.copyOf(found, kept);
    strides = new int[kept];
    Arrays.setAll(strides, k -> options(members[k]) / values[k].length);
  }

  /** One for an arc that is taken forward, and else minus one; empty unless the walk closes. */
  private static Optional<int[]> directions(Arcs all, int[] arcs, int start) {
    int[] directions = new int[arcs.length];
    int at = start;
    for (int k = 0; k < arcs.length; k++) {
      int tail = all.tail[arcs[k]];
      int head = all.head[arcs[k]] % all.sink;
      if (at != tail && at != head) {
        return Optional.empty();
      }
      directions[k] = at == tail ? 1 : -1;
      at = tail + head - at;
    }
    return at == start ? Optional.of(directions) : Optional.empty();
  }

  private long[] values(Arcs all, int j, boolean byOption, int[] signs, int firstSign) {
    int modes = network.variants[network.firstVariant[j + 1] - 1].place() + 1;
    long[] own = new long[byOption ? options(j) : modes];
    for (int k = 0; k < own.length; k++) {
      int option = network.firstOption(j) + k * (options(j) / own.length);
      for (int kind = 0; kind < TERMS; kind++) {
        own[k] += signs[firstSign + kind] * all.term(option, kind);
      }
    }
    return own;
  }

  private int options(int j) {
    return network.firstOption(j + 1) - network.firstOption(j);
  }
}
