package dtctp.exact.internal.disruption;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.Miniature;
import dtctp.exact.internal.Starts;
import dtctp.exact.internal.Tangles;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import dtctp.exact.internal.network.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScenariosTest {
  /**
   * Every choice is tried, since a scenario that overcharged a dear one would hide behind the
   * optimum. Only in {@code slack} may the cheapest scenario charge less than the checker.
   */
  @ParameterizedTest
  @EnumSource
  void theCheapestNarrowScenarioChargesWhatTheCheckerDoes(CostModel model) {
    int exact = 0;
    int choices = 0;
    for (int seed = 0; seed < (model.stretches() ? 100 : 25); seed++) {
      Miniature miniature = new Miniature(seed, model, 4);
      Scenarios scenarios = new Scenarios(miniature.network);
      double price = miniature.network.ticks.near(miniature.random.nextInt(-1, 9));
      List<Scenario> wide =
          Starts.scenarios(scenarios).stream()
              .map(each -> withAnyAbsorber(each, miniature.scaled.gamma))
              .distinct()
              .flatMap(each -> scenarios.pin(each, price).stream())
              .toList();
      List<Candidate> parts =
          wide.stream()
              .flatMap(each -> narrowest(scenarios, each))
              .map(each -> new Candidate(scenarios, each))
              .toList();
      List<Candidate> wholes = wide.stream().map(each -> new Candidate(scenarios, each)).toList();
      Windows all = miniature.windows(1);
      for (List<Variant> choice : miniature.choices()) {
        long truth = miniature.check(choice).map(miniature::ticks).orElse(-1L);
        if (truth >= 0) {
          List<Windows> statuses = new ArrayList<>();
          addStatuses(Miniature.only(choice, all).orElseThrow(), 0, statuses);
          long least = leastCost(choice, statuses, parts);
          assertTrue(
              leastCost(choice, statuses, wholes) <= least && least <= truth,
              miniature + ", " + choice);
          exact += least == truth ? 1 : 0;
          choices++;
        }
      }
    }
    assertTrue(exact >= (model.stretches() ? 0.9 : 1) * choices, exact + " of " + choices);
  }

  /** A cut at a position must part the list, and halves must stay where their whole stood. */
  @ParameterizedTest
  @EnumSource(names = {"HAZIR2", "HAZIR3", "SLACK"})
  void theListCoversEachThresholdAndAbsorberOnceInOrderOfPosition(CostModel model) {
    ScaledProblem scaled = new ScaledProblem(Tangles.problem(1, model, 30, 9).gamma(27));
    TimeNetwork network = new TimeNetwork(scaled, scaled.graph);
    Scenarios scenarios = new Scenarios(network);
    List<Scenario> wide = Starts.scenarios(scenarios);
    List<Scenario> narrow =
        wide.stream()
            .flatMap(each -> narrowest(scenarios, each))
            .flatMap(each -> scenarios.pin(each, 0).stream())
            .toList();
    for (List<Scenario> list : List.of(wide, narrow)) {
      List<Double> positions = list.stream().map(scenarios::position).toList();
      assertEquals(positions.stream().sorted().distinct().toList(), positions);
    }
    assertEquals(
        Arrays.stream(network.variants)
            .filter(v -> v.node() < 30)
            .map(Variant::deviation)
            .distinct()
            .sorted(Comparator.reverseOrder())
            .toList(),
        narrow.stream()
            .filter(each -> each.kind() == Scenario.Kind.ENOUGH_CRITICAL)
            .map(Scenario::low)
            .toList());
    assertEquals(
        IntStream.range(0, model.stretches() ? 27 : 0).boxed().toList(),
        narrow.stream()
            .filter(each -> each.kind() == Scenario.Kind.AFTER_LAST_STRETCH)
            .map(Scenario::lastAbsorber)
            .toList());
  }

  @Test
  void theLeastPaymentIsThatOfTheBestWayToMeetTheQuota() {
    record Way(int counts, long cost) {}
    for (Miniature miniature : Miniature.each(10, 3)) {
      TimeNetwork network = miniature.network;
      Scenarios scenarios = new Scenarios(network);
      Windows windows = miniature.someWindows();
      long[] price =
          miniature.random.longs(network.options(), -9, 9).map(network.ticks::of).toArray();
      for (Scenario scenario : Starts.scenarios(scenarios)) {
        Candidate candidate = new Candidate(scenarios, scenario);
        List<List<Way>> ways = Stream.<List<Way>>generate(ArrayList::new).limit(3).toList();
        for (int o = 0; o < network.firstOption(3); o++) {
          Variant variant = network.variants[o / 2];
          Role role = candidate.roles[o];
          assertEquals(role.canCount || role.canBeSpared, candidate.allows(o));
          if (windows.allows(o) && role.canCount) {
            ways.get(variant.node())
                .add(
                    new Way(
                        1,
                        price[o] + network.ticks.of(role.paysIfCounted ? variant.deviation() : 0)));
          }
          if (windows.allows(o) && role.canBeSpared) {
            ways.get(variant.node()).add(new Way(0, price[o]));
          }
        }
        long least =
            Miniature.product(ways).stream()
                .filter(all -> all.stream().mapToInt(Way::counts).sum() == candidate.quota)
                .mapToLong(all -> all.stream().mapToLong(Way::cost).sum())
                .min()
                .orElse(MinPlus.FAR);
        assertEquals(least, candidate.leastPayment(windows, price), miniature + ", " + scenario);
      }
    }
  }

  /** Only a gamma above 8 would give a range of absorbers by itself. */
  private static Scenario withAnyAbsorber(Scenario scenario, int gamma) {
    return scenario.hasAbsorbers()
        ? new Scenario(scenario.kind(), scenario.low(), scenario.high(), 0, gamma - 1)
        : scenario;
  }

  private static Stream<Scenario> narrowest(Scenarios scenarios, Scenario scenario) {
    List<Scenario> halves = scenarios.halves(scenario);
    return halves.isEmpty()
        ? Stream.of(scenario)
        : halves.stream().flatMap(half -> narrowest(scenarios, half));
  }

  @Test
  void theBandsReachEveryDeviationWhateverChoicePlacesThem() {
    for (int seed = 0; seed < 20; seed++) {
      Miniature miniature = new Miniature(seed, CostModel.HAZIR1, 4);
      for (List<Variant> choice : miniature.choices()) {
        List<Scenario> bands =
            new Scenarios(miniature.network)
                .all(
                    Arrays.stream(miniature.network.variants)
                        .flatMapToDouble(
                            variant -> DoubleStream.of(choice.contains(variant) ? 1 : 0, 0))
                        .toArray());
        for (int v = 0; v < miniature.network.firstVariant[4]; v++) {
          long deviation = miniature.network.variants[v].deviation();
          assertEquals(
              1,
              bands.stream()
                  .filter(band -> band.low() <= deviation && deviation <= band.high())
                  .count());
        }
      }
    }
  }

  /**
   * The first of a chain absorbs, and its stretch can reach all the rest, but not the bystander.
   */
  @Test
  void thePivotPartsTheFollowersThatMayPayBeforeAndAfterTheLastStretch() {
    List<Activity> activities = new ArrayList<>();
    for (int j = 0; j < 5; j++) {
      activities.add(
          new Activity(
              "a" + j, j % 4 == 0 ? List.of() : List.of("a" + (j - 1)), List.of(Mode.of(1, 1, j))));
    }
    ScaledProblem scaled =
        new ScaledProblem(Problem.of(Project.of(activities), CostModel.SLACK).gamma(1).deadline(9));
    TimeNetwork network = new TimeNetwork(scaled, scaled.graph);
    Scenarios scenarios = new Scenarios(network);
    List<Scenario> all = Starts.scenarios(scenarios);

    List<List<Long>> mayPay = new ArrayList<>();
    for (Scenario part : scenarios.pin(all.get(all.size() - 1), network.ticks.near(2))) {
      Role[] roles = scenarios.roles(part);
      mayPay.add(
          IntStream.range(0, roles.length)
              .filter(option -> roles[option] == Role.MAY_PAY)
              .mapToObj(option -> network.variants[option / 2].deviation())
              .distinct()
              .toList());
    }

    assertEquals(List.of(List.of(3L), List.of(1L, 2L)), mayPay);
  }

  /** Adds each way to leave one option to every activity from this one on. */
  private static void addStatuses(Windows windows, int j, List<Windows> statuses) {
    TimeNetwork network = windows.grid.network;
    if (j == network.problem.size) {
      statuses.add(windows);
      return;
    }
    int[] open =
        IntStream.range(network.firstOption(j), network.firstOption(j + 1))
            .filter(windows::allows)
            .toArray();
    for (int option : open) {
      Windows one = new Windows(windows);
      Arrays.stream(open).filter(other -> other != option).forEach(one::forbid);
      if (one.propagate()) {
        addStatuses(one, j + 1, statuses);
      }
    }
  }

  private static long leastCost(
      List<Variant> choice, List<Windows> statuses, List<Candidate> candidates) {
    long least = MinPlus.FAR;
    for (Windows windows : statuses) {
      TimeNetwork network = windows.grid.network;
      long cost = network.ticks.of(choice.stream().mapToLong(Variant::cost).sum());
      if (network.makespanNode != TimeNetwork.NONE) {
        cost +=
            network.ticks.timeCost(
                network.makespanNode, windows.first[Port.of(network.makespanNode, Port.START)], 1);
      }
      for (Candidate candidate : candidates) {
        least =
            Math.min(least, cost + candidate.leastPayment(windows, new long[network.options()]));
      }
    }
    return least;
  }
}
