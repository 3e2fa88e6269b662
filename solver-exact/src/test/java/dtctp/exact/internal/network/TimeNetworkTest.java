package dtctp.exact.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.Solution;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.Miniature;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeNetworkTest {
  @Test
  void aChoiceObeysTheRulesExactlyIfItIsOnTime() {
    for (Miniature miniature : Miniature.each(30, 4)) {
      Windows windows = miniature.windows(1);
      for (List<Variant> choice : miniature.choices()) {
        assertEquals(
            miniature.check(choice).isPresent(),
            Miniature.only(choice, windows).isPresent(),
            miniature + ", " + choice);
      }
    }
  }

  @Test
  void aCoarseGridKeepsTheTrueScheduleAtEveryOffset() {
    for (Miniature miniature : Miniature.each(20, 4)) {
      int step = 2 + miniature.random.nextInt(3);
      Windows windows = miniature.windows(step);
      for (List<Variant> choice : miniature.choices()) {
        Solution solution = miniature.check(choice).orElse(null);
        for (int offset = 0; solution != null && offset < step; offset++) {
          assertTrue(
              Miniature.only(choice, shifted(miniature, solution, windows, offset)).isPresent(),
              miniature + ", " + choice);
        }
      }
    }
  }

  @Test
  void overAllOffsetsADurationRoundsUpAsOftenAsItsFractionSays() {
    for (Miniature miniature : Miniature.each(6, 3)) {
      TimeNetwork network = miniature.network;
      TimeGrid grid = new TimeGrid(network, 4);
      for (int v = 0; v < network.variants.length; v++) {
        Variant variant = network.variants[v];
        for (int lane = variant.absorbs() ? 1 : 0; lane < network.lanesOf(variant.node()); lane++) {
          int down = grid.placement(v, lane);
          double up = grid.fraction[down / 2];
          assertEquals(
              variant.duration() / 4.0,
              (1 - up) * grid.duration[down] + up * grid.duration[down + 1]);
          assertEquals(up == 0 ? 0.5 : up, 1 / (1 + Math.exp(-grid.logOdds[down / 2])), 1e-12);
        }
      }
    }
  }

  /** A pass waits for a junction's earlier nodes, and the flow follows links in this order. */
  @Test
  void everyLinkPointsForwardInTheOrder() {
    for (Miniature miniature : Miniature.each(20, 4)) {
      TimeNetwork network = miniature.network;
      for (Rule rule : network.rules) {
        for (int input : Port.isTime(rule.result()) ? rule.inputs() : new int[0]) {
          assertEquals(
              rule.largest(),
              network.place[Port.node(input)] < network.place[Port.node(rule.result())],
              miniature.toString());
        }
      }
    }
  }

  /** The slowest choice takes 8, and its longest mode is critical up to a slack of 2. */
  @ParameterizedTest
  @CsvSource({"HAZIR1, 99, 8", "HAZIR1, 7, 7", "HAZIR2, 99, 11", "SLACK, 10, 10"})
  void aDeadlineIsShortenedOnlyAsFarAsNoObjectiveChanges(CostModel model, int given, int kept) {
    Project project =
        Project.of(
            List.of(new Activity("a", List.of(), List.of(Mode.of(3, 9, 1), Mode.of(8, 1, 1)))));
    ScaledProblem scaled = new ScaledProblem(Problem.of(project, model).gamma(1).deadline(given));
    assertEquals(kept, new TimeNetwork(scaled, scaled.graph).deadline);
  }

  /** The second mode is longer and dearer, but may use up a disruption by being critical. */
  @ParameterizedTest
  @EnumSource
  void aDominatedModeIsDroppedOnlyInAMonotoneModel(CostModel model) {
    Project project =
        Project.of(
            List.of(new Activity("a", List.of(), List.of(Mode.of(3, 1, 1), Mode.of(8, 2, 1)))));
    ScaledProblem scaled = new ScaledProblem(Problem.of(project, model).gamma(1));
    assertEquals(
        model.isMonotone() ? 1 : 2,
        Arrays.stream(new TimeNetwork(scaled, scaled.graph).variants)
            .map(Variant::mode)
            .distinct()
            .count());
  }

  /** With a lead, the deadline sets the absorber's latest finish, and its successor keeps slack. */
  @ParameterizedTest
  @ValueSource(ints = {-3, 0, 1})
  void anAbsorberNeedsASuccessorWithoutSlackUnlessALeadPartsThem(int lag) {
    List<Mode> modes = List.of(Mode.of(1, 1, 1));
    Link link = new Link("a", LinkType.FS, BigDecimal.valueOf(lag));
    Project project =
        Project.of(
            List.of(
                new Activity("a", List.of(), modes),
                new Activity("b", List.of(), modes).withLinks(List.of(link))));
    ScaledProblem scaled =
        new ScaledProblem(Problem.of(project, CostModel.SLACK).gamma(1).deadline(9));
    TimeNetwork network = new TimeNetwork(scaled, scaled.graph);
    Windows windows = new Windows(new TimeGrid(network, 1));
    IntStream.range(0, network.firstOption(1))
        .filter(option -> !network.variants[option / 2].absorbs())
        .forEach(windows::forbid);

    assertTrue(windows.propagate());
    assertEquals(lag < 0 ? 0 : 1, windows.first[Port.of(1, Port.TIGHT)]);
  }

  /** Holds each activity to the checker's start, status and slack, as this offset rounds them. */
  private static Windows shifted(
      Miniature miniature, Solution solution, Windows windows, int offset) {
    TimeNetwork network = miniature.network;
    ScaledProblem scaled = miniature.scaled;
    Windows shifted = new Windows(windows);
    for (int j = 0; j < scaled.size; j++) {
      ScheduledActivity row = solution.schedule().get(scaled.fileIndex[j]);
      List<BigDecimal> times = List.of(row.start(), row.finish(), row.start().add(row.slack()));
      int known = network.lanes == 2 && network.deadline == scaled.deadline ? 3 : 2;
      for (int slot = 0; slot < known; slot++) {
        int point =
            windows.grid.down(
                times.get(slot).divideToIntegralValue(scaled.timeUnit).longValue() + offset);
        shifted.restrictPort(Port.of(j, slot), point, point);
      }
      for (int o = network.firstOption(j);
          network.lanes == 2 && o < network.firstOption(j + 1);
          o++) {
        if (Variant.isCritical(o) != row.critical()) {
          shifted.forbid(o);
        }
      }
    }
    return shifted;
  }
}
