package dtctp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the README and the docs to what the product does. */
class ManualTest {
  private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(ROOT.resolve("README.md"), ROOT.resolve("CHANGELOG.md")),
              docs.filter(page -> page.toString().endsWith(".md")).sorted())
          .toList();
    }
  }

  /**
   * Runs each {@code $} line of the console blocks. The lines under it must be in its output, and
   * its exit status must be 0 or the one that its comment gives.
   */
  @ParameterizedTest
  @MethodSource("pages")
  @DisabledOnOs(OS.WINDOWS)
  void examplesPrintWhatThePageShows(Path page, @TempDir Path folder) throws Exception {
    assumeTrue(
        !Pattern.compile("\\$ dtctp .*(outside|mine|anneal).toml")
                .matcher(Files.readString(page))
                .find()
            || shell(folder, "command -v python3 || true", List.of()).contains("python3"),
        "this page's outside solver needs python3");
    shell(folder, "cp -R \"$0\" examples", List.of(ROOT.resolve("examples").toString()));
    for (String block : find("(?s)```console\n(.*?)```", page)) {
      String output = "";
      for (String line : block.replace("\\\n", "").lines().toList()) {
        if (line.startsWith("$ ")) {
          List<String> words = new ArrayList<>(List.of("bash"));
          words.addAll(Cli.process(List.of()).command());
          output =
              shell(
                  folder,
                  "set -o pipefail; java=(\"$@\"); dtctp() { \"${java[@]}\" \"$@\"; }; "
                      + line.substring(2).replace("scripts/dtctp", "dtctp"),
                  words);
          assertFalse(output.contains("\tat dtctp."), output);
        } else {
          String pattern =
              Arrays.stream(squeeze(line).split("\\.\\.\\.", -1))
                  .map(Pattern::quote)
                  .collect(Collectors.joining(".*"));
          assertTrue(
              Pattern.compile(pattern).matcher(squeeze(output)).find(),
              "missing: " + line + "\n" + output);
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksLeadSomewhere(Path page) throws IOException {
    for (String link : find("]\\((?!https?:)([^)]+)", page)) {
      String[] parts = link.split("#", -1);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertTrue(Files.exists(target), link);
      if (parts.length > 1) {
        assertTrue(
            find("(?m)^#+ (.*)", target).stream()
                .map(
                    heading ->
                        heading
                            .toLowerCase(Locale.ROOT)
                            .replaceAll("[^\\w -]", "")
                            .replace(' ', '-'))
                .anyMatch(parts[1]::equals),
            link);
      }
    }
  }

  /** The library example is built and run by scripts/test-release. */
  @ParameterizedTest
  @MethodSource("pages")
  void javaSnippetsComeFromTheLibraryExample(Path page) throws IOException {
    Path sources = ROOT.resolve("examples/library/src/main/java/example");
    String example =
        Files.readString(sources.resolve("SolveOne.java"))
            + Files.readString(sources.resolve("RandomSolver.java"));
    for (String snippet : find("(?s)```java\n(.*?)```", page)) {
      assertTrue(example.replaceAll("\\s", "").contains(snippet.replaceAll("\\s", "")), snippet);
    }
  }

  private static List<String> find(String pattern, Path page) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page))
        .results()
        .map((MatchResult match) -> match.group(1))
        .toList();
  }

  private static String squeeze(String text) {
    return text.replaceAll("[ \t]+", " ").strip();
  }

  private static String shell(Path folder, String script, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of("bash", "-c", script));
    command.addAll(arguments);
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    Matcher shown = Pattern.compile("# exits with (\\d)$").matcher(script);
    assertEquals(
        shown.find() ? Integer.parseInt(shown.group(1)) : 0,
        process.waitFor(),
        script + "\n" + output);
    return output;
  }
}
