package dtctp.milp.internal.benders;

import dtctp.core.solving.PrecedenceGraph;
import dtctp.milp.formulation.Formulation;
import dtctp.milp.internal.linear.Sum;
import java.util.ArrayList;
import java.util.List;

/**
 * A Benders feasibility cut: a chain of links from one activity's earliest allowed start must end
 * within the makespan or, if {@code toDate}, by its last activity's date. It holds for any chain.
 */
record PathCut(int first, List<Integer> links, boolean toDate) {
  void addTo(Formulation master, PrecedenceGraph graph) {
    List<Sum> length = new ArrayList<>(List.of(Sum.constant(graph.startAfter[first])));
    int last = first;
    for (int link : links) {
      last = graph.head[link];
      length.add(Sum.constant(graph.lag[link]));
      if (graph.fromFinish[link]) {
        length.add(master.modes.duration(graph.tail[link]));
      }
      if (graph.toFinish[link]) {
        length.add(master.modes.duration(last).times(-1));
      }
    }
    length.add(master.modes.duration(last));
    master.model.atLeast(
        toDate ? Sum.constant(graph.finishBy[last]) : master.makespan, Sum.total(length));
  }
}
