package dtctp.instances.internal.read;

import dtctp.instances.internal.Ids;
import dtctp.instances.internal.Text;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Row;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Tells the rows that are no activity: comments, headings, sums, units and the header again. */
final class RemarkRows {
  private static final Pattern COMMENT = Pattern.compile("(#|//).*");
  private static final Pattern NOTE = Pattern.compile("(?i)\\*.*|[\\p{L} ]+:( .*)?");
  private static final Pattern NUMBER = Pattern.compile("(?<![^\\s,;|])[\\d.]+(?![^\\s,;|])");

  private final Header header;
  private final Column id;
  private final List<Column> links;
  private final List<Column> numeric;
  private final Consumer<String> warnings;

  RemarkRows(Header header, Column id, Consumer<String> warnings) {
    this.header = header;
    this.id = id;
    this.links = header.links();
    this.numeric = header.columns().stream().filter(column -> column.role().isNumeric()).toList();
    this.warnings = warnings;
  }

  boolean skips(Row row) {
    String name = row.text(id);
    boolean total =
        name.isEmpty()
            ? row.cells().stream().map(Text::clean).anyMatch(Ids::meansTotal)
            : Ids.meansTotal(name);
    if (total
        && links.stream()
            .noneMatch(
                column -> Numbers.isGiven(row, column) && !Ids.meansTotal(row.text(column)))) {
      warnings.accept("line %s was skipped as a row of totals".formatted(row.line()));
      return true;
    }
    String first = Text.clean(row.cell(0));
    if (first.startsWith("# ")
        && row.text(id).equals(first)
        && !isNumber(row.text(numeric.get(0)))) {
      return true;
    }
    for (Column column : numeric) {
      if (row.cell(column.index()).chars().anyMatch(Character::isDigit)) {
        return header.isRepeatedBy(row);
      }
    }
    if (header.isRepeatedBy(row) || COMMENT.matcher(first).matches()) {
      return true;
    }
    // A lone word under the ids, or words among numbers, may be an activity that lacks its cells.
    boolean unlinked = links.stream().allMatch(column -> row.text(column).isEmpty());
    boolean alone = row.cells().stream().filter(cell -> !cell.isBlank()).count() == 1;
    boolean heading = alone && name.contains(" ") && NUMBER.matcher(name).results().count() < 2;
    boolean units = row.line() == header.line() + 1;
    boolean bare = numeric.stream().allMatch(column -> row.text(column).isEmpty());
    if (heading
        || NOTE.matcher(name).matches()
        || (name.isEmpty() && unlinked && (units || bare))) {
      String text = row.cells().stream().filter(cell -> !cell.isBlank()).findFirst().orElse("");
      warnings.accept(
          "line %s has no numbers and was skipped as a remark: %s"
              .formatted(row.line(), Text.shown(text)));
      return true;
    }
    return false;
  }

  private static boolean isNumber(String text) {
    return Numeral.of(text) != null;
  }
}
