package dtctp.ga.memetic;

import static dtctp.ga.memetic.MessageGrid.CELLS;

import dtctp.core.solving.FlatProblem;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.ga.baseline.Rng;
import java.util.Arrays;

/**
 * Min-sum loopy belief propagation: the forest programme's messages, passed along every link at
 * once, cycles and all. That is no longer exact, but no link is cut, so time can move between
 * distant parts of a dense project.
 *
 * <p>A link carries two messages: what its tail's side costs by each cell of the end that it holds,
 * and what its head's side costs by each cell of the end that it leaves.
 */
final class BeliefPropagation {
  private static final int FORBIDDEN = 1 << 28;
  private static final int USUAL_PRICE = 1 << 12;

  final PaddedModes options;

  /** The length of each activity, with its padding, in the last choice that was read off. */
  final long[] length;

  private final FlatProblem problem;
  private final PrecedenceGraph graph;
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
  private final long[] earliestFinish;
  private MessageGrid grid;
  private MessageGrid previous;

  BeliefPropagation(FlatProblem problem, ModePrices prices, ProblemScales scales) {
    this.problem = problem;
    graph = problem.graph;
    this.prices = prices;
    options = new PaddedModes(problem);
    length = new long[problem.size];
    quantum = USUAL_PRICE / (double) Math.max(1, prices.scaled((long) scales.cost()));
    int links = graph.linkCount();
    linksInto = new int[problem.size][];
    Arrays.setAll(
        linksInto, j -> Arrays.copyOfRange(graph.linkIn, graph.firstIn[j], graph.firstIn[j + 1]));
    toHead = new int[links][CELLS];
    toTail = new int[links][CELLS];
    price = new int[options.mode.length];
    earliest = new long[problem.size];
    earliestFinish = new long[problem.size];
    grid = new MessageGrid(problem, options);
    previous = new MessageGrid(problem, options);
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
      int j = graph.head[link];
      System.arraycopy(message, 0, running, 0, CELLS);
      double ratio = (double) step / (double) old.step;
      long moved =
          graph.toFinish[link] ? grid.finish[j] - old.finish[j] : grid.start[j] - old.start[j];
      double middle = MessageGrid.MIDDLE + (double) moved / (double) old.step;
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
      gather(j, true);
      sendToTails(j, false);
      if (graph.hasTypedEnd(j)) {
        sendToTails(j, true);
      }
    }
    System.arraycopy(graph.startAfter, 0, earliest, 0, earliest.length);
    Arrays.fill(earliestFinish, 0);
    for (int j = 0; j < problem.size; j++) {
      gather(j, true);
      sendToHeads(j, true);
      if (graph.hasTypedEnd(j)) {
        sendToHeads(j, false);
        gather(j, false);
      }
      decide(j, choice);
    }
  }

  private long priceOf(int option) {
    return prices.price[options.isPadded(option) ? 1 : 0][options.mode[option]];
  }

  private boolean binds(int link) {
    return grid.linkRoom[link] < CELLS - 1;
  }

  /**
   * A mode that is no cheaper than a shorter one is forbidden, which spares its loops, unless the
   * shorter can delay.
   */
  private void quantise(int j) {
    long cheapest = Long.MAX_VALUE;
    for (int m = options.first[j]; m < options.first[j + 1]; m++) {
      price[m] = priceOf(m) < cheapest || graph.shorterCanDelay(j) ? 0 : FORBIDDEN;
      cheapest = Math.min(cheapest, priceOf(m));
    }
    for (int m = options.first[j]; m < options.first[j + 1]; m++) {
      price[m] += (int) Math.min(FORBIDDEN - 1, (double) (priceOf(m) - cheapest) * quantum);
    }
  }

  /** Sums the messages at each end: those from the successors, and if wanted all the others. */
  private void gather(int j, boolean predecessorsToo) {
    Arrays.fill(byStart, 0);
    Arrays.fill(byFinish, 0);
    Arrays.fill(byFinish, grid.lastFinishCell[j] + 1, CELLS, FORBIDDEN);
    if (problem.isMilestone(j)) {
      long least = problem.milestoneCost(j, 0);
      for (int cell = 0; cell <= grid.lastFinishCell[j]; cell++) {
        long cost =
            problem.milestoneCost(j, grid.finish[j] + (cell - MessageGrid.MIDDLE) * grid.step)
                - least;
        byFinish[cell] = (int) Math.min(FORBIDDEN, (double) prices.scaled(cost) * quantum);
      }
    }
    if (predecessorsToo) {
      Arrays.fill(byStart, 0, grid.firstStartCell[j], FORBIDDEN);
      for (int link : linksInto[j]) {
        if (binds(link)) {
          add(graph.toFinish[link] ? byFinish : byStart, toHead[link]);
        }
      }
    }
    for (int link = graph.firstOut[j]; link < graph.firstOut[j + 1]; link++) {
      if (binds(link)) {
        add(graph.fromFinish[link] ? byFinish : byStart, toTail[link]);
      }
    }
  }

  private void sendToTails(int j, boolean atFinish) {
    believe(j, atFinish);
    for (int link : linksInto[j]) {
      if (binds(link) && graph.toFinish[link] == atFinish) {
        int i = graph.tail[link];
        int cap = FORBIDDEN / (graph.firstOut[i + 1] - graph.firstOut[i]);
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

  private void sendToHeads(int j, boolean atFinish) {
    believe(j, atFinish);
    for (int link = graph.firstOut[j]; link < graph.firstOut[j + 1]; link++) {
      if (binds(link) && graph.fromFinish[link] == atFinish) {
        int cap = FORBIDDEN / linksInto[graph.head[link]].length;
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

  /** Sets {@link #total} to the least cost of everything, by the cell of one end of an activity. */
  private void believe(int j, boolean atFinish) {
    int[] otherEnd = atFinish ? byStart : byFinish;
    int direction = atFinish ? -1 : 1;
    int[] into = total;
    Arrays.fill(into, 4 * FORBIDDEN);
    for (int m = options.first[j]; m < options.first[j + 1]; m++) {
      int cost = price[m];
      if (cost < FORBIDDEN) {
        int shift = direction * grid.modeShift[m];
        int end = Math.min(CELLS, CELLS - shift);
        for (int cell = Math.max(0, -shift); cell < end; cell++) {
          into[cell] = Math.min(into[cell], otherEnd[cell + shift] + cost);
        }
      }
    }
    add(into, atFinish ? byFinish : byStart);
  }

  /** Takes the best mode from the true earliest start, so errors upstream are made good here. */
  private void decide(int j, int[] choice) {
    double least = Double.POSITIVE_INFINITY;
    for (int m = options.first[j]; m < options.first[j + 1]; m++) {
      long finish = Math.max(earliest[j] + options.duration[m], earliestFinish[j]);
      if (finish > grid.finishLimit[j]) {
        break;
      }
      double cost = costAt(byFinish, finish - grid.finish[j], price[m]);
      if (graph.hasTypedEnd(j)) {
        long start = finish - options.duration[m];
        cost = start > grid.startLimit[j] ? least : costAt(byStart, start - grid.start[j], cost);
      }
      if (cost < least) {
        least = cost;
        choice[j] = options.mode[m];
        length[j] = options.duration[m];
      }
    }
    long finish = Math.max(earliest[j] + length[j], earliestFinish[j]);
    for (int link = graph.firstOut[j]; link < graph.firstOut[j + 1]; link++) {
      long time = graph.fromFinish[link] ? finish : finish - length[j];
      long[] held = graph.toFinish[link] ? earliestFinish : earliest;
      held[graph.head[link]] = Math.max(held[graph.head[link]], grid.after(link, time));
    }
  }

  /** Adds to {@code cost} what the messages say of a time this far after the middle cell. */
  private double costAt(int[] messages, long offset, double cost) {
    double at = Math.max(0, MessageGrid.MIDDLE + (double) offset * (1 / (double) grid.step));
    return cost + interpolate(messages, at) + Math.max(0, at - CELLS + 1) * USUAL_PRICE;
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
