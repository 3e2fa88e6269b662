package dtctp.exact.internal.reduction;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.io.Decimals;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import dtctp.core.solving.Shares;
import dtctp.exact.internal.subsearch.Subsearch;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A smaller nominal problem with the same optimum, and the way between the two problems' modes. */
public final class Reduction {
  private final ScaledProblem whole;
  private final SeriesParallel network;
  private final Project merged;

  private Reduction(ScaledProblem whole, SeriesParallel network) {
    this.whole = whole;
    this.network = network;
    merged = project();
  }

  /**
   * None where a deviation may be paid, since the disruptions count activities and not blocks; nor
   * where times are more than sums.
   */
  public static Optional<Reduction> of(ScaledProblem whole, PrecedenceGraph links) {
    if (!whole.problem.isNominal() || whole.problem.beyondOneCalendar().isPresent()) {
      return Optional.empty();
    }
    SeriesParallel network = new SeriesParallel(whole, links);
    return network.blocks.size() < whole.size && fitsInModes(whole, network)
        ? Optional.of(new Reduction(whole, network))
        : Optional.empty();
  }

  /**
   * Lets the solver search the smaller problem, and passes on solutions and bounds as they come.
   * The search may have an earlier deadline.
   */
  public void solve(Search search, Solver solver) {
    Subsearch.run(
        search,
        search.problem().model(CostModel.NOMINAL).project(merged),
        Shares.ofWhatIsLeft(search, 1, Long.MAX_VALUE),
        solver,
        search.bestModes().map(this::contract),
        this::expand);
  }

  private static boolean fitsInModes(ScaledProblem whole, SeriesParallel network) {
    return network.blocks.stream()
        .flatMap(block -> block.ways().stream())
        .allMatch(
            way ->
                Decimals.fits(whole.toTime(way.duration()))
                    && Decimals.fits(whole.toMoney(way.cost())));
  }

  private Project project() {
    int[] blockOf = new int[whole.size];
    for (int j = 0; j < network.blocks.size(); j++) {
      blockOf[network.blocks.get(j).firstActivity()] = j;
    }
    PrecedenceGraph graph = whole.graph;
    List<Activity> activities = new ArrayList<>();
    for (int j = 0; j < network.blocks.size(); j++) {
      Block block = network.blocks.get(j);
      // A block of several activities has neither dates nor typed links, so any one speaks for it.
      int own = block.firstActivity();
      List<Link> links = new ArrayList<>();
      Arrays.stream(network.predecessors[j])
          .forEach(i -> links.add(Link.after(Integer.toString(i))));
      for (int k = graph.firstIn[own]; k < graph.firstIn[own + 1]; k++) {
        if (!graph.isPlain(graph.linkIn[k])) {
          PrecedenceGraph.Arc arc = graph.arc(graph.linkIn[k]);
          links.add(
              new Link(Integer.toString(blockOf[arc.tail()]), arc.type(), whole.toTime(arc.lag())));
        }
      }
      List<Mode> modes =
          block.ways().stream()
              .map(
                  way ->
                      new Mode(
                          whole.toTime(way.duration()), whole.toMoney(way.cost()), BigDecimal.ZERO))
              .toList();
      Activity original = whole.problem.project().activities().get(whole.fileIndex[own]);
      boolean dated = graph.finishBy[own] != PrecedenceGraph.NO_DATE;
      activities.add(
          new Activity(Integer.toString(j), List.of(), modes)
              .withLinks(links)
              .withStartAfter(original.startAfter().orElse(null))
              .withFinishBy(dated ? original.finishBy().orElseThrow() : null));
    }
    return Project.of(activities);
  }

  private List<Integer> expand(List<Integer> modes) {
    int[] choice = new int[whole.size];
    for (int j = 0; j < modes.size(); j++) {
      for (Block.Pick pick : network.blocks.get(j).ways().get(modes.get(j) - 1).picks()) {
        choice[pick.activity()] = pick.mode();
      }
    }
    return whole.toModes(choice);
  }

  /** Gives each block the time that its activities take now, at no more than their cost. */
  private List<Integer> contract(List<Integer> modes) {
    int[] choice = whole.toChoice(modes);
    long[] start = new long[whole.size];
    long[] duration = new long[whole.size];
    Arrays.setAll(duration, j -> whole.duration[j][choice[j]]);
    whole.graph.earliestStarts(duration, start);
    List<Integer> contracted = new ArrayList<>();
    for (Block block : network.blocks) {
      long first = Long.MAX_VALUE;
      long last = 0;
      for (Block.Pick pick : block.ways().get(0).picks()) {
        first = Math.min(first, start[pick.activity()]);
        last = Math.max(last, start[pick.activity()] + duration[pick.activity()]);
      }
      contracted.add(block.cheapestWithin(last - first) + 1);
    }
    return contracted;
  }
}
