package dtctp.core.solving;

/**
 * The disruptions of {@code slack}, without playing them one by one.
 *
 * <p>The <i>prefix</i> is the first {@code q} activities in absorb order. Once each of them has
 * paid or absorbed, the disrupted activities are those {@code q} and the later ones that are
 * critical. One forward pass finds them, because no undisrupted activity's latest start changes.
 * Their number grows with {@code q}, so a galloping search from the previous answer finds the
 * prefix at which it reaches gamma in a few passes.
 */
final class AbsorptionCascade {
  private final FlatProblem problem;
  private final CriticalPath path;
  private final LargestSum lastPayers;
  private long[] before;
  private long[] after;
  private long[] probe;
  private int lastPrefix = 1;

  AbsorptionCascade(FlatProblem problem, CriticalPath path) {
    this.problem = problem;
    this.path = path;
    lastPayers = new LargestSum(problem.size);
    before = new long[problem.size];
    after = new long[problem.size];
    probe = new long[problem.size];
  }

  /**
   * What the disruptions cost, given that fewer than gamma activities are critical at the outset.
   *
   * @param criticalFrom for each activity, the earliest start from which on it is critical
   */
  long cost(int[] choice, long[] criticalFrom) {
    findLastPrefix(criticalFrom);
    long sum = 0;
    int disrupted = lastPrefix;
    lastPayers.clear();
    for (int j = 0; j < lastPrefix; j++) {
      sum += problem.deviation[choice[j]] & ~Branchless.lessMask(before[j], criticalFrom[j]);
    }
    for (int j = lastPrefix; j < problem.size; j++) {
      long deviation = problem.deviation[choice[j]];
      int paidBefore = 1 - Branchless.less(before[j], criticalFrom[j]);
      sum += deviation * paidBefore;
      disrupted += paidBefore;
      lastPayers.addIf(1 - Branchless.less(after[j], criticalFrom[j]) - paidBefore, deviation);
    }
    return sum + lastPayers.sum(problem.gamma - disrupted);
  }

  /** The length of the prefix in the last {@link #cost}. */
  int prefix() {
    return lastPrefix;
  }

  /**
   * Leaves the starts after that prefix in {@link #after}, and after the one before in {@link
   * #before}.
   */
  private void findLastPrefix(long[] criticalFrom) {
    System.arraycopy(path.early, 0, before, 0, before.length);
    int tooFew = 0;
    int enough = problem.gamma + 1;
    int next = lastPrefix;
    for (int stride = 1; enough - tooFew > 1; stride *= 2) {
      long[] starts = probe;
      if (disruptedAfter(next, tooFew, criticalFrom) < problem.gamma) {
        probe = before;
        before = starts;
        tooFew = next;
        next += stride;
      } else {
        probe = after;
        after = starts;
        enough = next;
        next -= stride;
      }
      if (next <= tooFew || next >= enough) {
        next = (tooFew + enough) >>> 1;
      }
      stride = Math.min(stride, problem.size);
    }
    lastPrefix = enough;
  }

  /** Goes on from the starts after a prefix of {@code done} to those after {@code prefix}. */
  private int disruptedAfter(int prefix, int done, long[] criticalFrom) {
    long[] start = probe;
    System.arraycopy(before, 0, start, 0, start.length);
    PrecedenceGraph graph = problem.graph;
    long[] duration = path.duration;

    for (int link = graph.firstOut[done]; link < graph.firstOut[prefix]; link++) {
      int i = graph.tail[link];
      int j = graph.head[link];
      long stretch = (path.late[i] - start[i]) & Branchless.lessMask(start[i], criticalFrom[i]);
      start[j] =
          Branchless.max(
              start[j], graph.headStart(link, start[i], duration[i] + stretch, duration[j]));
    }
    graph.pushLater(duration, start, graph.firstOut[prefix]);
    long spared = 0;
    for (int j = prefix; j < start.length; j++) {
      spared += (start[j] - criticalFrom[j]) >>> 63;
    }
    return problem.size - (int) spared;
  }
}
