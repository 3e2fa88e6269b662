package dtctp.core;

import dtctp.core.internal.Network;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** The checker's critical path method: earliest and latest finishes for given durations. */
final class Timetable {
  private final Network network;
  private final BigDecimal[] duration;
  private final BigDecimal deadline;
  private final BigDecimal[] early;
  private final BigDecimal[] late;

  Timetable(Network network, BigDecimal[] durations, BigDecimal deadline) {
    this.network = network;
    this.duration = durations.clone();
    this.deadline = deadline;
    this.early = new BigDecimal[duration.length];
    this.late = new BigDecimal[duration.length];
    for (int j : network.order) {
      early[j] = earliestFinish(j);
    }
    for (int place = duration.length - 1; place >= 0; place--) {
      late[network.order[place]] = latestFinish(network.order[place]);
    }
  }

  BigDecimal finish(int activity) {
    return early[activity];
  }

  BigDecimal slack(int activity) {
    return late[activity].subtract(early[activity]);
  }

  BigDecimal makespan() {
    return Arrays.stream(early).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** Lengthens an activity by its whole slack, and names each activity whose slack changed. */
  void stretch(int activity, IntConsumer changed) {
    duration[activity] = duration[activity].add(slack(activity));
    BitSet stale = new BitSet();
    stale.set(network.rank[activity]);
    for (int place = stale.nextSetBit(0); place >= 0; place = stale.nextSetBit(place + 1)) {
      int j = network.order[place];
      if (replace(early, j, earliestFinish(j), changed)) {
        mark(stale, network.successors[j]);
      }
    }
    stale.clear();
    mark(stale, network.predecessors[activity]);
    for (int place = stale.length() - 1; place >= 0; place = stale.previousSetBit(place - 1)) {
      int j = network.order[place];
      if (replace(late, j, latestFinish(j), changed)) {
        mark(stale, network.predecessors[j]);
      }
    }
  }

  private static boolean replace(BigDecimal[] times, int j, BigDecimal time, IntConsumer changed) {
    if (times[j].compareTo(time) == 0) {
      return false;
    }
    times[j] = time;
    changed.accept(j);
    return true;
  }

  private void mark(BitSet stale, int[] activities) {
    for (int j : activities) {
      stale.set(network.rank[j]);
    }
  }

  private BigDecimal earliestFinish(int activity) {
    BigDecimal start = BigDecimal.ZERO;
    for (int predecessor : network.predecessors[activity]) {
      start = start.max(early[predecessor]);
    }
    return start.add(duration[activity]);
  }

  private BigDecimal latestFinish(int activity) {
    BigDecimal finish = deadline;
    for (int successor : network.successors[activity]) {
      finish = finish.min(late[successor].subtract(duration[successor]));
    }
    return finish;
  }
}
