package dtctp.ga.internal;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.internal.ScaledProblem;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A problem in flat arrays. Links point forward and are sorted by their tail; in {@code slack} the
 * activities stand in absorb order. The modes of activity {@code j} are {@code firstMode[j]} up to
 * {@code firstMode[j + 1]}, shortest first, and a <i>choice</i> holds one such index an activity.
 */
public final class FlatProblem {
  public final ScaledProblem scaled;
  public final CostModel model;
  public final int size;
  public final int gamma;
  public final long deadline;
  public final long indirectRate;

  public final int[] firstMode;
  public final long[] duration;
  public final long[] cost;
  public final long[] deviation;
  public final long[] criticalSlack;

  public final int[] firstLink;
  public final int[] tail;
  public final int[] head;

  /** The same links sorted by their head: each one's index in the list above, and its tail. */
  public final int[] firstLinkInto;

  public final int[] linkInto;
  public final int[] predecessor;

  private final int[] scaledActivity;
  private final int[] scaledMode;

  public FlatProblem(Problem problem) {
    scaled = new ScaledProblem(problem);
    size = scaled.size;
    gamma = scaled.gamma;
    model = gamma == 0 ? CostModel.NOMINAL : scaled.model;
    deadline = scaled.deadline;
    indirectRate = scaled.indirectRate;
    scaledActivity =
        model == CostModel.SLACK ? scaled.absorbOrder() : IntStream.range(0, size).toArray();
    int[] place = new int[size];
    firstMode = new int[size + 1];
    firstLink = new int[size + 1];
    for (int j = 0; j < size; j++) {
      place[scaledActivity[j]] = j;
      firstMode[j + 1] = firstMode[j] + scaled.duration[scaledActivity[j]].length;
      firstLink[j + 1] = firstLink[j] + scaled.successors[scaledActivity[j]].length;
    }
    scaledMode = new int[firstMode[size]];
    tail = new int[firstLink[size]];
    head = new int[firstLink[size]];
    for (int j = 0; j < size; j++) {
      sortModes(j);
      int link = firstLink[j];
      for (int successor : scaled.successors[scaledActivity[j]]) {
        tail[link] = j;
        head[link++] = place[successor];
      }
    }
    firstLinkInto = new int[size + 1];
    for (int j = 0; j < size; j++) {
      firstLinkInto[j + 1] = firstLinkInto[j] + scaled.predecessors[scaledActivity[j]].length;
    }
    linkInto = new int[tail.length];
    predecessor = new int[tail.length];
    int[] filled = firstLinkInto.clone();
    for (int link = 0; link < tail.length; link++) {
      predecessor[filled[head[link]]] = tail[link];
      linkInto[filled[head[link]]++] = link;
    }
    duration = flatten(scaled.duration);
    cost = flatten(scaled.cost);
    deviation = flatten(scaled.deviation);
    criticalSlack = flatten(scaled.criticalSlack);
  }

  public int modeCount(int activity) {
    return firstMode[activity + 1] - firstMode[activity];
  }

  public int randomMode(int activity, Rng rng) {
    return firstMode[activity] + rng.below(modeCount(activity));
  }

  /** A mode other than {@code mode}, unless the activity has only that one. */
  public int otherMode(int activity, int mode, Rng rng) {
    int count = modeCount(activity);
    return firstMode[activity] + (mode - firstMode[activity] + 1 + rng.below(count - 1)) % count;
  }

  /** The shortest modes, which meet any feasible deadline. */
  public int[] fastestChoice() {
    return Arrays.copyOf(firstMode, size);
  }

  /** Whether the objective depends on which activities are critical. */
  public boolean usesCriticality() {
    return model != CostModel.NOMINAL && model != CostModel.HAZIR1;
  }

  public List<Integer> toModes(int[] choice) {
    int[] scaledChoice = new int[size];
    for (int j = 0; j < size; j++) {
      scaledChoice[scaledActivity[j]] = scaledMode[choice[j]];
    }
    return scaled.toModes(scaledChoice);
  }

  public int[] toChoice(List<Integer> modes) {
    int[] scaledChoice = scaled.toChoice(modes);
    int[] choice = fastestChoice();
    for (int j = 0; j < size; j++) {
      while (scaledMode[choice[j]] != scaledChoice[scaledActivity[j]]) {
        choice[j]++;
      }
    }
    return choice;
  }

  public void offer(Search search, int[] choice, long objective) {
    search.offer(toModes(choice), scaled.toMoney(objective));
  }

  private void sortModes(int j) {
    long[] durations = scaled.duration[scaledActivity[j]];
    long[] costs = scaled.cost[scaledActivity[j]];
    Integer[] order = new Integer[durations.length];
    Arrays.setAll(order, m -> m);
    Arrays.sort(
        order,
        Comparator.<Integer>comparingLong(m -> durations[m]).thenComparingLong(m -> costs[m]));
    for (int m = 0; m < order.length; m++) {
      scaledMode[firstMode[j] + m] = order[m];
    }
  }

  private long[] flatten(long[][] table) {
    long[] flat = new long[scaledMode.length];
    for (int j = 0; j < size; j++) {
      for (int m = firstMode[j]; m < firstMode[j + 1]; m++) {
        flat[m] = table[scaledActivity[j]][scaledMode[m]];
      }
    }
    return flat;
  }
}
