package dtctp.instances.internal.read;

import dtctp.core.Activity;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.io.Decimals;
import dtctp.core.network.Network;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Describes a reading for people. */
public final class Inspection {
  private static final int MISTYPED_LISTED = 100;

  private final List<String> lines = new ArrayList<>();

  private Inspection() {}

  public static List<String> of(Reading reading, @Nullable OptionsTable options) {
    Inspection inspection = new Inspection();
    inspection.lines.addAll(lines(reading.format(), reading.layout(), reading.header()));
    inspection.network(reading.project());
    inspection.numbers(reading.project());
    inspection.lines.addAll(options == null ? List.of() : options.lines());
    return inspection.lines;
  }

  /** Goes on from the lines that describe a schedule file. */
  public static List<String> of(
      List<String> file, @Nullable OptionsTable options, Project project) {
    Inspection inspection = new Inspection();
    inspection.lines.addAll(file);
    inspection.lines.addAll(options == null ? List.of() : options.lines());
    inspection.network(project);
    inspection.numbers(project);
    return inspection.lines;
  }

  static List<String> lines(String format, String layout, Header header) {
    Inspection inspection = new Inspection();
    inspection.add("format", format + "; header on line " + header.line());
    inspection.add("layout", layout);
    String label = "columns";
    for (Column column : header.columns()) {
      boolean unused = column.role() == ColumnRole.IGNORE;
      if (!unused || !column.name().isEmpty()) {
        inspection.add(label, column + ": " + (unused ? "ignored" : column.role()));
        label = "";
      }
    }
    return inspection.lines;
  }

  private void network(Project project) {
    Network network = new Network(project.activities());
    int size = project.size();
    int[] level = new int[size];
    int[] width = new int[size];
    for (int j : network.order) {
      level[j] =
          Arrays.stream(network.predecessors[j]).map(before -> level[before] + 1).max().orElse(0);
      width[level[j]]++;
    }
    long links = links(project, link -> true);
    long ordered = Arrays.stream(network.transitiveSuccessorCounts()).asLongStream().sum();
    IntSummaryStatistics modes =
        project.activities().stream().mapToInt(a -> a.modes().size()).summaryStatistics();
    add(
        "activities",
        "%s (%s without predecessors, %s without successors)"
            .formatted(
                size,
                width[0],
                Arrays.stream(network.successors).filter(after -> after.length == 0).count()));
    add(
        "modes",
        "%s (%s to %s an activity)".formatted(modes.getSum(), modes.getMin(), modes.getMax()));
    add("links", String.format(Locale.ROOT, "%d (%.2f an activity)", links, (double) links / size));
    if (!project.isPlain()) {
      add(
          "",
          "%s not finish-to-start, %s with a lag"
              .formatted(
                  links(project, link -> link.type() != LinkType.FS),
                  links(project, link -> link.lag().signum() != 0)));
      add(
          "dates",
          "%s start_after, %s finish_by"
              .formatted(
                  project.activities().stream().filter(a -> a.startAfter().isPresent()).count(),
                  project.activities().stream().filter(a -> a.finishBy().isPresent()).count()));
    }
    add("depth", (Arrays.stream(level).max().orElse(0) + 1) + " on the longest chain");
    add("width", Arrays.stream(width).max().orElse(0) + " on the widest level");
    add(
        "order strength",
        String.format(
            Locale.ROOT, "%.3f", size < 2 ? 0 : 2.0 * (double) ordered / size / (size - 1)));
  }

  private static long links(Project project, Predicate<Link> counted) {
    return project.activities().stream().flatMap(a -> a.links().stream()).filter(counted).count();
  }

  private void numbers(Project project) {
    add(
        "makespan",
        Decimals.text(project.fastestMakespan())
            + " to "
            + Decimals.text(project.slowestMakespan()));
    add("cost", range(project, Mode::cost));
    add(
        "deviation",
        project.hasUncertainty()
            ? range(project, Mode::deviation)
            : "none; --uncertainty gives some");
    List<String> mistyped = Plausibility.mistyped(project).toList();
    add(
        "mistyped modes",
        mistyped.isEmpty() ? "none seen" : "perhaps in " + mistyped.size() + " of the activities");
    mistyped.stream().limit(MISTYPED_LISTED).forEach(text -> add("", text));
    if (mistyped.size() > MISTYPED_LISTED) {
      add("", "and " + (mistyped.size() - MISTYPED_LISTED) + " more");
    }
  }

  private static String range(Project project, Function<Mode, BigDecimal> value) {
    return sum(project, value, BigDecimal::min) + " to " + sum(project, value, BigDecimal::max);
  }

  private static String sum(
      Project project, Function<Mode, BigDecimal> value, BinaryOperator<BigDecimal> pick) {
    BigDecimal sum = BigDecimal.ZERO;
    for (Activity activity : project.activities()) {
      sum = sum.add(activity.modes().stream().map(value).reduce(pick).orElseThrow());
    }
    return Decimals.text(sum);
  }

  private void add(String label, String text) {
    lines.add("%-16s%s".formatted(label, text));
  }
}
