package dtctp.ga.memetic;

import dtctp.core.solving.Branchless;
import dtctp.core.solving.CriticalPath;
import dtctp.core.solving.FlatProblem;
import dtctp.core.solving.PrecedenceGraph;
import java.util.Arrays;

/**
 * Each activity's slack once a fixed prefix of the absorb order has stretched, kept up to date
 * under changes of mode. An update visits only the activities whose times move, and can be undone.
 */
final class IncrementalSchedule {
  private static final int FIELDS = 3;

  /** The activities that the update since the last {@link #commit} or {@link #undo} reached. */
  final int[] reached;

  int reachedCount;

  private final FlatProblem problem;
  private final PrecedenceGraph graph;
  private final int[] predecessor;
  private final int[] choice;
  private final long[] late;
  private final long[] start;
  private final long[] finish;
  private final long[] saved;
  private final long[] staleLate;
  private final long[] staleStart;
  private final long[] known;
  private final CriticalPath path;
  private int prefix;

  IncrementalSchedule(FlatProblem problem, int[] choice) {
    this.problem = problem;
    graph = problem.graph;
    this.choice = choice;
    predecessor = Arrays.stream(graph.linkIn).map(link -> graph.tail[link]).toArray();
    path = new CriticalPath(problem);
    late = new long[problem.size];
    start = new long[problem.size];
    finish = new long[problem.size];
    reached = new int[problem.size + 1];
    saved = new long[FIELDS * (problem.size + 1)];
    staleLate = new long[(problem.size + 63) / 64];
    staleStart = new long[staleLate.length];
    known = new long[staleLate.length];
  }

  void reset(int prefix) {
    this.prefix = prefix;
    for (int j = problem.size - 1; j >= 0; j--) {
      late[j] = latestStart(j);
    }
    for (int j = 0; j < problem.size; j++) {
      place(j);
    }
  }

  long slack(int activity) {
    return late[activity] - start[activity];
  }

  long start(int activity) {
    return start[activity];
  }

  /** All bits set unless the activity is critical. */
  long sparedMask(int activity) {
    return Branchless.lessMask(problem.criticalSlack[choice[activity]], slack(activity));
  }

  /**
   * What the makespan and the milestones cost. It takes a pass over all activities, and unless the
   * links are plain over those too.
   */
  long timeCost() {
    if (!graph.isPlain() || problem.milestones.length > 0) {
      return problem.scaled.timeCost(path.forward(choice)) + path.milestoneCost();
    }
    long first = problem.deadline;
    for (long time : late) {
      first = Math.min(first, time);
    }
    return problem.scaled.timeCost(problem.deadline - first);
  }

  /** The next {@link #update} follows the change through; after an undo, set the old one again. */
  void setPrefix(int wanted) {
    for (int j = Math.min(prefix, wanted); j < Math.max(prefix, wanted); j++) {
      mark(staleStart, j);
    }
    prefix = wanted;
  }

  void touch(int activity) {
    mark(staleLate, activity);
    mark(staleStart, activity);
    // One end can move while the other, which an update compares, stays.
    if (graph.hasTypedEnd(activity)) {
      markPredecessors(activity);
      markSuccessors(activity);
    }
  }

  /** Follows the touched activities' changes through, and says whether all is still on time. */
  boolean update() {
    for (int word = staleLate.length - 1; word >= 0; word--) {
      while (staleLate[word] != 0) {
        int j = 64 * word + 63 - Long.numberOfLeadingZeros(staleLate[word]);
        staleLate[word] ^= 1L << j;
        if (!updateLate(j)) {
          Arrays.fill(staleLate, 0);
          Arrays.fill(staleStart, 0);
          return false;
        }
      }
    }
    for (int word = 0; word < staleStart.length; word++) {
      while (staleStart[word] != 0) {
        int j = 64 * word + Long.numberOfTrailingZeros(staleStart[word]);
        staleStart[word] ^= 1L << j;
        updateStart(j);
      }
    }
    return true;
  }

  void commit() {
    Arrays.fill(known, 0);
    reachedCount = 0;
  }

  void undo() {
    for (int k = 0; k < reachedCount; k++) {
      late[reached[k]] = saved[FIELDS * k];
      start[reached[k]] = saved[FIELDS * k + 1];
      finish[reached[k]] = saved[FIELDS * k + 2];
    }
    commit();
  }

  private boolean updateLate(int j) {
    long time = latestStart(j);
    if (time != late[j]) {
      save(j);
      late[j] = time;
      staleStart[j >> 6] |= (long) Branchless.less(j, prefix) << j;
      markPredecessors(j);
    }
    return time >= graph.startAfter[j];
  }

  private void updateStart(int j) {
    save(j);
    long startBefore = start[j];
    long finishBefore = finish[j];
    place(j);
    if (finish[j] != finishBefore || (graph.hasTypedEnd(j) && start[j] != startBefore)) {
      markSuccessors(j);
    }
  }

  private void markPredecessors(int j) {
    for (int k = graph.firstIn[j]; k < graph.firstIn[j + 1]; k++) {
      mark(staleLate, predecessor[k]);
    }
  }

  private void markSuccessors(int j) {
    for (int link = graph.firstOut[j]; link < graph.firstOut[j + 1]; link++) {
      mark(staleStart, graph.head[link]);
    }
  }

  private long latestStart(int j) {
    long duration = problem.duration[choice[j]];
    if (graph.isPlain()) {
      long time = problem.deadline;
      for (int link = graph.firstOut[j]; link < graph.firstOut[j + 1]; link++) {
        time = Branchless.min(time, late[graph.head[link]]);
      }
      return time - duration;
    }
    long time = graph.latestFinish(j, problem.deadline) - duration;
    for (int link = graph.firstOut[j]; link < graph.firstOut[j + 1]; link++) {
      int head = graph.head[link];
      time =
          Branchless.min(
              time, graph.tailStart(link, late[head], duration, problem.duration[choice[head]]));
    }
    return time;
  }

  private void place(int j) {
    long duration = problem.duration[choice[j]];
    long time = graph.startAfter[j];
    for (int k = graph.firstIn[j]; k < graph.firstIn[j + 1]; k++) {
      int i = predecessor[k];
      long earliest =
          graph.isPlain()
              ? finish[i]
              : graph.headStart(graph.linkIn[k], start[i], finish[i] - start[i], duration);
      time = Branchless.max(time, earliest);
    }
    start[j] = time;
    long stretch = slack(j) & sparedMask(j) & Branchless.lessMask(j, prefix);
    finish[j] = time + duration + stretch;
  }

  /** Writes the entry always, and keeps it only the first time. */
  private void save(int j) {
    reached[reachedCount] = j;
    saved[FIELDS * reachedCount] = late[j];
    saved[FIELDS * reachedCount + 1] = start[j];
    saved[FIELDS * reachedCount + 2] = finish[j];
    reachedCount += (int) (~known[j >> 6] >>> j) & 1;
    mark(known, j);
  }

  private static void mark(long[] set, int j) {
    set[j >> 6] |= 1L << j;
  }
}
