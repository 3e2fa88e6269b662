package dtctp.core;

import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.io.Decimals;
import dtctp.core.network.Network;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** An acyclic network of activities and the links between them. Immutable. */
public final class Project {
  private final List<Activity> activities;
  private final Network network;
  private final boolean plain;
  private final @Nullable ProjectCalendars calendars;
  private final BigDecimal fastestMakespan;
  private final BigDecimal slowestMakespan;

  private Project(List<Activity> activities) {
    this.activities = activities;
    this.network = new Network(activities);
    this.plain = activities.stream().allMatch(Activity::isPlain);
    this.calendars = ProjectCalendars.of(activities).orElse(null);
    BigDecimal ofShortest = makespan(BigDecimal::min);
    BigDecimal ofLongest = makespan(BigDecimal::max);
    this.fastestMakespan = ofShortest.min(ofLongest);
    this.slowestMakespan = ofShortest.max(ofLongest);
  }

  /**
   * Makes a project of these activities, whose order is "file order" from here on.
   *
   * @throws InputException on no activity, a repeated id, an unknown predecessor or a cycle
   */
  public static Project of(List<Activity> activities) {
    if (activities.isEmpty()) {
      throw new InputException("the project has no activities; give at least one");
    }
    return new Project(List.copyOf(activities));
  }

  public List<Activity> activities() {
    return activities;
  }

  public int size() {
    return activities.size();
  }

  /**
   * Whether its activities or lags count time on calendars of their own. A link is then more than a
   * sum, and only the {@link Checker} and the {@link FastEvaluator} know its times.
   */
  public boolean hasCalendars() {
    return calendars != null;
  }

  @Nullable ProjectCalendars calendars() {
    return calendars;
  }

  /** Whether it has no date or calendar, and only finish-to-start links with no lag. */
  public boolean isPlain() {
    return plain;
  }

  /**
   * The smaller of the makespans of the shortest and of the longest modes. It is the earliest
   * possible deadline, unless a shorter mode can delay the project, which takes a link into an
   * activity's finish and another out of its start.
   */
  public BigDecimal fastestMakespan() {
    return fastestMakespan;
  }

  /** The larger of the makespans of the shortest and of the longest modes. */
  public BigDecimal slowestMakespan() {
    return slowestMakespan;
  }

  /** Whether any mode has a cost deviation. Without one, all five models agree. */
  public boolean hasUncertainty() {
    return activities.stream()
        .flatMap(activity -> activity.modes().stream())
        .anyMatch(mode -> mode.deviation().signum() > 0);
  }

  Network network() {
    return network;
  }

  private BigDecimal makespan(BinaryOperator<BigDecimal> pick) {
    BigDecimal[] durations = new BigDecimal[size()];
    for (int j = 0; j < durations.length; j++) {
      durations[j] =
          activities.get(j).modes().stream().map(Mode::duration).reduce(pick).orElseThrow();
    }
    return Decimals.normal(new Timetable(this, durations, BigDecimal.ZERO).makespan());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Project project && activities.equals(project.activities);
  }

  @Override
  public int hashCode() {
    return activities.hashCode();
  }

  @Override
  public String toString() {
    return "Project" + activities;
  }
}
