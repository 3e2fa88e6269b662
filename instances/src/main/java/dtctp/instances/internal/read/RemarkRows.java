package dtctp.instances.internal.read;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Ids;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the rows that are no activity: comments, headings, sums, units and the header again. */
final class RemarkRows {
  private static final Pattern COMMENT = Pattern.compile("(#|//).*");
  private static final Pattern NOTE = Pattern.compile("(?i)\\*.*|[\\p{L} ]+:( .*)?");
  private static final Pattern NUMBER = Pattern.compile("(?<![^\\s,;|])[\\d.]+(?![^\\s,;|])");

  private final Header header;
  private final Column id;
  private final List<Column> links;

  private final ColumnSums sums;
  private final Consumer<String> warnings;

  RemarkRows(Header header, Column id, Consumer<String> warnings) {
    this.header = header;
    this.id = id;
    this.links = new ArrayList<>(header.links());
    links.addAll(header.all(ColumnRole.FROM_NODE, ColumnRole.TO_NODE));

    this.sums = new ColumnSums(header);
    this.warnings = warnings;
  }

  /**
   * Whether a row is to be left out.
   *
   * @param sumsFrom the least duration with which it may be a row of sums without a label; null if
   *     it can be none
   */
  boolean skips(TableRow row, @Nullable BigDecimal sumsFrom) {
    String name = row.text(id);
    boolean total =
        name.isEmpty()
            ? row.cells().stream().map(Text::clean).anyMatch(Ids::meansTotal)
            : Ids.meansTotal(name);
    // A spreadsheet's row of totals may add up the numbers of the links too.
    if (total
        ? isUnlinked(row) || !row.givesAny(header.numeric()) || sums.areIn(row, false, 0)
        : sumsFrom != null
            && isUnlinked(row)
            && sums.areIn(row, !Ids.meansNothing(name), sumsFrom.doubleValue())) {
      warnings.accept("line %s was skipped as a row of totals".formatted(row.line()));
    } else if (!isRemark(row, name)) {
      sums.add(row);
      return false;
    }
    sums.startSubtotal();
    return true;
  }

  private boolean isUnlinked(TableRow row) {
    return links.stream()
        .noneMatch(column -> row.gives(column) && !Ids.meansTotal(row.text(column)));
  }

  private boolean isRemark(TableRow row, String name) {
    String first = Text.clean(row.cell(0));
    if (first.startsWith("# ")
        && name.equals(first)
        && Numeral.of(row.text(header.numeric().get(0))) == null) {
      return true;
    }
    if (header.numeric().stream().anyMatch(column -> Text.hasDigit(row.cell(column)))) {
      return header.isRepeatedBy(row);
    } else if (header.isRepeatedBy(row) || COMMENT.matcher(first).matches()) {
      return true;
    }
    // A lone word under the ids, or words among numbers, may be an activity that lacks its cells.
    boolean unlinked = links.stream().allMatch(column -> row.text(column).isEmpty());
    boolean alone = row.filled().size() == 1;
    boolean heading = alone && name.contains(" ") && NUMBER.matcher(name).results().count() < 2;
    // Schedulers number their empty rows too.
    boolean numbered =
        alone && header.has(ColumnRole.NAME) && !header.isPlain() && name.matches("\\d+");
    boolean units = row.line() == header.line() + 1;
    boolean bare = header.numeric().stream().allMatch(column -> row.text(column).isEmpty());
    if (heading
        || numbered
        || NOTE.matcher(name).matches()
        || (name.isEmpty() && unlinked && (units || bare))) {
      String text = row.filled().stream().findFirst().orElse("");
      warnings.accept(
          "line %s has no numbers and was skipped as a remark: %s"
              .formatted(row.line(), Text.shown(text)));
      return true;
    }
    return false;
  }
}
