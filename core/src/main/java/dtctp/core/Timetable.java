package dtctp.core;

import dtctp.core.network.Network;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;

/** The checker's critical path method: earliest and latest times for given durations. */
final class Timetable {
  private final List<Activity> activities;
  private final Network network;
  private final BigDecimal[] duration;
  private final BigDecimal[] start;
  private final BigDecimal[] finish;
  private final BigDecimal[] latestFinish;

  Timetable(
      List<Activity> activities, Network network, BigDecimal[] duration, BigDecimal deadline) {
    this.activities = activities;
    this.network = network;
    this.duration = duration;
    this.start = new BigDecimal[duration.length];
    this.finish = new BigDecimal[duration.length];
    this.latestFinish = new BigDecimal[duration.length];
    for (int j : network.order) {
      start[j] = earliestStart(j);
      finish[j] = start[j].add(duration[j]);
      latestFinish[j] = activities.get(j).finishBy().orElse(deadline).min(deadline);
    }
    for (int place = duration.length - 1; place >= 0; place--) {
      limitPredecessors(network.order[place]);
    }
  }

  BigDecimal start(int activity) {
    return start[activity];
  }

  BigDecimal finish(int activity) {
    return finish[activity];
  }

  BigDecimal slack(int activity) {
    return latestFinish[activity].subtract(finish[activity]);
  }

  BigDecimal makespan() {
    return Arrays.stream(finish).reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  /** Whether every activity finishes by the deadline and by its own date. */
  boolean isOnTime() {
    return Arrays.stream(network.order).allMatch(j -> slack(j).signum() >= 0);
  }

  /**
   * Lets an activity keep its start and end at its latest finish, and names each later one that is
   * delayed. Activities must be stretched in an order in which links point forward.
   */
  void stretch(int activity, IntConsumer delayed) {
    finish[activity] = latestFinish[activity];
    BitSet stale = new BitSet();
    markSuccessors(activity, stale);
    for (int place = stale.nextSetBit(0); place >= 0; place = stale.nextSetBit(place + 1)) {
      int j = network.order[place];
      BigDecimal earliest = earliestStart(j);
      if (earliest.compareTo(start[j]) != 0) {
        start[j] = earliest;
        finish[j] = earliest.add(duration[j]);
        delayed.accept(j);
        markSuccessors(j, stale);
      }
    }
  }

  private void markSuccessors(int activity, BitSet stale) {
    for (int j : network.successors[activity]) {
      stale.set(network.rank[j]);
    }
  }

  private BigDecimal earliestStart(int j) {
    BigDecimal earliest = activities.get(j).startAfter().orElse(BigDecimal.ZERO);
    for (int k = 0; k < network.linkTails[j].length; k++) {
      int i = network.linkTails[j][k];
      LinkType type = network.type(j, k);
      BigDecimal end = (type.fromFinish() ? finish[i] : start[i]).add(network.lag(j, k));
      earliest = earliest.max(type.toFinish() ? end.subtract(duration[j]) : end);
    }
    return earliest;
  }

  private void limitPredecessors(int j) {
    BigDecimal latestStart = latestFinish[j].subtract(duration[j]);
    for (int k = 0; k < network.linkTails[j].length; k++) {
      int i = network.linkTails[j][k];
      LinkType type = network.type(j, k);
      BigDecimal end =
          (type.toFinish() ? latestFinish[j] : latestStart).subtract(network.lag(j, k));
      latestFinish[i] = latestFinish[i].min(type.fromFinish() ? end : end.add(duration[i]));
    }
  }
}
