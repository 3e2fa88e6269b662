package dtctp.core;

import dtctp.core.io.Decimals;
import dtctp.core.network.Network;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The checker's critical path method: earliest and latest times for given durations. */
final class Timetable {
  private final List<Activity> activities;
  private final Network network;
  private final TimeRules rules;
  private final BigDecimal[] duration;
  private final BigDecimal[] start;
  private final BigDecimal[] finish;
  private final BigDecimal[] latestFinish;

  Timetable(Project project, BigDecimal[] durations, BigDecimal deadline) {
    this.activities = project.activities();
    this.network = project.network();
    this.rules = TimeRules.of(project);
    this.duration = new BigDecimal[durations.length];
    this.start = new BigDecimal[duration.length];
    this.finish = new BigDecimal[duration.length];
    this.latestFinish = new BigDecimal[duration.length];
    for (int j : network.order) {
      duration[j] = rules.counted(j, durations[j]);
      start[j] = earliestStart(j);
      finish[j] = start[j].add(duration[j]);
      latestFinish[j] = rules.latestFinish(j, deadline, activities.get(j).finishBy());
    }
    for (int place = duration.length - 1; place >= 0; place--) {
      limitPredecessors(network.order[place]);
    }
  }

  ScheduledActivity row(int j, int modeNumber, BigDecimal epsilon, Disruption disruption) {
    BigDecimal end = finish(j, false);
    return new ScheduledActivity(
        activities.get(j),
        modeNumber,
        Decimals.normal(rules.projectTime(j, false, start[j], false).min(end)),
        Decimals.normal(end),
        rules.stated(j, slack(j)),
        isCritical(j, epsilon),
        disruption,
        rules.own(j, start[j], finish[j]));
  }

  boolean isCritical(int activity, BigDecimal epsilon) {
    return slack(activity).compareTo(epsilon.multiply(duration[activity])) <= 0;
  }

  BigDecimal makespan() {
    return timeCharged(null, false);
  }

  /** When the activity with this id finishes, or for null the last. */
  BigDecimal timeCharged(@Nullable String id, boolean calendarDays) {
    BigDecimal last = BigDecimal.ZERO;
    for (int j = 0; j < finish.length; j++) {
      last =
          id == null || id.equals(activities.get(j).id())
              ? last.max(finish(j, calendarDays))
              : last;
    }
    return last;
  }

  private BigDecimal finish(int activity, boolean calendarDays) {
    return rules.projectTime(activity, true, finish[activity], calendarDays);
  }

  private BigDecimal slack(int activity) {
    return latestFinish[activity].subtract(finish[activity]);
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
    BigDecimal earliest = rules.counted(j, activities.get(j).startAfter().orElse(BigDecimal.ZERO));
    for (int k = 0; k < network.linkTails[j].length; k++) {
      int i = network.linkTails[j][k];
      LinkType type = network.type(j, k);
      BigDecimal end = rules.held(j, k, start[i], finish[i]);
      earliest = earliest.max(type.toFinish() ? end.subtract(duration[j]) : end);
    }
    return earliest;
  }

  private void limitPredecessors(int j) {
    BigDecimal latestStart = latestFinish[j].subtract(duration[j]);
    for (int k = 0; k < network.linkTails[j].length; k++) {
      int i = network.linkTails[j][k];
      BigDecimal end = network.type(j, k).toFinish() ? latestFinish[j] : latestStart;
      latestFinish[i] = latestFinish[i].min(rules.allowed(j, k, duration[i], end));
    }
  }
}
