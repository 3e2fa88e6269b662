package dtctp.exact.internal.disruption;

import dtctp.core.CostModel;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.disruption.Scenario.Kind;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The {@link Scenario}s of a problem. The invariant is that every choice of modes fits one of those
 * from {@link #all}, and one of the parts of any scenario that it fits, with the deviations that it
 * truly pays.
 */
public final class Scenarios {
  private static final int FIRST_BANDS = 6;
  private static final int FIRST_ABSORBER_RANGES = 8;

  public final TimeNetwork network;
  final int gamma;

  /** The options of activities; those of helper nodes come after them. */
  final int options;

  private final ScaledProblem problem;
  private final CostModel model;

  /** Every deviation of a mode, once and ascending. */
  private final long[] deviations;

  /** By activity, its place in the absorbing order. */
  private final int[] rank;

  public Scenarios(TimeNetwork network) {
    this.network = network;
    problem = network.problem;
    model = problem.problem.isNominal() ? CostModel.NOMINAL : problem.model;
    gamma = problem.gamma;
    options = network.firstOption(problem.size);
    deviations =
        Arrays.stream(network.variants, 0, options / 2)
            .mapToLong(Variant::deviation)
            .sorted()
            .distinct()
            .toArray();
    rank = new int[problem.size];
    if (model.stretches()) {
      int[] order = problem.absorbOrder();
      for (int k = 0; k < order.length; k++) {
        rank[order[k]] = k;
      }
    }
  }

  /** Takes how likely each option is, which shows where thresholds are likely. */
  public List<Scenario> all(double[] likelihood) {
    if (model == CostModel.NOMINAL) {
      return List.of(Scenario.UNDISRUPTED);
    }
    List<Scenario> all = bands(Kind.ENOUGH_CRITICAL, likelihood);
    switch (model) {
      case NOMINAL, HAZIR1 -> {}
      case HAZIR2 -> all.add(Scenario.band(Kind.FEW_CRITICAL, 0, 0));
      case HAZIR3 -> all.addAll(bands(Kind.OTHERS_FILL_UP, likelihood));
      case SLACK -> {
        int ranges = Math.min(gamma, FIRST_ABSORBER_RANGES);
        for (int k = 0; k < ranges; k++) {
          int first = (int) ((long) gamma * k / ranges);
          int last = (int) ((long) gamma * (k + 1) / ranges) - 1;
          all.add(new Scenario(Kind.AROUND_LAST_STRETCH, 0, Long.MAX_VALUE, first, last));
        }
      }
    }
    return all;
  }

  private List<Scenario> bands(Kind kind, double[] likelihood) {
    long[] chosen = new long[problem.size];
    for (int j = 0; j < chosen.length; j++) {
      int likeliest = network.firstOption(j);
      for (int option = likeliest; option < network.firstOption(j + 1); option++) {
        likeliest = likelihood[option] > likelihood[likeliest] ? option : likeliest;
      }
      chosen[j] = network.variants[likeliest / 2].deviation();
    }
    Arrays.sort(chosen);
    long top = deviations[deviations.length - 1];
    List<Scenario> bands = new ArrayList<>();
    int low = 0;
    for (int k = 1; k <= FIRST_BANDS; k++) {
      long end = k == FIRST_BANDS ? top : chosen[chosen.length * k / FIRST_BANDS];
      int high = placeAtOrBelow(end);
      if (high >= low) {
        bands.add(0, Scenario.band(kind, deviations[low], deviations[high]));
        low = high + 1;
      }
    }
    return bands;
  }

  /** The two halves of a scenario's range, in the order of the list; none if it has one value. */
  public List<Scenario> halves(Scenario whole) {
    int first = whole.firstAbsorber();
    int last = whole.lastAbsorber();
    if (whole.hasAbsorbers()) {
      int middle = (first + last) / 2;
      return first == last
          ? List.of()
          : List.of(
              new Scenario(whole.kind(), whole.low(), whole.high(), first, middle),
              new Scenario(whole.kind(), whole.low(), whole.high(), middle + 1, last));
    }
    if (whole.low() == whole.high()) {
      return List.of();
    }
    int middle = (placeAtOrBelow(whole.low()) + placeAtOrBelow(whole.high())) / 2;
    Scenario lower = Scenario.band(whole.kind(), whole.low(), deviations[middle]);
    Scenario upper = Scenario.band(whole.kind(), deviations[middle + 1], whole.high());
    return List.of(upper, lower);
  }

  /**
   * Decides a floating scenario's schedule by the threshold of its last stretch. Neither part loses
   * anything if the quota has this price, in ticks. Any other scenario stays as it is.
   */
  public List<Scenario> pin(Scenario floating, double quotaPrice) {
    if (floating.kind() != Kind.AROUND_LAST_STRETCH) {
      return List.of(floating);
    }
    long pivot = (long) Math.max(0, Math.min(0x1p60, quotaPrice / network.ticks.near(1)));
    int first = floating.firstAbsorber();
    int last = floating.lastAbsorber();
    return List.of(
        new Scenario(Kind.BEFORE_LAST_STRETCH, pivot + 1, Long.MAX_VALUE, first, last),
        new Scenario(Kind.AFTER_LAST_STRETCH, 0, pivot, first, last));
  }

  /** A number that grows along the list, from many critical activities to few. */
  public double position(Scenario scenario) {
    double middle = (placeAtOrBelow(scenario.low()) + placeAtOrBelow(scenario.high()) + 1) / 2.0;
    double band = middle / deviations.length;
    double absorber = (scenario.firstAbsorber() + scenario.lastAbsorber() + 1.0) / 2 / gamma;
    return switch (scenario.kind()) {
      case UNDISRUPTED, FEW_CRITICAL -> 0;
      case ENOUGH_CRITICAL -> -band;
      case OTHERS_FILL_UP -> 1 - band;
      case AROUND_LAST_STRETCH, BEFORE_LAST_STRETCH -> absorber;
      case AFTER_LAST_STRETCH -> absorber + 0.25 / gamma;
    };
  }

  private int placeAtOrBelow(long deviation) {
    int place = Arrays.binarySearch(deviations, deviation);
    return place >= 0 ? place : -place - 2;
  }

  /** The role of each option of an activity. */
  Role[] roles(Scenario scenario) {
    BitSet delayed = scenario.hasAbsorbers() ? followersOfLastAbsorber(scenario) : new BitSet();
    Role[] roles = new Role[options];
    for (int option = 0; option < options; option++) {
      roles[option] =
          role(scenario, network.variants[option / 2], Variant.isCritical(option), delayed);
    }
    return roles;
  }

  private Role role(Scenario scenario, Variant variant, boolean critical, BitSet delayed) {
    if (!scenario.hasAbsorbers() && variant.form() != Variant.Form.ORDINARY) {
      return Role.IMPOSSIBLE;
    }
    long deviation = variant.deviation();
    Role ranked =
        deviation > scenario.high()
            ? Role.PAYS
            : deviation >= scenario.low() ? Role.MAY_PAY : Role.SPARED;
    return switch (scenario.kind()) {
      case UNDISRUPTED -> Role.SPARED;
      case FEW_CRITICAL -> critical ? Role.PAYS : Role.MAY_COUNT;
      case ENOUGH_CRITICAL -> critical ? ranked : Role.SPARED;
      case OTHERS_FILL_UP -> critical ? Role.PAYS : ranked;
      case AROUND_LAST_STRETCH, BEFORE_LAST_STRETCH, AFTER_LAST_STRETCH ->
          amongAbsorbers(scenario, variant, critical, delayed);
    };
  }

  /**
   * All before the last absorber in the order have paid or absorbed. Of those after it, all pay
   * that were critical before its stretch, and the dearest of those that the stretch makes
   * critical.
   */
  private Role amongAbsorbers(
      Scenario scenario, Variant variant, boolean critical, BitSet delayed) {
    int place = rank[variant.node()];
    int first = scenario.firstAbsorber();
    int last = scenario.lastAbsorber();
    boolean before = scenario.kind() == Kind.BEFORE_LAST_STRETCH;
    boolean after = scenario.kind() == Kind.AFTER_LAST_STRETCH;
    boolean mayTurnCritical = delayed.get(variant.node());
    if (variant.absorbs()) {
      return place < last || (place == last && !before) ? Role.COUNTS : Role.IMPOSSIBLE;
    }
    if (critical) {
      if (place == first && first == last) {
        return Role.IMPOSSIBLE;
      }
      return after && mayTurnCritical && variant.deviation() <= scenario.high()
          ? Role.MAY_PAY
          : Role.PAYS;
    }
    if (place < first || (place == first && after)) {
      return Role.IMPOSSIBLE;
    }
    return before && mayTurnCritical && variant.deviation() >= scenario.low()
        ? Role.MAY_PAY
        : Role.SPARED;
  }

  private BitSet followersOfLastAbsorber(Scenario scenario) {
    PrecedenceGraph graph = problem.graph;
    BitSet reached = new BitSet();
    for (int link = 0; link < graph.linkCount(); link++) {
      int tail = graph.tail[link];
      if (reached.get(tail)
          || (rank[tail] >= scenario.firstAbsorber() && rank[tail] <= scenario.lastAbsorber())) {
        reached.set(graph.head[link]);
      }
    }
    return reached;
  }
}
