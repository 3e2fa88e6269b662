package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.output.chart.Chart;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A chart of the report. Its name has only letters, digits and dashes, so it is a safe file name.
 */
record Figure(Kind kind, String name, Chart chart) {
  private static final String FOLDER = "figures";
  private static final Pattern OURS =
      Pattern.compile(
          Arrays.stream(Kind.values())
              .map(Kind::prefix)
              .collect(
                  Collectors.joining(
                      "|", "(", ")-(nominal|hazir\\d|slack|\\d+)(-[a-z0-9]+){0,3}\\.(svg|pdf)")));

  enum Kind {
    GAP_TO_BOUND,
    GAP_TO_BEST,
    CERTIFIED_GAP,
    CONVERGENCE,
    CONVERGENCE_EVALUATIONS,
    TARGETS,
    PROFILE_TARGET,
    PROFILE_PROOF,
    SEEDS,
    VERSUS_GAP,
    VERSUS_TIME,
    PROJECT,
    PROJECT_SEEDS,
    FRONTS,
    ROBUSTNESS,
    MODELS;

    String prefix() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The name of one of a model's figures of a kind, counted from 0. */
  static String numbered(CostModel model, int index) {
    return model + suffix(index);
  }

  /** What tells the figures of one name apart; nothing for the first. */
  static String suffix(int index) {
    return index == 0 ? "" : "-" + (index + 1);
  }

  /** Gives each comparison the name that its figures take. */
  static void forEachNamed(List<Comparison> comparisons, BiConsumer<String, Comparison> action) {
    Grouping.by(comparisons, comparison -> comparison.scope().model())
        .forEach(
            (model, same) -> {
              for (int i = 0; i < same.size(); i++) {
                action.accept(numbered(model, i), same.get(i));
              }
            });
  }

  /** Writes each as SVG and PDF, and removes the figures of an earlier, different report. */
  static void writeAll(List<Figure> figures, Path dir) {
    List<Path> written = figures.parallelStream().flatMap(f -> f.write(dir).stream()).toList();
    removeStale(dir.resolve(FOLDER), written);
  }

  /** Within the result folder, without an extension. */
  String path() {
    return FOLDER + "/" + kind.prefix() + "-" + name;
  }

  boolean isEmpty() {
    return chart.series().stream().allMatch(series -> chart.visible(series).isEmpty());
  }

  private List<Path> write(Path dir) {
    Path svg = dir.resolve(path() + ".svg");
    Path pdf = dir.resolve(path() + ".pdf");
    chart.writeSvg(svg);
    chart.writePdf(pdf);
    return List.of(svg, pdf);
  }

  private static void removeStale(Path folder, List<Path> current) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
      for (Path file : files) {
        if (OURS.matcher(file.getFileName().toString()).matches() && !current.contains(file)) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      throw new InputException(
          "cannot clear old figures from %s; remove that folder".formatted(folder), e);
    }
  }
}
