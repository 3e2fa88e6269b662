package dtctp.instances.internal.read;

import static java.util.stream.Collectors.groupingBy;

import dtctp.core.Link;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.outline.DateLimits;
import dtctp.instances.outline.RawTask;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The summary rows of a scheduler's export. They repeat the time and cost of the rows under them,
 * so they are no activities. A column that is named for the outline is believed. Other columns,
 * indents, dotted ids and grouped rows are believed only if the would-be summaries add up.
 */
final class SummaryRows {
  /** By line, each summary's id, made unique where it has none or shares one. */
  private final Map<Integer, String> ids = new HashMap<>();

  private final Map<Integer, Integer> parentLines = new HashMap<>();

  /** The ids of the summaries of which nothing shows where they end. */
  private final Set<String> unbounded = new HashSet<>();

  /** Also leaves a column that showed no outline among the ignored. */
  static SummaryRows of(Table table, Header header, RowSample sample, Consumer<String> warnings) {
    boolean flat =
        !header.has(ColumnRole.ACTIVITY)
            || header.has(ColumnRole.FROM_NODE)
            || (header.isPlain()
                && sample.ids(header.columns().get(0)).stream().noneMatch(id -> id.contains(".")));
    List<Nesting> nestings = flat ? List.of() : Nesting.all(sample.all()::forEach, header, sample);
    if (!flat && !sample.complete() && (header.has(ColumnRole.OUTLINE) || !nestings.isEmpty())) {
      nestings = Nesting.all(table::forEachRow, header, sample);
    }
    ignoreOutline(header);
    SummaryRows summaries = new SummaryRows();
    int doubtful = Integer.MAX_VALUE;
    for (Nesting nesting : nestings) {
      OutlineTree tree = nesting.tree();
      List<Integer> addingUp = tree.leaves.keySet().stream().filter(tree::addsUp).toList();
      boolean evidence = addingUp.size() > 2 || addingUp.stream().anyMatch(tree::isBeyondChance);
      if (nesting.sure()
          || (evidence && 2 * addingUp.size() > tree.leaves.size() && !header.isPlain())) {
        summaries.accept(nesting, header, warnings);
        return summaries;
      } else if (evidence) {
        doubtful = Math.min(doubtful, tree.line(addingUp.get(0)));
      }
    }
    if (doubtful < Integer.MAX_VALUE) {
      warnings.accept(
          "line %s looks like a summary of the rows below it, but is read as an activity; if it is one, delete it or add a column 'Outline level'"
              .formatted(doubtful));
    }
    return summaries;
  }

  /** Codes are ignored in silence, and other marks with a warning. */
  static void ignoreOutline(Header header) {
    for (Column column : header.all(ColumnRole.OUTLINE)) {
      boolean code = column.speaksOf("wbs") && !column.speaksOf("level");
      header.set(code ? column.unread() : column.as(ColumnRole.IGNORE));
    }
  }

  /** Empty if the line holds no summary. */
  String idAt(int line) {
    return ids.getOrDefault(line, "");
  }

  /** The table's rows as an outline. */
  List<RawTask> tasks(Table table, Drafts drafts) {
    Function<Draft, List<Link>> links = drafts.links(table);
    List<RawTask> tasks = new ArrayList<>();
    for (Draft draft : drafts.byId.values()) {
      RawTask task = draft.task(idAt(parentLines.getOrDefault(draft.line, 0)), links.apply(draft));
      if (!unbounded.isEmpty()) {
        requireBounds(task, table.place(draft.line));
      }
      tasks.add(task);
      draft.links.clear(); // The text takes more memory than the links.
    }
    return tasks;
  }

  private void accept(Nesting nesting, Header header, Consumer<String> warnings) {
    OutlineTree tree = nesting.tree();
    tree.addProjectRow();
    if (nesting.column() != null && nesting.column().role() != ColumnRole.ACTIVITY) {
      header.assign(nesting.column(), ColumnRole.OUTLINE);
    }
    warnings.accept(
        "summary rows are no activities (%s, the first on line %s); their links and dates hold for the activities under them"
            .formatted(tree.leaves.size(), tree.line(tree.leaves.firstKey())));
    Map<String, Long> uses =
        tree.rows.stream().collect(groupingBy(OutlineRow::id, Collectors.counting()));
    for (int k = 0; k < tree.rows.size(); k++) {
      parentLines.put(tree.line(k), tree.parentLine(k));
    }
    for (int place : tree.leaves.keySet()) {
      OutlineRow row = tree.rows.get(place);
      boolean unique = !row.id().isEmpty() && uses.getOrDefault(row.id(), 0L) == 1;
      String id = unique ? row.id() : "%s (line %s)".formatted(row.id(), tree.line(place));
      ids.put(tree.line(place), id);
      if (!nesting.bounded() && !(row.amount('.') > 0 && tree.addsUp(place))) {
        unbounded.add(id);
      } else if (tree.costsMore(place)) {
        // A roll-up may count other modes, inactive rows or unpriced ones, so the rest is no cost.
        warnings.accept(
            "the summary on line %s costs more than the activities under it; the rest is left out, so give it to one of them"
                .formatted(tree.line(place)));
      }
    }
  }

  private void requireBounds(RawTask task, String place) {
    boolean bound = !task.links().isEmpty() || !task.dates().equals(DateLimits.NONE);
    Stream<String> ends =
        Stream.concat(task.links().stream().map(Link::predecessor), Stream.of(task.id()));
    Optional<String> open = ends.filter(id -> bound && unbounded.contains(id)).findFirst();
    if (open.isPresent()) {
      throw new FileFault(
          place,
          "the summary %s has a link or a date, but nothing shows which rows it covers; add a column 'Outline level' or 'WBS'"
              .formatted(Text.shown(open.get())));
    }
  }
}
