package dtctp.cli;

import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds the tables of the README and the manual to the study's runs.csv, and that to its stored
 * runs. After a new study, a failure prints the table to paste.
 */
class StudyTest {
  private static final Path RESULTS = Path.of("../results");
  private static final String MANUAL = "docs/results.md";
  private static final String HEURISTICS = "greedy ga tabu ga-greedy memetic";

  private record Run(Map<String, String> cells) {
    double number(String column) {
      return Double.parseDouble(cells.get(column));
    }

    boolean has(String column, String value) {
      return cells.get(column).equals(value);
    }

    double gapTo(String reference) {
      return 100 * (number("objective") / number(reference) - 1);
    }

    String level(String factor) {
      return switch (factor) {
        case "density" -> cells.get(factor);
        case "gamma" -> number(factor) < number("activities") / 2 ? "25%" : "75%";
        default -> String.format(Locale.ROOT, "%,.0f", number(factor));
      };
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"study", "proofs", "evaluations", "curves"})
  void theStoredRunsGiveTheCommittedRows(String part, @TempDir Path folder) throws IOException {
    Files.copy(RESULTS.resolve(part).resolve("store.zip"), folder.resolve("store.zip"));
    Cli report = Cli.run("report", folder);
    assertEquals(0, report.status(), report.err());
    Path spec = RESULTS.resolve(part).resolve(part + ".toml");
    Cli missing = Cli.run("campaign", "run", spec, "--out", folder, "--dry-run");
    assertTrue(missing.out().contains(" 0 unsupported, 0 to run"), missing.out() + missing.err());

    String[] columns =
        "instance model gamma solver seed outcome spoilt objective bound work seconds"
            .split(" ", -1);
    assertEquals(
        CampaignFolder.rows(RESULTS.resolve(part), columns), CampaignFolder.rows(folder, columns));
    List<Run> committed = runs(RESULTS.resolve(part));
    List<Run> fresh = runs(folder);
    for (int row = 0; row < fresh.size(); row++) {
      Run then = committed.get(row);
      Run now = fresh.get(row);
      assertTrue(now.has("outcome", "done") && now.has("spoilt", "false"), now::toString);
      if (now.has("deadline", "all")) {
        // The library has a record for one deadline among hundreds.
        assertEquals(then.number("curve_gap_pct"), now.number("curve_gap_pct"), 0.05);
      } else {
        // Later records can only narrow a range.
        assertTrue(now.number("best_known") <= then.number("best_known"), now::toString);
        assertTrue(now.number("best_bound") >= then.number("best_bound"), now::toString);
      }
    }
  }

  @Test
  void theReadmeHasTheMeanGaps() throws IOException {
    assertTable(
        "README.md",
        upToAThousand(),
        "activities",
        "greedy ga ga-greedy memetic cp-sat",
        StudyTest::mean);
  }

  @Test
  void theManualHasTheGapsBySizeAndByDensity() throws IOException {
    assertTable(
        MANUAL, slack("study"), "activities", HEURISTICS + " exact scip cp-sat", StudyTest::mean);
    assertTable(
        MANUAL, slack("study"), "activities", "ga ga-greedy memetic cp-sat", StudyTest::worst);
    assertTable(
        MANUAL, upToAThousand(), "density gamma", "ga ga-greedy memetic cp-sat", StudyTest::mean);
    assertTable(MANUAL, slack("evaluations"), "activities evaluations", "ga tabu", StudyTest::mean);
  }

  @Test
  void theManualHasTheProofs() throws IOException {
    Function<List<Run>, String> proofs =
        runs ->
            String.format(
                Locale.ROOT,
                "%s (%.1f)",
                runs.stream().filter(run -> run.has("status", "optimal")).count(),
                runs.stream().mapToDouble(run -> run.gapTo("bound")).max().orElseThrow());
    assertTable(MANUAL, upToAThousand(), "activities", "exact scip cp-sat", proofs);
    assertTable(
        MANUAL, runs(RESULTS.resolve("proofs")), "activities", "exact scip cp-sat benders", proofs);
  }

  @Test
  void theManualHasTheCurves() throws IOException {
    Function<List<Run>, String> gaps =
        runs ->
            Stream.of("nominal", "slack")
                .map(
                    model ->
                        runs.stream()
                            .filter(run -> run.has("model", model))
                            .collect(averagingDouble(run -> run.number("curve_gap_pct"))))
                .map(gap -> String.format(Locale.ROOT, "%.1f", gap))
                .collect(joining(", "));
    assertTable(
        MANUAL, runs(RESULTS.resolve("curves")), "activities", "greedy nsga2 memetic exact", gaps);
  }

  private static void assertTable(
      String page, List<Run> runs, String factors, String solvers, Function<List<Run>, String> cell)
      throws IOException {
    List<String> keys = List.of(factors.split(" ", -1));
    List<String> columns = List.of(solvers.split(" ", -1));
    Function<Run, List<String>> levels = run -> keys.stream().map(run::level).toList();
    StringBuilder table = new StringBuilder();
    table.append(line(keys, columns.stream().map(solver -> "`" + solver + "`")));
    table.append(
        line(List.of(), Stream.generate(() -> "---:").limit(keys.size() + columns.size())));
    for (List<String> row : runs.stream().map(levels).distinct().toList()) {
      List<Run> same = runs.stream().filter(run -> levels.apply(run).equals(row)).toList();
      table.append(
          line(
              row,
              columns.stream()
                  .map(solver -> same.stream().filter(run -> run.has("solver", solver)).toList())
                  .map(own -> own.isEmpty() ? "" : cell.apply(own))));
    }
    assertTrue(Files.readString(Path.of("..", page)).contains(table), page + " lacks\n" + table);
  }

  private static String line(List<String> keys, Stream<String> cells) {
    return Stream.concat(keys.stream(), cells).collect(joining(" | ", "| ", " |\n"));
  }

  private static String mean(List<Run> runs) {
    return range(runs, gaps -> gaps.average().orElseThrow());
  }

  private static String worst(List<Run> runs) {
    return range(runs, gaps -> gaps.max().orElseThrow());
  }

  private static String range(List<Run> runs, ToDoubleFunction<DoubleStream> statistic) {
    return Stream.of("best_known", "best_bound")
        .map(end -> statistic.applyAsDouble(runs.stream().mapToDouble(run -> run.gapTo(end))))
        .map(gap -> String.format(Locale.ROOT, "%.1f", gap))
        .distinct()
        .collect(joining(" to "));
  }

  private static List<Run> upToAThousand() throws IOException {
    return slack("study").stream().filter(run -> run.number("activities") <= 1000).toList();
  }

  private static List<Run> slack(String part) throws IOException {
    return runs(RESULTS.resolve(part)).stream().filter(run -> run.has("model", "slack")).toList();
  }

  private static List<Run> runs(Path folder) throws IOException {
    return SampleFiles.rows(folder.resolve("runs.csv")).stream().map(Run::new).toList();
  }
}
