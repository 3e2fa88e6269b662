package dtctp.milp.formulation;

import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import dtctp.milp.internal.linear.LinearModel;
import dtctp.milp.internal.linear.Sum;
import java.util.ArrayList;
import java.util.List;

/**
 * The critical path method as rows of a programme. Inequalities alone give some feasible schedule;
 * with {@code exact}, each time also equals the link or date that binds it, so the schedule is the
 * true earliest or latest one.
 */
final class TimeVariables {
  /** Says when an activity finishes, given when it would if it took just its duration. */
  interface Stretch {
    Sum finish(int activity, Sum unstretched);
  }

  private final ModeVariables modes;
  private final ScaledProblem problem;
  private final PrecedenceGraph graph;
  private final LinearModel model;
  private final boolean exact;

  TimeVariables(ModeVariables modes, boolean exact) {
    this.modes = modes;
    this.problem = modes.problem;
    this.graph = problem.graph;
    this.model = modes.model;
    this.exact = exact;
  }

  Sum[] earliestFinishes() {
    return earliestFinishes("", (activity, unstretched) -> unstretched);
  }

  /** Adds a forward pass that keeps the deadline and the dates. */
  Sum[] earliestFinishes(String prefix, Stretch stretch) {
    Sum[] start = new Sum[problem.size];
    Sum[] finish = new Sum[problem.size];
    for (int j = 0; j < problem.size; j++) {
      List<Sum> limits = new ArrayList<>();
      boolean follows = false;
      for (int k = graph.firstIn[j]; k < graph.firstIn[j + 1]; k++) {
        int link = graph.linkIn[k];
        Sum time =
            (graph.fromFinish[link] ? finish : start)[graph.tail[link]].plus(graph.lag[link]);
        limits.add(graph.toFinish[link] ? time.minus(modes.duration(j)) : time);
        follows |= !graph.toFinish[link] && graph.lag[link] >= 0;
      }
      if (!follows || graph.startAfter[j] > 0) {
        limits.add(Sum.constant(graph.startAfter[j]));
      }
      start[j] = largest(modes.name(prefix + "start", j), limits);
      long latest = Math.min(problem.deadline, graph.finishBy[j]);
      finish[j] = stretch.finish(j, otherEnd(prefix + "finish", j, start[j], latest));
    }
    return finish;
  }

  /** Adds a backward pass, whose variables count the time that is left until the deadline. */
  Sum[] latestFinishes() {
    Sum[] afterStart = new Sum[problem.size];
    Sum[] afterFinish = new Sum[problem.size];
    Sum[] finish = new Sum[problem.size];
    for (int j = problem.size - 1; j >= 0; j--) {
      List<Sum> limits = new ArrayList<>();
      for (int link = graph.firstOut[j]; link < graph.firstOut[j + 1]; link++) {
        Sum time =
            (graph.toFinish[link] ? afterFinish : afterStart)
                [graph.head[link]].plus(graph.lag[link]);
        limits.add(graph.fromFinish[link] ? time : time.minus(modes.duration(j)));
      }
      if (graph.canFinishLast(j) || graph.finishBy[j] < problem.deadline) {
        limits.add(Sum.constant(Math.max(0, problem.deadline - graph.finishBy[j])));
      }
      afterFinish[j] = largest(modes.name("after_finish", j), limits);
      afterStart[j] = otherEnd("after_start", j, afterFinish[j], problem.deadline);
      finish[j] = Sum.constant(problem.deadline).minus(afterFinish[j]);
    }
    return finish;
  }

  private Sum largest(String name, List<Sum> limits) {
    return exact
        ? model.maximum(name, problem.deadline, limits)
        : model.ceiling(name, problem.deadline, limits);
  }

  /** A variable for each end keeps the rows of the links, which are many, to two terms. */
  private Sum otherEnd(String prefix, int activity, Sum end, long upper) {
    Sum time = end.plus(modes.duration(activity));
    Sum otherEnd = model.amount(modes.name(prefix, activity), upper, model.valueAtStart(time));
    model.equal(otherEnd, time);
    return otherEnd;
  }
}
