package dtctp.instances.internal.read;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Ids;
import dtctp.instances.reading.SizeLimits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a row says about its place in an outline, and the numbers that a summary would add up.
 *
 * @param marks its cells in the columns that may show the outline
 * @param links the words in its cells of links
 * @param mayOverlap whether a link may let it run beside the row at the other end
 * @param cost null if the row gives no money at all
 */
record OutlineRow(
    int line,
    String id,
    List<String> marks,
    int groupLevel,
    List<String> links,
    boolean mayOverlap,
    @Nullable Numeral duration,
    @Nullable Numeral cost) {
  private static final Pattern BETWEEN_IDS = Pattern.compile("(FS|SS|FF|SF)([-+][\\d.]+)?|[ ,;:]");

  private static final Pattern OVERLAP = Pattern.compile("SS|FF|SF|- ?\\d");

  /** Gathers the first row of each activity, and the headings that have no id. */
  static List<OutlineRow> of(
      Consumer<Consumer<TableRow>> rows, Header header, List<Column> marked) {
    Column id = header.first(ColumnRole.ACTIVITY);
    Column name = header.has(ColumnRole.NAME) ? header.first(ColumnRole.NAME) : id;
    List<Column> durations = header.all(ColumnRole.DURATION);
    List<Column> money =
        Stream.concat(
                header.all(ColumnRole.COST).stream(), header.all(ColumnRole::isMoney).stream())
            .toList();
    List<OutlineRow> found = new ArrayList<>();
    String[] above = {"", ""};
    rows.accept(
        row -> {
          String own = Ids.fromCell(row.cell(id.index()));
          String called = row.text(name);
          boolean further =
              (own.isEmpty() || own.equals(above[0]))
                  && (called.isEmpty() || called.equals(above[1]));
          if (!further
              && !Ids.meansTotal(own.isEmpty() ? called : own)
              && !header.isRepeatedBy(row)) {
            SizeLimits.require(found.size(), SizeLimits.MODES, "rows");
            found.add(
                new OutlineRow(
                    row.line(),
                    own,
                    marked.stream().map(column -> row.cell(column.index())).toList(),
                    row.groupLevel(),
                    header.links().stream()
                        .flatMap(column -> BETWEEN_IDS.splitAsStream(row.text(column)))
                        .toList(),
                    header.has(ColumnRole.LAG)
                        || header.has(ColumnRole.LINK_TYPE)
                        || header.links().stream()
                            .anyMatch(column -> OVERLAP.matcher(row.text(column)).find()),
                    durations.isEmpty() ? null : Numeral.of(row, durations.get(0)),
                    money.stream()
                        .filter(column -> Numbers.isGiven(row, column))
                        .limit(1)
                        .map(column -> Numeral.of(row, column))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null)));
            above[0] = own;
            above[1] = called;
          }
        });
    return found;
  }

  double amount(char decimalMark) {
    return cost == null
        ? 0
        : Objects.requireNonNullElse(cost.value(decimalMark), cost.roughly()).doubleValue();
  }

  /** A summary is no shorter than a row under it, and the two are not linked. */
  boolean maySummarise(OutlineRow other) {
    return !isShorterThan(other)
        && (id.isEmpty()
            || other.id.isEmpty()
            || !(links.contains(other.id) || other.links.contains(id)));
  }

  /** Whether it may be as long as two rows that follow each other. Unlike units leave it open. */
  boolean spans(OutlineRow one, OutlineRow other) {
    List<Numeral> times =
        Stream.of(duration, one.duration, other.duration).filter(Objects::nonNull).toList();
    return times.size() < 3
        || times.stream()
                .map(time -> String.valueOf(DurationUnit.named(time.unit())))
                .distinct()
                .count()
            > 1
        || times.get(0).roughly().compareTo(times.get(1).roughly().add(times.get(2).roughly()))
            >= 0;
  }

  boolean isShorterThan(OutlineRow other) {
    return duration != null
        && other.duration != null
        && (duration.roughly().signum() == 0
            || DurationUnit.named(duration.unit()) == DurationUnit.named(other.duration.unit()))
        && duration.roughly().compareTo(other.duration.roughly()) < 0;
  }
}
