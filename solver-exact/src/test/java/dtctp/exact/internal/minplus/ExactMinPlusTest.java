package dtctp.exact.internal.minplus;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds each operation against its definition, on rows whose windows differ. */
class ExactMinPlusTest {
  private static final long LARGEST = 1000;
  private final Random random = new Random(1);
  private final MinPlus ops = new ExactMinPlus(LARGEST);

  @Test
  void anOperationOnARangeChangesThatRangeAlone() {
    for (int trial = 0; trial < 200; trial++) {
      CostRow row = row(random.nextInt(-9, 0), random.nextInt(3, 9));
      CostRow source = row(random.nextInt(-19, -12), random.nextInt(12, 19));
      Map<Integer, Long> old = values(row);
      int from = random.nextInt(row.first(), 3);
      int to = random.nextInt(from - 1, row.last() + 1);
      int shift = random.nextInt(-3, 4);
      long constant = random.nextInt(-50, 50);
      IntToLongFunction inside =
          switch (trial % 3) {
            case 0 -> {
              ops.copy(row, from, to, source, shift, constant);
              yield t -> ops.get(source, t + shift) + constant;
            }
            case 1 -> {
              ops.add(row, from, to, source, shift);
              yield t -> old.get(t) + ops.get(source, t + shift);
            }
            default -> {
              ops.lower(row, from, to, source, shift, constant);
              yield t -> Math.min(old.get(t), ops.get(source, t + shift) + constant);
            }
          };
      assertRow(t -> t < from || t > to ? old.get(t) : inside.applyAsLong(t), row);
    }
  }

  @Test
  void anOperationOnAWholeRowReadsTheSourceAtTheSameTimes() {
    CostRow row = row(2, 6);
    CostRow source = row(-3, 9);
    CostRow other = row(1, 12);
    Map<Integer, Long> old = values(row);
    ops.subtract(row, source);
    assertRow(t -> old.get(t) - ops.get(source, t), row);
    ops.negate(row, source);
    assertRow(t -> -ops.get(source, t), row);
    ops.sum(row, -1, 8, source, other, 2);
    assertEquals(List.of(-1, 8), List.of(row.first(), row.last()));
    assertRow(t -> ops.get(source, t) + ops.get(other, t + 2), row);
    assertEquals(Collections.min(values(row).values()), ops.reduce(row));
  }

  @Test
  void aRunningMinimumIsFarWhereTheSourceHasNothing() {
    for (int trial = 0; trial < 200; trial++) {
      CostRow source = row(0, random.nextInt(6));
      int first = random.nextInt(-8, 8);
      CostRow row = row(first, first + random.nextInt(12));
      Map<Integer, Long> old = values(source);
      boolean upToThen = random.nextBoolean();
      ops.runningMin(row, source, upToThen);
      assertRow(
          t ->
              old.keySet().stream()
                  .filter(s -> upToThen ? s <= t : s >= t)
                  .mapToLong(old::get)
                  .min()
                  .orElse(MinPlus.FAR),
          row);
    }
  }

  /** Shares that added up to more than the whole would make money out of nothing. */
  @Test
  void sharesAreRoundedDownAndCapped() {
    for (int shares = 1; shares < 40; shares++) {
      CostRow row = row(0, 9);
      ops.set(row, 4, MinPlus.FAR);
      Map<Integer, Long> old = values(row);
      ops.share(row, -100, shares);
      for (int t = 0; t <= 9; t++) {
        long left = Math.min(LARGEST, old.get(t) + 100) - shares * ops.get(row, t);
        assertTrue(left >= 0 && left <= shares, left + " are left of " + shares + " shares");
      }
    }
  }

  @Test
  void rebasingCapsWhatIsFar() {
    CostRow row = row(0, 2);
    ops.set(row, 1, MinPlus.FAR);
    Map<Integer, Long> old = values(row);
    ops.rebase(row, -100);
    assertRow(t -> t == 1 ? LARGEST : old.get(t) + 100, row);
  }

  /** This is the one door from the smoothed prices to the exact ones. */
  @Test
  void anyFloatRoundsToAPriceWithinTheLimit() {
    CostRow soft = new CostRow();
    SoftMinPlus softOps = new SoftMinPlus(1 << 20, 1);
    softOps.reset(soft, 3, 7);
    soft.soft = new float[] {Float.NEGATIVE_INFINITY, -7.5f, Float.NaN, 12, 1e30f};
    CostRow row = row(3, 7);
    softOps.round(row, soft, LARGEST);
    assertEquals(List.of(-LARGEST, -7L, 0L, 12L, LARGEST), List.copyOf(values(row).values()));
  }

  private CostRow row(int first, int last) {
    CostRow row = new CostRow();
    ops.reset(row, first, last);
    IntStream.rangeClosed(first, last).forEach(t -> ops.set(row, t, random.nextInt(-100, 100)));
    return row;
  }

  private Map<Integer, Long> values(CostRow row) {
    Map<Integer, Long> values = new TreeMap<>();
    IntStream.rangeClosed(row.first(), row.last()).forEach(t -> values.put(t, ops.get(row, t)));
    return values;
  }

  private void assertRow(IntToLongFunction expected, CostRow row) {
    values(row).forEach((t, value) -> assertEquals(expected.applyAsLong(t), value, "at " + t));
  }
}
