package dtctp.instances.outline;

import dtctp.core.calendar.WorkCalendar;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The times between which a task must start and finish; null where nothing limits it. */
public record DateLimits(
    @Nullable BigDecimal startAfter,
    @Nullable BigDecimal startBy,
    @Nullable BigDecimal finishAfter,
    @Nullable BigDecimal finishBy) {
  public static final DateLimits NONE = new DateLimits(null, null, null, null);

  /** Also holds the finish, or the start, back until this time. */
  public DateLimits notBefore(boolean finish, BigDecimal time) {
    BigDecimal start = finish || time.signum() <= 0 ? null : time;
    return and(new DateLimits(start, null, finish ? time : null, null));
  }

  /** Also makes it finish, or start, by this time. */
  public DateLimits notAfter(boolean finish, BigDecimal time) {
    return and(new DateLimits(null, finish ? null : time, null, finish ? time : null));
  }

  public DateLimits and(DateLimits other) {
    return new DateLimits(
        tighter(startAfter, other.startAfter, BigDecimal::max),
        tighter(startBy, other.startBy, BigDecimal::min),
        tighter(finishAfter, other.finishAfter, BigDecimal::max),
        tighter(finishBy, other.finishBy, BigDecimal::min));
  }

  /** Those that still bind work in this state: an end that has passed is free of them. */
  public DateLimits binding(Standing work) {
    return work.isDone()
        ? NONE
        : work.isBegun() ? new DateLimits(null, null, finishAfter, finishBy) : this;
  }

  private static @Nullable BigDecimal tighter(
      @Nullable BigDecimal one, @Nullable BigDecimal other, BinaryOperator<BigDecimal> pick) {
    return one == null ? other : other == null ? one : pick.apply(one, other);
  }

  /** The same dates, which these count on the clock, in working days of a calendar. */
  public DateLimits on(WorkCalendar calendar) {
    WorkCalendar clock = WorkCalendar.clock(calendar.origin());
    UnaryOperator<@Nullable BigDecimal> earliest =
        time -> time == null ? null : calendar.timeOf(clock.start(time));
    UnaryOperator<@Nullable BigDecimal> latest =
        time -> time == null ? null : calendar.limitAt(clock.start(time));
    return NONE.notBefore(
            false, Objects.requireNonNullElse(earliest.apply(startAfter), BigDecimal.ZERO))
        .and(
            new DateLimits(
                null, latest.apply(startBy), earliest.apply(finishAfter), latest.apply(finishBy)));
  }
}
