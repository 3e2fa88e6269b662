package dtctp.exact.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Solution;
import dtctp.core.solving.ScaledProblem;
import dtctp.core.testing.RandomProblems;
import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import dtctp.exact.internal.network.Windows;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A random problem so small that its choices, and the states of each node, can all be listed. It
 * has zero durations, ties, and on odd seeds typed links, dates and a due date.
 */
public final class Miniature {
  public final Random random;
  public final Problem problem;
  public final ScaledProblem scaled;
  public final TimeNetwork network;
  private final int seed;

  public Miniature(int seed, CostModel model, int size) {
    this.seed = seed;
    random = new Random(seed * 0x9E3779B97F4A7C15L + model.rank());
    problem = problem(model, size, seed % 2 == 1);
    scaled = new ScaledProblem(problem);
    network = new TimeNetwork(scaled, scaled.graph);
  }

  /** So many in each model. */
  public static List<Miniature> each(int seeds, int size) {
    return Arrays.stream(CostModel.values())
        .flatMap(
            model -> IntStream.range(0, seeds).mapToObj(seed -> new Miniature(seed, model, size)))
        .toList();
  }

  /** Propagated windows with room for every choice. */
  public Windows windows(long step) {
    Windows windows = new Windows(new TimeGrid(network, step));
    assertTrue(windows.propagate(), toString());
    return windows;
  }

  /** Propagated windows on a random grid, as they might be a few splits down the tree. */
  public Windows someWindows() {
    Windows windows = windows(1 + random.nextInt(3));
    for (int splits = random.nextInt(4); splits > 0; splits--) {
      Windows part = restricted(windows);
      windows = part.propagate() ? part : windows;
    }
    return windows;
  }

  /** A copy that has lost an option or some times, and is not yet propagated. */
  public Windows restricted(Windows windows) {
    Windows part = new Windows(windows);
    int node = random.nextInt(network.nodes);
    int port = Port.of(node, random.nextInt(2 * network.lanesOf(node)));
    int time = random.nextInt(windows.first[port], windows.last[port] + 1);
    switch (random.nextInt(4)) {
      case 0 -> part.forbid(random.nextInt(network.options()));
      case 1 -> part.restrictPort(port, time, Integer.MAX_VALUE);
      case 2 -> part.restrictPort(port, Integer.MIN_VALUE, time);
      default -> {
        int v = random.nextInt(network.firstVariant[node], network.firstVariant[node + 1]);
        part.restrictPlacement(windows.grid.placement(v, 0) + random.nextInt(2), time - 2, time);
      }
    }
    return part;
  }

  /** Every choice among the modes that the network keeps, as a variant for each activity. */
  public List<List<Variant>> choices() {
    List<List<Variant>> modes = new ArrayList<>();
    for (int j = 0; j < scaled.size; j++) {
      modes.add(
          Arrays.stream(network.variants, network.firstVariant[j], network.firstVariant[j + 1])
              .filter(variant -> variant.form() == Variant.Form.ORDINARY)
              .toList());
    }
    return product(modes);
  }

  public Optional<Solution> check(List<Variant> choice) {
    return Checker.check(
        problem, scaled.toModes(choice.stream().mapToInt(Variant::mode).toArray()));
  }

  public long ticks(Solution solution) {
    return network.ticks.of(scaled.toCost(solution.objective()) - network.ticks.origin);
  }

  /** What the windows leave of one choice, if anything. */
  public static Optional<Windows> only(List<Variant> choice, Windows windows) {
    Windows only = new Windows(windows);
    choice.forEach(
        mode -> only.restrictPort(Port.of(mode.node(), Port.MODE), mode.place(), mode.place()));
    return only.propagate() ? Optional.of(only) : Optional.empty();
  }

  /** Every way to take one element of each list. */
  public static <T> List<List<T>> product(List<List<T>> lists) {
    List<List<T>> all = List.of(List.of());
    for (List<T> list : lists) {
      List<List<T>> longer = new ArrayList<>();
      for (List<T> start : all) {
        for (T element : list) {
          List<T> next = new ArrayList<>(start);
          next.add(element);
          longer.add(next);
        }
      }
      all = longer;
    }
    return all;
  }

  @Override
  public String toString() {
    return problem.model() + ", seed " + seed;
  }

  private Problem problem(CostModel model, int size, boolean typed) {
    List<Activity> activities = new ArrayList<>();
    for (int j = 0; j < size; j++) {
      List<Link> links = new ArrayList<>();
      for (int i = 0; i < j; i++) {
        for (int odds = 2; random.nextInt(odds) == 0; odds += 4) {
          LinkType type =
              typed && random.nextBoolean()
                  ? List.of(LinkType.values()).get(random.nextInt(4))
                  : LinkType.FS;
          links.add(
              new Link(
                  "a" + i,
                  type,
                  BigDecimal.valueOf(typed && random.nextBoolean() ? random.nextInt(-3, 3) : 0)));
        }
      }
      List<Mode> modes =
          random
              .ints(1 + random.nextInt(3), 0, 5)
              .mapToObj(
                  days -> Mode.of(days, 12 - 3L * days + random.nextInt(6), random.nextInt(9)))
              .toList();
      activities.add(
          new Activity("a" + j, List.of(), modes)
              .withLinks(links)
              .withStartAfter(typed && random.nextInt(5) == 0 ? below(4) : null));
    }
    Project open = Project.of(activities);
    Solution witness =
        Checker.check(Problem.of(open, model).deadline(99), RandomProblems.modes(random, open))
            .orElseThrow();
    for (int j = 0; typed && j < size; j++) {
      if (random.nextInt(6) == 0) {
        activities.set(
            j, activities.get(j).withFinishBy(witness.schedule().get(j).finish().add(below(3))));
      }
    }
    BigDecimal half = BigDecimal.valueOf(random.nextInt(6) == 0 ? 5 : 0, 1);
    Problem plain =
        Problem.of(Project.of(activities), model)
            .deadline(witness.makespan().add(below(random.nextInt(6) == 0 ? 12 : 4)).add(half))
            .gamma(1 + random.nextInt(size))
            .epsilon(new BigDecimal(List.of("0", "0.25", "0.5", "1.5").get(random.nextInt(4))))
            .indirectCost(below(random.nextInt(3) == 0 ? 4 : 1));
    return typed && random.nextBoolean()
        ? plain.due(below(9)).penalty(below(6)).bonus(below(4))
        : plain;
  }

  private BigDecimal below(int bound) {
    return BigDecimal.valueOf(random.nextInt(bound));
  }
}
