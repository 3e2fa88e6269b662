package dtctp.exact.internal.scenario;

import dtctp.core.CostModel;
import dtctp.core.internal.ScaledProblem;
import java.util.Arrays;

/** The exact objective of {@code hazir3} or {@code slack}, for choices that meet the deadline. */
final class Objective {
  private final ScaledProblem problem;
  private final int[] absorbOrder;
  private final long[] duration;
  private final long[] early;
  private final long[] late;
  private final boolean[] disrupted;
  private final long[] candidates;
  private long total;
  private int disruptionsLeft;

  Objective(ScaledProblem problem) {
    this.problem = problem;
    this.absorbOrder = problem.absorbOrder();
    this.duration = new long[problem.size];
    this.early = new long[problem.size];
    this.late = new long[problem.size];
    this.disrupted = new boolean[problem.size];
    this.candidates = new long[problem.size];
  }

  long of(int[] choice) {
    total = 0;
    for (int j = problem.size - 1; j >= 0; j--) {
      duration[j] = problem.duration[j][choice[j]];
      total += problem.cost[j][choice[j]];
      late[j] = problem.deadline;
      for (int s : problem.successors[j]) {
        late[j] = Math.min(late[j], late[s] - duration[s]);
      }
    }
    total += problem.indirectRate * finishEarly(0);
    Arrays.fill(disrupted, false);
    disruptionsLeft = problem.gamma;
    charge(choice, true);
    if (problem.model == CostModel.HAZIR3 && disruptionsLeft > 0) {
      charge(choice, false);
    }
    for (int k = 0; disruptionsLeft > 0; k++) {
      int j = absorbOrder[k];
      if (!disrupted[j]) {
        disrupted[j] = true;
        disruptionsLeft--;
        duration[j] += late[j] - early[j];
        finishEarly(j);
        charge(choice, true);
      }
    }
    return total;
  }

  /** Renews the earliest finishes from one activity on, and returns the last of them. */
  private long finishEarly(int from) {
    long last = 0;
    for (int j = from; j < problem.size; j++) {
      long start = 0;
      for (int i : problem.predecessors[j]) {
        start = Math.max(start, early[i]);
      }
      early[j] = start + duration[j];
      last = Math.max(last, early[j]);
    }
    return last;
  }

  private void charge(int[] choice, boolean onlyCritical) {
    int count = 0;
    for (int j = 0; j < problem.size; j++) {
      if (!disrupted[j]
          && (!onlyCritical || late[j] - early[j] <= problem.criticalSlack[j][choice[j]])) {
        disrupted[j] = true;
        candidates[count++] = problem.deviation[j][choice[j]];
      }
    }
    if (count > disruptionsLeft) {
      Arrays.sort(candidates, 0, count);
    }
    for (; count > 0 && disruptionsLeft > 0; disruptionsLeft--) {
      total += candidates[--count];
    }
  }
}
