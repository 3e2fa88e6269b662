package dtctp.instances;

import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.outline;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Project;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratorTest {
  static final String PSPLIB =
      """
      jobs (incl. supersource/sink ):  4
      ****************
      PRECEDENCE RELATIONS:
      jobnr.    #modes  #successors   successors
         1        1          2           2   3
         2        2          1           3
         3\t2\t1\t\t4
         4        1          0
      ****************
      REQUESTS/DURATIONS:
      jobnr. mode duration  R 1
      ----------------
        1      1     0       0
        2      1     3       7
               2     8       2
        3      1     4       5
               2     6       1
        4      1     0       0
      ****************
      RESOURCEAVAILABILITIES:
        R 1
         9
      """;
  static final String PATTERSON = "4 1\n\n9\n0 0 2 2\n  3\n3 7 1 3\n4 5 1 4\n0 0 0\n";

  @TempDir private Path folder;

  @Test
  void sharesOfTypedAndLaggedLinksLeaveTheRestAsItIs() {
    Generator plain = Generator.of(1000).with("modes", "2");
    Project project = plain.with("typed", "15%").with("lagged", "30%").generate();
    assertEquals(outline(plain.generate()), outline(project));
    assertEquals(plain.generate(), plain.with("typed", "0").generate());
    List<Link> links = project.activities().stream().flatMap(a -> a.links().stream()).toList();
    double count = links.size();
    assertEquals(
        0.15, links.stream().filter(link -> link.type() != LinkType.FS).count() / count, 0.03);
    assertEquals(
        0.30, links.stream().filter(link -> link.lag().signum() != 0).count() / count, 0.03);
    assertEquals(4, links.stream().map(Link::type).distinct().count());
    assertTrue(links.stream().anyMatch(link -> link.lag().signum() < 0));
    assertRefused(() -> plain.with("typed", "0.15"), "15%");
  }

  @Test
  void theSettingsInForceMakeTheSameProject() {
    Generator generator = Generator.of(30).with("shape", "convex");
    assertEquals("5", generator.settings().get("depth"));
    Generator again = Generator.defaults();
    for (Map.Entry<String, String> setting : generator.settings().entrySet()) {
      again = again.with(setting.getKey(), setting.getValue());
    }
    assertEquals(generator.generate(), again.generate());
    assertFalse(Generator.defaults().with("network", "j30.sm").settings().containsKey("density"));
  }

  /** Stored campaigns name generated projects by their settings, so these must never change. */
  @Test
  void aSeedGivesTheSameProjectForGood() {
    Generator generator = Generator.of(4).with("modes", "2");
    assertEquals(
        "[] 57:140~138 47:163~91 | [] 109:90~64 52:231~46 | [1] 48:50~41 30:72~9 | [0, 1] 40:60~29 14:181~176",
        outline(generator.seed(7).generate()));
    assertNotEquals(generator.seed(7).generate(), generator.seed(8).generate());
  }

  @Test
  void theSettingsAreObeyed() {
    Project project =
        Generator.of(2000)
            .with("depth", "25")
            .with("density", "3")
            .with("modes", "1")
            .with("durations", "1")
            .with("uncertainty", "20%")
            .generate();
    assertEquals(2000, project.size());
    assertEquals(BigDecimal.valueOf(25), project.slowestMakespan());
    assertEquals(
        3,
        project.activities().stream()
            .mapToInt(a -> a.predecessors().size())
            .filter(n -> n > 0)
            .average()
            .orElseThrow(),
        0.2);
    for (Activity activity : project.activities()) {
      assertEquals(1, activity.modes().size());
      assertEquals(
          activity.modes().get(0).cost().intValueExact() / 5,
          activity.modes().get(0).deviation().intValueExact());
    }
  }

  @ParameterizedTest
  @CsvSource({"convex,true,false", "concave,false,true", "mixed,true,true"})
  void theShapeIsExactDespiteRounding(String shape, boolean steepens, boolean flattens) {
    boolean steeper = false;
    boolean flatter = false;
    for (Activity activity : Generator.of(300).with("shape", shape).generate().activities()) {
      List<Mode> modes = activity.modes();
      for (int k = 2; k < modes.size(); k++) {
        assertTrue(slope(modes, k) >= 1);
        steeper |= slope(modes, k) > slope(modes, k - 1);
        flatter |= slope(modes, k) < slope(modes, k - 1);
      }
    }
    assertEquals(List.of(steepens, flattens), List.of(steeper, flatter));
  }

  @Test
  void impossibleSettingsAreRefused() {
    assertRefused(() -> Generator.of(0), "activities");
    assertRefused(() -> Generator.of(5).with("shapes", "convex"), "unknown", "shape");
    assertRefused(() -> Generator.of(5).with("modes", "5-2"), "modes");
    assertRefused(() -> Generator.of(5).with("depth", "6").generate(), "depth");
    assertRefused(() -> Generator.of(5).with("durations", "1-3").generate(), "widen");
    assertRefused(() -> Generator.defaults().generate(), "activities");
  }

  @Test
  void aNetworkKeepsItsLinksAndItsFastestMakespan() throws IOException {
    for (String text : List.of(PSPLIB, PATTERSON)) {
      Project project = network(text).generate();
      assertEquals(
          List.of(List.of(), List.of("1"), List.of("1", "2"), List.of("3")),
          project.activities().stream().map(Activity::predecessors).toList());
      assertEquals(BigDecimal.valueOf(7), project.fastestMakespan());
      assertEquals(List.of(Mode.of(0, 0, 0)), project.activities().get(0).modes());
      assertEquals(
          5, network(text).with("modes", "5").generate().activities().get(1).modes().size());
    }
    assertEquals(BigDecimal.valueOf(14), network(PSPLIB).generate().slowestMakespan());
  }

  @Test
  void aBrokenNetworkIsRefusedWithItsLine() {
    assertRefused(
        () -> network(PATTERSON.replace("1 4", "1 5")).generate(), "line 7", "unknown successor 5");
    assertRefused(() -> network(PATTERSON.replace("1 4", "1 2")).generate(), "cycle");
    assertRefused(() -> network(PATTERSON + "1 1 0").generate(), "line 9", "more after");
    assertRefused(
        () -> network(PSPLIB.substring(0, PSPLIB.indexOf("  3      1"))).generate(), "ends before");
    assertRefused(() -> network(PSPLIB).with("depth", "2").generate(), "settles the depth");
  }

  private Generator network(String text) throws IOException {
    return Generator.defaults()
        .with("network", Files.writeString(folder.resolve("network"), text).toString());
  }

  private static double slope(List<Mode> modes, int k) {
    return modes.get(k).cost().subtract(modes.get(k - 1).cost()).doubleValue()
        / modes.get(k - 1).duration().subtract(modes.get(k).duration()).doubleValue();
  }
}
