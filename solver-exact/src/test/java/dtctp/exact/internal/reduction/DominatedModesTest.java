package dtctp.exact.internal.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.solving.ScaledProblem;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DominatedModesTest {
  @Test
  void keepsOneOfEachModeThatNoOtherBeatsShortestFirst() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      List<Mode> modes =
          Stream.generate(() -> Mode.of(random.nextInt(3), random.nextInt(4), random.nextInt(4)))
              .limit(6)
              .toList();
      boolean shorterCanDelay = random.nextBoolean();
      Link into = new Link("a", shorterCanDelay ? LinkType.FF : LinkType.FS, BigDecimal.ZERO);
      Project project =
          Project.of(
              List.of(
                  new Activity("a", List.of(), modes),
                  new Activity("b", List.of(), modes).withLinks(List.of(into)),
                  new Activity("c", List.of(), modes)
                      .withLinks(List.of(new Link("b", LinkType.SS, BigDecimal.ZERO)))));
      ScaledProblem scaled = new ScaledProblem(Problem.of(project, CostModel.HAZIR1).gamma(1));

      List<Mode> kept =
          Arrays.stream(DominatedModes.kept(scaled, 1, true)).mapToObj(modes::get).toList();

      assertEquals(
          modes.stream()
              .distinct()
              .filter(
                  mode -> modes.stream().noneMatch(rival -> beats(rival, mode, shorterCanDelay)))
              .sorted(Comparator.comparing(Mode::duration).thenComparing(Mode::cost))
              .toList(),
          kept);
      assertEquals(6, DominatedModes.kept(scaled, 1, false).length);
    }
  }

  private static boolean beats(Mode rival, Mode mode, boolean shorterCanDelay) {
    int longer = rival.duration().compareTo(mode.duration());
    return !rival.equals(mode)
        && (shorterCanDelay ? longer == 0 : longer <= 0)
        && rival.cost().compareTo(mode.cost()) <= 0
        && rival.cost().add(rival.deviation()).compareTo(mode.cost().add(mode.deviation())) <= 0;
  }
}
