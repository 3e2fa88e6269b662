package dtctp.instances.internal.read;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Ids;
import dtctp.instances.reading.SizeLimits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a row says about its place in an outline, and the numbers that a summary would add up.
 *
 * @param marks the row with only the cells that may show the outline
 * @param links the words in its cells of links
 * @param mayOverlap whether a link may let it run beside the row at the other end
 * @param cost null if the row gives no money at all
 */
record OutlineRow(
    String id,
    TableRow marks,
    List<String> links,
    boolean mayOverlap,
    @Nullable Numeral duration,
    @Nullable Numeral cost) {
  private static final Pattern BETWEEN_IDS = Pattern.compile("(FS|SS|FF|SF)([-+][\\d.]+)?|[ ,;:]");

  private static final Pattern OVERLAP = Pattern.compile("SS|FF|SF|- ?\\d");

  /** Gathers the first row of each activity, and the headings that have no id. */
  static List<OutlineRow> of(Consumer<Consumer<TableRow>> rows, Header header, Set<Column> marked) {
    Column id = header.first(ColumnRole.ACTIVITY);
    Column name = header.all(ColumnRole.NAME, ColumnRole.ACTIVITY).get(0);
    List<OutlineRow> found = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    String[] above = {"", ""};
    rows.accept(
        row -> {
          String own = row.id(id);
          String called = row.text(name);
          boolean further =
              (own.isEmpty() || own.equals(above[0]))
                  && (called.isEmpty() || called.equals(above[1]));
          boolean total = Ids.meansTotal(own.isEmpty() ? called : own);
          if (!further && !total && !header.isRepeatedBy(row)) {
            ids.add(own.isEmpty() ? called : own);
            SizeLimits.require(ids.size(), SizeLimits.ACTIVITIES, "activities");
            SizeLimits.require(found.size(), SizeLimits.MODES, "rows");
            found.add(of(row, own, header, marked));
            above[0] = own;
            above[1] = called;
          }
        });
    return found;
  }

  private static OutlineRow of(TableRow row, String id, Header header, Set<Column> marked) {
    List<String> cells = header.links().stream().map(row::text).toList();
    List<String> links = cells.stream().flatMap(BETWEEN_IDS::splitAsStream).toList();
    boolean marks = header.has(ColumnRole.LAG) || header.has(ColumnRole.LINK_TYPE);
    boolean mayOverlap = marks || cells.stream().anyMatch(OVERLAP.asPredicate());
    List<Column> money = new ArrayList<>(header.all(ColumnRole.COST));
    money.addAll(header.all(ColumnRole::isMoney));
    money.removeIf(column -> !row.gives(column));
    Numeral duration = first(row, header.all(ColumnRole.DURATION));
    return new OutlineRow(id, row.only(marked), links, mayOverlap, duration, first(row, money));
  }

  private static @Nullable Numeral first(TableRow row, List<Column> columns) {
    return columns.isEmpty() ? null : Numeral.of(row, columns.get(0));
  }

  double amount(char decimalMark) {
    return cost == null
        ? 0
        : Objects.requireNonNullElse(cost.value(decimalMark), cost.roughly()).doubleValue();
  }

  /** A summary is no shorter than a row under it, and the two are not linked. */
  boolean maySummarise(OutlineRow other) {
    boolean linked = links.contains(other.id) || other.links.contains(id);
    return !isShorterThan(other) && (id.isEmpty() || other.id.isEmpty() || !linked);
  }

  /** Whether it may be as long as two rows that follow each other. Unlike units leave it open. */
  boolean spans(OutlineRow one, OutlineRow other) {
    if (duration == null || one.duration == null || other.duration == null) {
      return true;
    }
    return unit(duration) != unit(one.duration)
        || unit(duration) != unit(other.duration)
        || duration.roughly().compareTo(one.duration.roughly().add(other.duration.roughly())) >= 0;
  }

  boolean isShorterThan(OutlineRow other) {
    return duration != null
        && other.duration != null
        && (duration.roughly().signum() == 0 || unit(duration) == unit(other.duration))
        && duration.roughly().compareTo(other.duration.roughly()) < 0;
  }

  private static @Nullable DurationUnit unit(Numeral time) {
    return DurationUnit.named(time.unit());
  }
}
