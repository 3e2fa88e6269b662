package dtctp.core;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When a solve stops, and what it may use. The first rule that is met ends it. Work is counted in
 * each solver's own unit; without a time limit, one seed and thread count give one answer.
 */
public final class Limits {
  private static final Limits NONE =
      new Limits(Double.POSITIVE_INFINITY, Long.MAX_VALUE, Long.MAX_VALUE, null, 1, 1);

  private final double seconds;
  private final long work;
  private final long stall;
  private final @Nullable BigDecimal target;
  private final int threads;
  private final long seed;

  private Limits(
      double seconds, long work, long stall, @Nullable BigDecimal target, int threads, long seed) {
    requirePositive("time limit", seconds > 0, seconds);
    requirePositive("work limit", work > 0, work);
    requirePositive("stall limit", stall > 0, stall);
    requirePositive("thread count", threads > 0, threads);
    this.seconds = seconds;
    this.work = work;
    this.stall = stall;
    this.target = target;
    this.threads = threads;
    this.seed = seed;
  }

  /** No stop rule, one thread and seed 1. A heuristic needs a rule added, or it never ends. */
  public static Limits none() {
    return NONE;
  }

  public static Limits seconds(double seconds) {
    return NONE.withSeconds(seconds);
  }

  /** The time limit; infinite if there is none. */
  public double seconds() {
    return seconds;
  }

  public static Limits work(long work) {
    return NONE.withWork(work);
  }

  /** The work limit; {@link Long#MAX_VALUE} if there is none. */
  public long work() {
    return work;
  }

  /** The work that may pass without an improvement; {@link Long#MAX_VALUE} if unlimited. */
  public long stall() {
    return stall;
  }

  /** An objective that is good enough to stop at. */
  public Optional<BigDecimal> target() {
    return Optional.ofNullable(target);
  }

  public int threads() {
    return threads;
  }

  public long seed() {
    return seed;
  }

  public Limits withSeconds(double seconds) {
    return new Limits(seconds, work, stall, target, threads, seed);
  }

  public Limits withWork(long work) {
    return new Limits(seconds, work, stall, target, threads, seed);
  }

  public Limits withStall(long stall) {
    return new Limits(seconds, work, stall, target, threads, seed);
  }

  public Limits withTarget(BigDecimal target) {
    return new Limits(seconds, work, stall, target, threads, seed);
  }

  public Limits withThreads(int threads) {
    return new Limits(seconds, work, stall, target, threads, seed);
  }

  public Limits withSeed(long seed) {
    return new Limits(seconds, work, stall, target, threads, seed);
  }

  private static void requirePositive(String name, boolean positive, Number value) {
    if (!positive) {
      throw new InputException("the %s is %s; give a number above 0".formatted(name, value));
    }
  }
}
