package dtctp.instances.internal.read;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A way to nest a table's rows.
 *
 * @param column the one that shows it, if any does
 * @param sure whether that column's name leaves no doubt
 * @param bounded whether it shows where each summary ends
 */
record Nesting(OutlineTree tree, @Nullable Column column, boolean sure, boolean bounded) {
  private static final Pattern YES = Pattern.compile("yes|y|true|1|x");
  private static final Pattern SUMMARY = Pattern.compile("(wbs )?summary( task)?");
  private static final int MOST_COLUMNS = 6;

  /** Those that find a summary: the sure ones first, and the one by sums alone last. */
  static List<Nesting> all(Consumer<Consumer<TableRow>> table, Header header, RowSample sample) {
    Set<Column> marked = new LinkedHashSet<>();
    header.all(ColumnRole.OUTLINE).stream().limit(MOST_COLUMNS).forEach(marked::add);
    header.open(column -> column.speaksOf("type")).stream().limit(1).forEach(marked::add);
    marked.addAll(header.all(ColumnRole.ACTIVITY, ColumnRole.NAME));
    header.open(column -> startsAtTheTop(sample.given(column))).stream()
        .limit(MOST_COLUMNS)
        .forEach(marked::add);
    List<OutlineRow> rows = OutlineRow.of(table, header, marked);
    List<Nesting> all = new ArrayList<>();
    marked.forEach(column -> all.addAll(shownBy(column, rows)));
    all.add(
        new Nesting(
            OutlineTree.byLevels(rows, row -> row.marks().groupLevel()), null, false, true));
    all.sort(Comparator.comparing(Nesting::sure).thenComparing(Nesting::bounded).reversed());
    all.add(new Nesting(OutlineTree.bySums(rows), null, false, true));
    all.removeIf(nesting -> nesting.tree.leaves.isEmpty());
    return all;
  }

  private static List<Nesting> shownBy(Column column, List<OutlineRow> rows) {
    if (column.role() != ColumnRole.ACTIVITY && column.role() != ColumnRole.NAME) {
      return List.of(byMarks(column, rows));
    }
    OutlineTree indented = OutlineTree.byLevels(rows, row -> indent(row.marks().cell(column)));
    Nesting byIndents = new Nesting(indented, null, false, true);
    return column.role() == ColumnRole.NAME
        ? List.of(byIndents)
        : List.of(byIndents, byMarks(column, rows));
  }

  /** By parents, flags, levels or codes, whichever the column's name and cells speak for. */
  private static Nesting byMarks(Column column, List<OutlineRow> rows) {
    Function<OutlineRow, String> mark = row -> row.marks().text(column);
    boolean outline = column.role() == ColumnRole.OUTLINE;
    if (outline && column.speaksOf("parent")) {
      return new Nesting(OutlineTree.byParents(rows, mark), column, true, true);
    } else if (outline ? column.speaksOf("summary") : column.isOpen() && column.speaksOf("type")) {
      Predicate<String> flag = (outline ? YES : SUMMARY).asMatchPredicate();
      OutlineTree tree = OutlineTree.byFlags(rows, row -> flag.test(Text.fold(mark.apply(row))));
      return new Nesting(tree, column, true, false);
    }
    boolean named = !column.isOpen() && (column.isStated() || column.speaksOf("outline wbs"));
    List<String> given = rows.stream().map(mark).filter(text -> !text.isEmpty()).toList();
    boolean unique = Set.copyOf(given).size() == given.size();
    boolean whole = given.stream().allMatch(text -> text.matches("\\d+(\\.0)?"));
    boolean levels = column.speaksOf("level") || (whole && !unique && !column.speaksOf("wbs"));
    return levels && column.role() != ColumnRole.ACTIVITY
        ? new Nesting(
            OutlineTree.byLevels(rows, row -> level(mark.apply(row))), column, named, true)
        : new Nesting(OutlineTree.byCodes(rows, mark), column, named && unique, true);
  }

  /** Whether a column of unknown name starts as levels and WBS numbers do. */
  private static boolean startsAtTheTop(List<String> cells) {
    return !cells.isEmpty()
        && cells.get(0).strip().matches("[01]")
        && cells.stream().allMatch(cell -> cell.strip().matches("[\\d.]+"));
  }

  private static int level(String cell) {
    Numeral numeral = Numeral.of(cell);
    return numeral == null ? -1 : numeral.roughly().intValue();
  }

  private static int indent(String cell) {
    IntPredicate space = c -> Character.isWhitespace(c) || Character.isSpaceChar(c);
    return cell.isBlank() ? -1 : (int) cell.chars().takeWhile(space).count();
  }
}
