package dtctp.ga.internal.memetic;

import static dtctp.ga.internal.memetic.MessageGrid.CELLS;

import dtctp.core.internal.FlatProblem;
import dtctp.ga.internal.Rng;
import java.util.Arrays;

/**
 * Min-sum loopy belief propagation: the forest programme's messages, passed along every link at
 * once, cycles and all. That is no longer exact, but no link is cut, so time can move between
 * distant parts of a dense project.
 *
 * <p>A link carries two messages: what its tail's side costs by each start cell of its head, and
 * what its head's side costs by each finish cell of its tail.
 */
final class BeliefPropagation {
  private static final int FORBIDDEN = 1 << 28;
  private static final int USUAL_PRICE = 1 << 12;

  private final FlatProblem problem;
  private final ModePrices prices;
  private final double quantum;
  private final int[][] linksInto;
  private final int[][] toHead;
  private final int[][] toTail;
  private final int[] byStart = new int[CELLS];
  private final int[] byFinish = new int[CELLS];
  private final int[] total = new int[CELLS];
  private final int[] running = new int[CELLS];
  private final int[] price;
  private final long[] earliest;
  private MessageGrid grid;
  private MessageGrid previous;

  BeliefPropagation(FlatProblem problem, ModePrices prices, ProblemScales scales) {
    this.problem = problem;
    this.prices = prices;
    quantum = USUAL_PRICE / (double) Math.max(1, prices.scaled((long) scales.cost()));
    int links = problem.tail.length;
    linksInto = new int[problem.size][];
    Arrays.setAll(
        linksInto,
        j ->
            Arrays.copyOfRange(
                problem.linkInto, problem.firstLinkInto[j], problem.firstLinkInto[j + 1]));
    toHead = new int[links][CELLS];
    toTail = new int[links][CELLS];
    price = new int[problem.cost.length];
    earliest = new long[problem.size];
    grid = new MessageGrid(problem);
    previous = new MessageGrid(problem);
  }

  /** Moves to a new grid, either with what the messages said on the last one or from nothing. */
  void centre(BufferedSchedule layout, long horizon, long step, boolean remember, Rng rng) {
    MessageGrid old = grid;
    grid = previous;
    previous = old;
    grid.centre(layout, horizon, step, rng);
    for (int link = 0; link < toHead.length; link++) {
      int[] message = toHead[link];
      Arrays.fill(toTail[link], 0);
      if (!remember || !binds(link)) {
        Arrays.fill(message, 0);
        continue;
      }
      int j = problem.head[link];
      System.arraycopy(message, 0, running, 0, CELLS);
      double ratio = (double) step / (double) old.step;
      double middle =
          MessageGrid.MIDDLE + (double) (grid.start[j] - old.start[j]) / (double) old.step;
      int cap = FORBIDDEN / linksInto[j].length;
      for (int cell = 0; cell < CELLS; cell++) {
        double at = Math.min(CELLS - 1, middle + (cell - MessageGrid.MIDDLE) * ratio);
        message[cell] = (int) Math.min(cap, interpolate(running, at));
      }
    }
  }

  /** Passes all messages backward and forward, and reads off a choice that is on time. */
  void iterate(int[] choice) {
    for (int j = problem.size - 1; j >= 0; j--) {
      quantise(j);
      gather(j);
      sendToTails(j);
    }
    Arrays.fill(earliest, 0);
    for (int j = 0; j < problem.size; j++) {
      gather(j);
      sendToHeads(j);
      decide(j, choice);
    }
  }

  private boolean binds(int link) {
    return grid.linkRoom[link] < CELLS - 1;
  }

  /** A mode that is no cheaper than a shorter one is forbidden, which spares its loops. */
  private void quantise(int j) {
    long cheapest = Long.MAX_VALUE;
    for (int m = problem.firstMode[j]; m < problem.firstMode[j + 1]; m++) {
      price[m] = prices.of(m) < cheapest ? 0 : FORBIDDEN;
      cheapest = Math.min(cheapest, prices.of(m));
    }
    for (int m = problem.firstMode[j]; m < problem.firstMode[j + 1]; m++) {
      price[m] += (int) Math.min(FORBIDDEN - 1, (double) (prices.of(m) - cheapest) * quantum);
    }
  }

  private void gather(int j) {
    Arrays.fill(byStart, 0);
    Arrays.fill(byStart, 0, grid.firstStartCell[j], FORBIDDEN);
    for (int link : linksInto[j]) {
      if (binds(link)) {
        add(byStart, toHead[link]);
      }
    }
    Arrays.fill(byFinish, 0);
    Arrays.fill(byFinish, grid.lastFinishCell[j] + 1, CELLS, FORBIDDEN);
    for (int link = problem.firstLink[j]; link < problem.firstLink[j + 1]; link++) {
      if (binds(link)) {
        add(byFinish, toTail[link]);
      }
    }
  }

  private void sendToTails(int j) {
    cross(j, byFinish, 1);
    add(total, byStart);
    for (int link : linksInto[j]) {
      if (binds(link)) {
        int i = problem.tail[link];
        int cap = FORBIDDEN / (problem.firstLink[i + 1] - problem.firstLink[i]);
        int[] received = toHead[link];
        int least = Integer.MAX_VALUE;
        for (int cell = CELLS - 1; cell >= 0; cell--) {
          least = Math.min(least, total[cell] - received[cell]);
          running[cell] = least;
        }
        int room = grid.linkRoom[link];
        int[] message = toTail[link];
        for (int cell = room; cell < CELLS; cell++) {
          message[cell] = Math.min(cap, running[cell - room] - least);
        }
      }
    }
  }

  private void sendToHeads(int j) {
    cross(j, byStart, -1);
    add(total, byFinish);
    for (int link = problem.firstLink[j]; link < problem.firstLink[j + 1]; link++) {
      if (binds(link)) {
        int cap = FORBIDDEN / linksInto[problem.head[link]].length;
        int[] received = toTail[link];
        int least = Integer.MAX_VALUE;
        for (int cell = 0; cell < CELLS; cell++) {
          least = Math.min(least, total[cell] - received[cell]);
          running[cell] = least;
        }
        int room = grid.linkRoom[link];
        int[] message = toHead[link];
        for (int cell = 0; cell < CELLS - room; cell++) {
          message[cell] = Math.min(cap, running[cell + room] - least);
        }
        Arrays.fill(message, CELLS - room, CELLS, 0);
      }
    }
  }

  /** Sets {@link #total} to the cost at one end of an activity of its mode and its other end. */
  private void cross(int j, int[] otherEnd, int direction) {
    int[] into = total;
    Arrays.fill(into, 4 * FORBIDDEN);
    for (int m = problem.firstMode[j]; m < problem.firstMode[j + 1]; m++) {
      int cost = price[m];
      if (cost < FORBIDDEN) {
        int shift = direction * grid.modeShift[m];
        int end = Math.min(CELLS, CELLS - shift);
        for (int cell = Math.max(0, -shift); cell < end; cell++) {
          into[cell] = Math.min(into[cell], otherEnd[cell + shift] + cost);
        }
      }
    }
  }

  /** Takes the best mode from the true earliest start, so errors upstream are made good here. */
  private void decide(int j, int[] choice) {
    double least = Double.POSITIVE_INFINITY;
    double cellsPerTime = 1 / (double) grid.step;
    for (int m = problem.firstMode[j]; m < problem.firstMode[j + 1]; m++) {
      long finish = earliest[j] + problem.duration[m];
      if (finish > grid.finishLimit[j]) {
        break;
      }
      double at =
          Math.max(0, MessageGrid.MIDDLE + (double) (finish - grid.finish[j]) * cellsPerTime);
      double cost =
          price[m] + interpolate(byFinish, at) + Math.max(0, at - CELLS + 1) * USUAL_PRICE;
      if (cost < least) {
        least = cost;
        choice[j] = m;
      }
    }
    long finish = earliest[j] + problem.duration[choice[j]];
    for (int link = problem.firstLink[j]; link < problem.firstLink[j + 1]; link++) {
      int head = problem.head[link];
      earliest[head] = Math.max(earliest[head], finish + grid.lag[link]);
    }
  }

  /** Linear between the cells, and continued in a straight line beyond them. */
  private static double interpolate(int[] values, double at) {
    int cell = Math.max(0, Math.min(CELLS - 2, (int) at));
    return values[cell] + (at - cell) * (values[cell + 1] - values[cell]);
  }

  private static void add(int[] sum, int[] term) {
    for (int cell = 0; cell < CELLS; cell++) {
      sum[cell] += term[cell];
    }
  }
}
