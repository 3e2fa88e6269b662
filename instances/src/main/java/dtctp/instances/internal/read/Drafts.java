package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.outline.DateLimits;
import dtctp.instances.outline.RawTask;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Ids;
import dtctp.instances.reading.SizeLimits;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers a table's rows into activities and summaries, in the order of their first rows. */
final class Drafts {
  final Map<String, Draft> byId = new LinkedHashMap<>();

  private final RowModes modes;
  private final Header header;
  private final Column id;
  private final List<Column> network;
  private final RemarkRows remarks;
  private final ArrowNetwork arrows;
  private final Function<String, @Nullable Mode> present;
  private final Consumer<String> warnings;
  private @Nullable Draft current;
  private long modeCount;

  /** For an options table, {@code present} gives the mode that an id has in the network. */
  Drafts(RowModes modes, Function<String, @Nullable Mode> present) {
    this.modes = modes;
    this.header = modes.header;
    this.warnings = modes.warnings;
    this.id = header.all(ColumnRole.ACTIVITY, ColumnRole.FROM_NODE).get(0);
    this.remarks = new RemarkRows(header, id, warnings);
    this.network = header.all(ColumnRole::isOfNetwork);
    this.arrows = new ArrowNetwork(header);
    this.present = present;
  }

  void read(Table table, SummaryRows summaries) {
    IgnoredColumns ignored = new IgnoredColumns(header.columns(), new TreeSet<>());
    table.forEachRow(
        row -> {
          add(row, summaries);
          ignored.note(row);
        });
    ignored.warn(warnings);
  }

  /** What gives the links into each draft, once all are read. */
  Function<Draft, List<Link>> links(Table table) {
    return header.has(ColumnRole.FROM_NODE)
        ? draft -> arrows.into(draft.id)
        : new Linker(table, byId, modes)::into;
  }

  private void add(TableRow row, SummaryRows summaries) {
    String summary = summaries.idAt(row.line());
    String name = row.id(id);
    boolean arrowed = header.has(ColumnRole.FROM_NODE);

    if (!summary.isEmpty()) {
      describe(newDraft(summary, row, RawTask.Kind.SUMMARY), row, false);
      current = null;
    } else if (arrowed && arrows.isIn(row) && !row.givesAny(header.numeric())) {
      // A dummy without numbers would pass for a heading.
      addArrow(name, row);
    } else if (remarks.skips(row, sumsFrom(name)) || offersNothing(row)) {
      // A row without an id below a heading must not join the activity above it.
      current = null;
    } else if (arrowed) {
      addArrow(name, row);
    } else {
      addActivity(name, row);
    }
  }

  private boolean offersNothing(TableRow row) {
    return modes.ofOptions
        && !row.givesAny(header.numeric())
        && network.stream().noneMatch(column -> row.gives(column) || isWorded(row, column));
  }

  /** A further mode has no id either, so among rows of modes a sum must be the slowest too. */
  private @Nullable BigDecimal sumsFrom(String name) {
    if (byId.size() < 2 || byId.containsKey(name) || (modes.ofTemplate && !name.isEmpty())) {
      return null;
    }
    boolean further = name.isEmpty() && modes.hasRowsOfModes();
    List<Mode> above = further && current != null ? current.modes : List.of();
    return above.isEmpty() ? BigDecimal.ZERO : above.get(above.size() - 1).duration();
  }

  private void addArrow(String label, TableRow row) {
    ArrowNetwork.Arrow arrow = arrows.of(row);
    boolean unnamed = id.role() != ColumnRole.ACTIVITY || Ids.meansNothing(label);
    String numbers = String.join("", header.numeric().stream().map(row::text).toList());
    boolean marked =
        unnamed
            || !numbers.isEmpty()
            || row.cells().stream().anyMatch(cell -> Text.key(cell).contains("dummy"));
    if (arrow != null && marked && !Text.hasDigit(numbers.replace("0", ""))) {
      arrows.addDummy(arrow);
      current = null;
    } else {
      arrows.add(addActivity(unnamed && arrow != null ? arrow.toString() : label, row).id, arrow);
    }
  }

  private Draft addActivity(String name, TableRow row) {
    Draft known = name.isEmpty() ? current : byId.get(name);
    if (known != null && onlyAddsLinks(known, row)) {
      warnings.accept(
          "rows that repeat an activity with other links were read as further links of it");
      describe(known, row, true);
      return known;
    }
    Draft draft = draftOf(name, known, row);
    List<Mode> added = modes.of(row, draft.modes.isEmpty(), present.apply(draft.id));
    modeCount += added.size();
    SizeLimits.require(modeCount, SizeLimits.MODES, "modes");
    // A copy of the template's row repeats the present mode.
    draft.modes.addAll(
        modes.ofTemplate
            ? added.stream().filter(one -> !draft.modes.contains(one)).toList()
            : added);
    SizeLimits.require(draft.modes.size(), SizeLimits.MODES_OF_ONE, "modes in one activity");
    describe(draft, row, false);
    current = draft;
    return draft;
  }

  /** In a table with a row for each link, further rows repeat the numbers or leave them out. */
  private boolean onlyAddsLinks(Draft draft, TableRow row) {
    return !draft.links.isEmpty()
        && row.givesAny(header.links())
        && new LinkColumns(header).cells(row, true).stream().anyMatch(draft::hasOtherLinksThan)
        && (name(row).isEmpty() || name(row).equals(draft.name))
        && (!row.givesAny(header.numeric()) || modes.of(row, true, null).equals(draft.modes));
  }

  private Draft draftOf(String name, @Nullable Draft known, TableRow row) {
    boolean rowsOfModes = modes.hasRowsOfModes();
    String label = Text.clean(header.cell(row, ColumnRole.MODE));
    if (name.isEmpty() && (known == null || !rowsOfModes)) {
      throw new InputException(
          "the row has no activity in the column %s; give it an id, or delete the row"
              .formatted(id));
    } else if (known == null) {
      if (name.startsWith("#")) {
        warnings.accept("rows that start with # but hold numbers are read as activities");
      }
      return newDraft(
          name, row, modes.isInactive(row) ? RawTask.Kind.INACTIVE : RawTask.Kind.ACTIVITY);
    } else if (!rowsOfModes || (!label.isEmpty() && label.equals(known.firstLabel))) {
      throw new InputException(
          "activity %s is given twice, here and on line %s; give each activity its own id"
              .formatted(Text.shown(known.id), known.line));
    } else if (!known.equals(current) && label.isEmpty() && !modes.ofTemplate) {
      warnings.accept(
          "some activities have rows that stand apart; rows with one id are read as modes of one activity");
    }
    return known;
  }

  private Draft newDraft(String name, TableRow row, RawTask.Kind kind) {
    SizeLimits.require(byId.size() + 1L, SizeLimits.ACTIVITIES, "activities");
    Draft draft = new Draft(name, row.line(), kind, Text.clean(header.cell(row, ColumnRole.MODE)));
    byId.put(name, draft);
    return draft;
  }

  /** Takes the name, the links and the dates, which any of an activity's rows may give. */
  private void describe(Draft draft, TableRow row, boolean further) {
    for (Draft.LinkCell cell : new LinkColumns(header).cells(row, further)) {
      if (draft.links.stream().noneMatch(cell::repeats)) {
        SizeLimits.require(
            draft.links.size(), SizeLimits.MODES_OF_ONE, "cells of links in one activity");
        draft.links.add(cell);
      }
    }
    for (Column column : network) {
      if (isWorded(row, column)) {
        draft.worded = new HashMap<>(draft.worded);
        draft.worded.put(column.role(), row.text(column));
      }
    }
    draft.name = draft.name.isEmpty() ? name(row) : draft.name;
    BigDecimal start = date(row, ColumnRole.START_AFTER, draft.dates.startAfter());
    BigDecimal finish = date(row, ColumnRole.FINISH_BY, draft.dates.finishBy());
    draft.dates =
        start == null && finish == null
            ? DateLimits.NONE
            : new DateLimits(start, null, null, finish);
  }

  private boolean isWorded(TableRow row, Column column) {
    boolean date = column.role().isTime() && OptionsTable.DATE.matcher(row.text(column)).matches();
    return modes.ofOptions && (date || row.text(column).equalsIgnoreCase("none"));
  }

  private String name(TableRow row) {
    return Ids.fromCell(header.cell(row, ColumnRole.NAME));
  }

  private @Nullable BigDecimal date(TableRow row, ColumnRole role, @Nullable BigDecimal known) {
    boolean worded = header.has(role) && isWorded(row, header.first(role));
    BigDecimal date = worded ? null : modes.numbers.given(row, role);
    if (date != null && known != null && known.compareTo(date) != 0) {
      throw new InputException(
          "the column %s holds another time here than on an earlier row of the activity; give it once"
              .formatted(header.first(role)));
    }
    return date == null ? known : date;
  }
}
