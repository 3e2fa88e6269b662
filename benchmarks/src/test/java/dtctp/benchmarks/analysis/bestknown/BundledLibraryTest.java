package dtctp.benchmarks.analysis.bestknown;

import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.library.Library;
import dtctp.campaigns.library.LibraryProject;
import dtctp.campaigns.store.Digest;
import dtctp.core.Checker;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Solution;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The library that is shipped: its recipes, its design and its records. */
class BundledLibraryTest {
  private static final Library LIBRARY = Library.open();
  private static final LibraryRecords RECORDS = new LibraryRecords(LIBRARY);

  static List<String> names() {
    return LIBRARY.projects.stream().map(LibraryProject::name).toList();
  }

  /** Papers cite version 1. Other projects need another version. */
  @Test
  void versionOneNeverChanges() {
    Digest all = new Digest();
    LIBRARY.projects.forEach(project -> all.add(project.set(), project.name(), project.hash()));
    assertEquals("59a425b3d82d581ef81a976ed9b51083", all.hex());
  }

  @ParameterizedTest
  @MethodSource("names")
  void theRecipeGivesItsHashAndEveryStandardQuestionHasACheckedRecord(String name) {
    LibraryProject entry = LIBRARY.select(name).get(0);
    Project project = entry.generate();
    List<BestKnownEntry> records = RECORDS.about(entry.hash(), project);
    assertEquals(entry.hasRecords() ? 9 : 0, records.size());
    assertEquals(records.size(), RECORDS.of(entry).size(), "no other question is kept");
    for (BestKnownEntry record : records) {
      assertNotNull(record.answer(), record.key().toString());
      assertNotNull(record.bound(), record.key().toString());
      Solution solution =
          Checker.check(Problem.of(project, record.key().question()), record.answer().modeNumbers())
              .orElseThrow();
      assertEquals(0, solution.objective().compareTo(record.answer().value()));
      assertTrue(record.bound().value().compareTo(solution.objective()) <= 0);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"small", "medium", "large", "training"})
  void eachSetCrossesDensityWithEveryOtherFactor(String set) {
    List<Map<String, String>> recipes =
        LIBRARY.select(set).stream().map(project -> project.recipe().settings()).toList();
    assertTrue(recipes.size() >= 12);
    assertEquals(Set.of("1.5", "3.5", "7"), levels(recipes, "density"));
    assertEquals(Set.of("0", "20%"), levels(recipes, "typed"));
    for (String density : levels(recipes, "density")) {
      List<Map<String, String>> same =
          recipes.stream().filter(recipe -> recipe.get("density").equals(density)).toList();
      assertEquals(Set.of("2-10", "11-20"), levels(same, "modes"));
      assertEquals(Set.of("concave", "convex", "mixed"), levels(same, "shape"));
      assertEquals(2, same.stream().map(BundledLibraryTest::isDeep).distinct().count());
    }
  }

  /** The MIP settings were chosen on seeds from 7,000 to 8,000, and irace's start at 9,001. */
  @Test
  void trainingProjectsStandApart() {
    List<Long> seeds =
        LIBRARY.projects.stream()
            .map(project -> Long.valueOf(project.recipe().settings().get("seed")))
            .toList();
    assertEquals(seeds.size(), Set.copyOf(seeds).size());
    assertTrue(seeds.stream().allMatch(seed -> seed > 100_000));
    assertEquals(
        Set.of("small", "medium", "large"),
        LIBRARY.select("*").stream().map(LibraryProject::set).collect(toSet()));
  }

  private static boolean isDeep(Map<String, String> recipe) {
    return Math.pow(Integer.parseInt(recipe.get("depth")), 2)
        > Integer.parseInt(recipe.get("activities"));
  }

  private static Set<String> levels(List<Map<String, String>> recipes, String flag) {
    return recipes.stream().map(recipe -> recipe.get(flag)).collect(toSet());
  }
}
