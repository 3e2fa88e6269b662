package dtctp.exact.internal.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.Miniature;
import dtctp.exact.internal.Tangles;
import dtctp.exact.internal.network.TimeNetwork;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CutTest {
  /** The times need not be a schedule: they cancel around the walk, whatever they are. */
  @Test
  void theMisfitIsWhatTheGapsOfAWalkMustMakeUp() {
    int exact = 0;
    for (Miniature miniature : Miniature.each(20, 4)) {
      Arcs arcs = new Arcs(miniature.network);
      Random random = miniature.random;
      for (Cycle cycle : Walks.cycles(arcs, random, 40)) {
        int[] options = new int[4];
        Arrays.setAll(
            options,
            j -> random.nextInt(arcs.network.firstOption(j), arcs.network.firstOption(j + 1)));
        IntToLongFunction term =
            each ->
                each == arcs.zero ? 0 : arcs.term(options[each / Arcs.TERMS], each % Arcs.TERMS);
        long[] time = random.longs(arcs.sink + 1, 0, 9).toArray();
        time[Arcs.SOURCE] = time[arcs.sink] = 0;
        long gaps = 0;
        for (int arc : cycle.arcs) {
          long length =
              arcs.constant[arc]
                  + term.applyAsLong(arcs.plus[arc])
                  - term.applyAsLong(arcs.minus[arc]);
          gaps += Math.abs(time[arcs.head[arc]] - time[arcs.tail[arc]] - length);
        }
        long misfit = cycle.constant;
        for (int k = 0; k < cycle.members.length; k++) {
          int j = cycle.members[k];
          misfit += cycle.values[k][(options[j] - arcs.network.firstOption(j)) / cycle.strides[k]];
        }
        assertTrue(Math.abs(misfit) <= gaps, miniature.toString());
        assertEquals(0, (gaps - misfit) % 2, miniature.toString());
        exact += Math.abs(misfit) == gaps ? 1 : 0;
      }
    }
    assertTrue(exact > 100, exact + " walks had no gap to spare");
  }

  /** The larger times need a coarse lattice, and the largest go beyond a float's digits. */
  @ParameterizedTest
  @ValueSource(ints = {9, 3000, 2_000_000_000})
  void noPricesLiftACutAboveAMisfit(int longest) {
    int combinations = 0;
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      Arcs arcs =
          arcs(Tangles.problem(seed, List.of(CostModel.values()).get(seed % 5), 4, longest));
      for (Cycle cycle : Walks.cycles(arcs, random, 30)) {
        boolean omitting = random.nextBoolean();
        Cut cut = Walks.cut(cycle, random, omitting);
        BigDecimal least = null;
        for (List<Integer> picked : combinations(cycle)) {
          long misfit = cycle.constant;
          BigDecimal room = BigDecimal.ZERO;
          for (int k = 0; k < picked.size(); k++) {
            misfit += cycle.values[k][picked.get(k)];
            room = room.subtract(new BigDecimal(cut.coefficients[k][picked.get(k)]));
          }
          room = room.add(BigDecimal.valueOf(Math.abs(misfit)));
          least = least == null ? room : least.min(room);
          combinations++;
        }
        assertTrue(least.signum() >= 0, "seed " + seed + ": " + least);
        if (!omitting && cut.size() < 100.0 * longest) {
          assertTrue(least.doubleValue() < 0.02 * longest, "seed " + seed + ": " + least);
        }
      }
    }
    assertTrue(combinations > 1000, combinations + " combinations");
  }

  /**
   * The example of docs/exact.md. Two parallel activities take 30 on average, but one of them only
   * as a blend of 20 and 40, so one of the two always waits for 10.
   */
  @Test
  void aBlendThatFitsOnlyOnAverageIsCutOff() {
    Arcs arcs = arcs(parallel(List.of(20, 40), List.of(30)));
    Cycle cycle = new Cycle(arcs, aroundBoth(arcs));
    float[] likelihood = {0.5f, -1, 0.5f, -1, 1, -1};

    Cut cut = new Lifting(cycle, new Coupling().prices(cycle, likelihood, 0)).cut();

    float[] open = {0.5f, 0, 0.5f, 0, 1, 0};
    assertEquals(10, cut.violation(arcs.network, open, new float[arcs.tail.length]), 0.1);
    assertNull(new Coupling().prices(cycle, likelihood, 10.1));
  }

  /** Both are short together and long together, though at random they would differ by 10. */
  @Test
  void blendsThatCanBePairedOffNeedNoGap() {
    Arcs arcs = arcs(parallel(List.of(20, 40), List.of(20, 40)));
    float[] likelihood = {0.5f, -1, 0.5f, -1, 0.5f, -1, 0.5f, -1};
    assertNull(new Coupling().prices(new Cycle(arcs, aroundBoth(arcs)), likelihood, 0.1));
  }

  @Test
  void anOpenWalkIsRefused() {
    Arcs arcs = arcs(parallel(List.of(20, 40), List.of(30)));
    int[] walk = Arrays.copyOf(aroundBoth(arcs), 3);
    assertThrows(NoSuchElementException.class, () -> new Cycle(arcs, walk));
  }

  private static List<List<Integer>> combinations(Cycle cycle) {
    return Miniature.product(
        Arrays.stream(cycle.values)
            .map(values -> IntStream.range(0, values.length).boxed().toList())
            .toList());
  }

  private static Problem parallel(List<Integer> one, List<Integer> other) {
    List<Activity> activities = List.of(activity("a", one), activity("b", other));
    return Problem.of(Project.of(activities), CostModel.NOMINAL).deadline(41);
  }

  private static Activity activity(String id, List<Integer> durations) {
    // One odd day keeps the unit of time at one.
    return new Activity(
        id, List.of(), durations.stream().map(days -> Mode.of(days + 1, 99 - days, 0)).toList());
  }

  /** The arcs are listed by head: into a, into b, and from each into the sink. */
  private static int[] aroundBoth(Arcs arcs) {
    assertEquals(4, arcs.tail.length);
    return new int[] {0, 2, 3, 1};
  }

  private static Arcs arcs(Problem problem) {
    ScaledProblem scaled = new ScaledProblem(problem);
    return new Arcs(new TimeNetwork(scaled, scaled.graph));
  }
}
