package dtctp.instances.internal.read;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The summary rows of a scheduler's export. They repeat the time and cost of the rows under them,
 * so they are no activities. A column that is named for the outline is believed. Other columns,
 * indents, dotted ids and grouped rows are believed only if the would-be summaries add up.
 */
final class Outline {
  /**
   * A summary row.
   *
   * @param id its id, made unique where it has none or shares one
   * @param leaves the ids of the activities under it
   * @param bounded whether it is sure where those end
   */
  record SummaryRow(String id, List<String> leaves, boolean bounded) {}

  /** A way to nest the rows, the column that shows it, and whether its name leaves no doubt. */
  private record Nesting(
      OutlineTree tree, @Nullable Column column, boolean sure, boolean bounded) {}

  static final Outline NONE = new Outline();
  private static final Pattern YES = Pattern.compile("yes|y|true|1|x");
  private static final Pattern SUMMARY = Pattern.compile("(wbs )?summary( task)?");
  private static final int MOST_COLUMNS = 6;

  private final Map<Integer, SummaryRow> byLine = new LinkedHashMap<>();
  private @Nullable Column column;

  private Outline() {}

  static Outline of(Table table, Header header, RowSample sample, Consumer<String> warnings) {
    if (!header.has(ColumnRole.ACTIVITY) || header.has(ColumnRole.FROM_NODE)) {
      return NONE;
    }
    List<Column> marked =
        Stream.of(
                header.all(ColumnRole.OUTLINE).stream().limit(MOST_COLUMNS),
                header.columns().stream()
                    .filter(column -> column.isOpen() && column.speaksOf("type"))
                    .limit(1),
                header.all(ColumnRole.ACTIVITY).stream(),
                header.all(ColumnRole.NAME).stream(),
                header.columns().stream()
                    .filter(column -> column.isOpen() && mayBeOutline(sample.given(column)))
                    .limit(MOST_COLUMNS))
            .flatMap(columns -> columns)
            .distinct()
            .toList();
    List<Nesting> nestings = nestings(OutlineRow.of(sample.all()::forEach, header, marked), marked);
    if (!sample.complete() && (header.has(ColumnRole.OUTLINE) || !nestings.isEmpty())) {
      nestings = nestings(OutlineRow.of(table::forEachRow, header, marked), marked);
    }
    int doubtful = Integer.MAX_VALUE;
    for (Nesting nesting : nestings) {
      Map<Integer, List<Integer>> leaves = nesting.tree.leaves;
      List<Integer> addingUp =
          leaves.keySet().stream()
              .filter(k -> nesting.tree.addsUp(k, leaves.getOrDefault(k, List.of())))
              .toList();
      boolean evidence =
          addingUp.size() > 2 || addingUp.stream().anyMatch(nesting.tree::isBeyondChance);
      if (nesting.sure || (evidence && 2 * addingUp.size() > leaves.size() && !header.isPlain())) {
        return accepted(nesting, warnings);
      } else if (evidence) {
        doubtful = Math.min(doubtful, nesting.tree.rows.get(addingUp.get(0)).line());
      }
    }
    if (doubtful < Integer.MAX_VALUE) {
      warnings.accept(
          "line %s looks like a summary of the rows below it, but is read as an activity; if it is one, delete it or add a column 'Outline level'"
              .formatted(doubtful));
    }
    return NONE;
  }

  @Nullable SummaryRow at(int line) {
    return byLine.isEmpty() ? null : byLine.get(line);
  }

  Collection<SummaryRow> summaries() {
    return byLine.values();
  }

  /** The header in which a column that showed nothing is one of the ignored. */
  Header applyTo(Header header) {
    Header settled = header;
    for (Column other : header.all(ColumnRole.OUTLINE)) {
      settled =
          settled.with(
              other.speaksOf("wbs") && !other.speaksOf("level")
                  ? other.unread()
                  : other.as(ColumnRole.IGNORE));
    }
    return column == null
            || column.role() == ColumnRole.ACTIVITY
            || column.role() == ColumnRole.NAME
        ? settled
        : settled.with(column.as(ColumnRole.OUTLINE));
  }

  /** The nestings that find a summary: the sure ones first, and those by flags last among them. */
  private static List<Nesting> nestings(List<OutlineRow> rows, List<Column> marked) {
    List<Nesting> nestings = new ArrayList<>();
    for (int k = 0; k < marked.size(); k++) {
      int place = k;
      Column column = marked.get(k);
      Function<OutlineRow, String> mark = row -> Text.clean(row.marks().get(place));
      boolean named =
          !column.isOpen()
              && (column.isStated() || column.speaksOf("outline") || column.speaksOf("wbs"));
      List<String> given = rows.stream().map(mark).filter(text -> !text.isEmpty()).toList();
      boolean unique = given.stream().distinct().count() == given.size();
      boolean levels =
          column.speaksOf("level")
              || (!unique
                  && !column.speaksOf("wbs")
                  && given.stream().allMatch(text -> text.matches("\\d+(\\.0)?")));
      if (column.role() == ColumnRole.ACTIVITY || column.role() == ColumnRole.NAME) {
        nestings.add(
            new Nesting(
                OutlineTree.byLevels(rows, row -> indent(row.marks().get(place))),
                column,
                false,
                true));
      }
      if (column.speaksOf("parent") && column.role() == ColumnRole.OUTLINE) {
        nestings.add(new Nesting(OutlineTree.byParents(rows, mark), column, true, true));
      } else if (column.isOpen()
          ? column.speaksOf("type")
          : column.role() == ColumnRole.OUTLINE && column.speaksOf("summary")) {
        nestings.add(
            new Nesting(
                OutlineTree.byFlags(
                    rows,
                    row ->
                        (column.isOpen() ? SUMMARY : YES)
                            .matcher(Text.fold(mark.apply(row)))
                            .matches()),
                column,
                true,
                false));
      } else if (levels
          && column.role() != ColumnRole.ACTIVITY
          && column.role() != ColumnRole.NAME) {
        nestings.add(
            new Nesting(
                OutlineTree.byLevels(rows, row -> level(mark.apply(row))), column, named, true));
      } else if (column.role() != ColumnRole.NAME) {
        nestings.add(new Nesting(OutlineTree.byCodes(rows, mark), column, named && unique, true));
      }
    }
    nestings.add(
        new Nesting(OutlineTree.byLevels(rows, OutlineRow::groupLevel), null, false, true));
    nestings.removeIf(nesting -> nesting.tree.leaves.isEmpty());
    nestings.sort(
        Comparator.comparing((Nesting nesting) -> !nesting.sure)
            .thenComparing(nesting -> !nesting.bounded));
    OutlineTree sums = OutlineTree.bySums(rows);
    if (!sums.leaves.isEmpty()) {
      nestings.add(new Nesting(sums, null, false, true));
    }
    return nestings;
  }

  /** Whether a column of unknown name starts at the top, as levels and WBS numbers do. */
  private static boolean mayBeOutline(List<String> cells) {
    return !cells.isEmpty()
        && cells.get(0).strip().matches("[01]")
        && cells.stream().allMatch(cell -> cell.strip().matches("[\\d.]+"));
  }

  private static int level(String cell) {
    Numeral numeral = Numeral.of(cell);
    return numeral == null ? -1 : numeral.roughly().intValue();
  }

  private static int indent(String cell) {
    return cell.isBlank()
        ? -1
        : (int)
            cell.chars()
                .takeWhile(c -> Character.isWhitespace(c) || Character.isSpaceChar(c))
                .count();
  }

  private static Outline accepted(Nesting nesting, Consumer<String> warnings) {
    OutlineTree tree = nesting.tree;
    tree.addProjectRow();
    Map<String, Long> uses =
        tree.rows.stream().collect(Collectors.groupingBy(OutlineRow::id, Collectors.counting()));
    Outline outline = new Outline();
    outline.column = nesting.column;
    warnings.accept(
        "summary rows are no activities (%s, the first on line %s); their links and dates hold for the activities under them"
            .formatted(
                tree.leaves.size(), tree.rows.get(tree.leaves.keySet().iterator().next()).line()));
    tree.leaves.forEach(
        (place, under) -> {
          OutlineRow row = tree.rows.get(place);
          boolean unique = !row.id().isEmpty() && uses.getOrDefault(row.id(), 0L) == 1;
          boolean bounded = nesting.bounded || (row.amount('.') > 0 && tree.addsUp(place, under));
          outline.byLine.put(
              row.line(),
              new SummaryRow(
                  unique ? row.id() : "%s (line %s)".formatted(row.id(), row.line()),
                  under.stream().map(k -> tree.rows.get(k).id()).toList(),
                  bounded));
          if (nesting.bounded
              && tree.surplus(place, under, '.') > 0
              && tree.surplus(place, under, ',') > 0) {
            warnings.accept(
                "the summary on line %s costs more than the activities under it; the rest is left out, so give it to one of them"
                    .formatted(row.line()));
          }
        });
    return outline;
  }
}
