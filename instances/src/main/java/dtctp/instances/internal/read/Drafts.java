package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Ids;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.SizeLimits;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gathers a table's rows into activities, in the order of their first rows. */
final class Drafts {
  private final Header header;
  private final ModeLayout layout;
  private final Column id;
  private final Numbers numbers;
  private final RowModes modes;
  private final RemarkRows remarks;
  private final LinkColumns linkColumns;
  private final List<Column> numeric;
  private final Outline outline;
  private final @Nullable ArrowNetwork arrows;
  private final @Nullable Function<String, BigDecimal> scheduled;
  private final Consumer<String> warnings;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();

  /** The first label in the mode column of each activity, which shows an id that is used again. */
  private final Map<Draft, String> firstLabels = new HashMap<>();

  private @Nullable Draft current;
  private long modeCount;

  /** For an options table, {@code scheduled} gives each id's duration in the schedule. */
  Drafts(
      Header header,
      ModeLayout layout,
      Outline outline,
      Numbers numbers,
      ReadSettings settings,
      @Nullable Function<String, BigDecimal> scheduled,
      Consumer<String> warnings) {
    this.header = header;
    this.layout = layout;
    this.id =
        header.first(header.has(ColumnRole.ACTIVITY) ? ColumnRole.ACTIVITY : ColumnRole.FROM_NODE);
    this.numbers = numbers;
    this.modes =
        new RowModes(
            header,
            layout,
            numbers,
            settings,
            scheduled == null && settings.options().isPresent(),
            warnings);
    this.remarks = new RemarkRows(header, id, warnings);
    this.linkColumns = new LinkColumns(header);
    this.numeric = header.all(ColumnRole::isNumeric);
    this.outline = outline;
    this.arrows = header.has(ColumnRole.FROM_NODE) ? new ArrowNetwork(header) : null;
    this.scheduled = scheduled;
    this.warnings = warnings;
  }

  /** The activities, and the summary rows, which have no modes. */
  Map<String, Draft> byId() {
    return drafts;
  }

  @Nullable ArrowNetwork arrows() {
    return arrows;
  }

  void add(TableRow row) {
    Outline.SummaryRow summary = outline.at(row.line());
    String name = Ids.fromCell(row.cell(id.index()));
    if (summary != null) {
      describe(newDraft(summary.id(), row), row, false);
      current = null;
    } else if (arrows != null && arrows.isIn(row) && !Numbers.anyGiven(row, numeric)) {
      // A dummy without numbers would pass for a heading.
      addArrow(arrows, name, row);
    } else if (remarks.skips(row, sumsFrom(name))
        || (scheduled != null && !Numbers.anyGiven(row, numeric))) {
      // A row without an id below a heading must not join the activity above it.
      current = null;
    } else if (arrows == null) {
      addActivity(name, row);
    } else {
      addArrow(arrows, name, row);
    }
  }

  /** A further mode has no id either, so among rows of modes a sum must be the slowest too. */
  private @Nullable BigDecimal sumsFrom(String name) {
    if (drafts.size() < 2 || drafts.containsKey(name)) {
      return null;
    }
    return name.isEmpty() && layout.hasRowsOfModes() && current != null && !current.modes.isEmpty()
        ? current.modes.get(current.modes.size() - 1).duration()
        : BigDecimal.ZERO;
  }

  private void addArrow(ArrowNetwork network, String label, TableRow row) {
    ArrowNetwork.Arrow arrow = network.of(row);
    boolean unnamed = id.role() != ColumnRole.ACTIVITY || Ids.meansNothing(label);
    boolean nothing =
        numeric.stream()
            .allMatch(
                column ->
                    row.text(column).matches("[^1-9]*")
                        && row.text(column)
                            .chars()
                            .noneMatch(c -> c > '9' && Character.isDigit(c)));
    boolean marked =
        unnamed
            || numeric.stream().anyMatch(column -> !row.text(column).isEmpty())
            || row.cells().stream().anyMatch(cell -> Text.key(cell).contains("dummy"));
    if (arrow != null && nothing && marked) {
      network.addDummy(arrow);
      current = null;
    } else {
      network.add(addActivity(unnamed && arrow != null ? arrow.toString() : label, row).id, arrow);
    }
  }

  private Draft addActivity(String name, TableRow row) {
    Draft known = name.isEmpty() ? current : drafts.get(name);
    if (known != null && onlyAddsLinks(known, row)) {
      warnings.accept(
          "rows that repeat an activity with other links were read as further links of it");
      describe(known, row, true);
      return known;
    }
    Draft draft = draftOf(name, known, row);
    List<Mode> added =
        modes.of(row, draft.modes.isEmpty(), scheduled == null ? null : scheduled.apply(draft.id));
    modeCount += added.size();
    SizeLimits.require(modeCount, SizeLimits.MODES, "modes");
    SizeLimits.require(
        (long) draft.modes.size() + added.size(), SizeLimits.MODES_OF_ONE, "modes in one activity");
    draft.modes.addAll(added);
    describe(draft, row, false);
    current = draft;
    return draft;
  }

  /** In a table with a row for each link, further rows repeat the numbers or leave them out. */
  private boolean onlyAddsLinks(Draft draft, TableRow row) {
    if (draft.links.isEmpty() || !Numbers.anyGiven(row, header.links())) {
      return false;
    }
    boolean other =
        linkColumns.cells(row, true).stream()
            .anyMatch(
                cell ->
                    draft.links.stream().noneMatch(cell::repeats)
                        && draft.links.stream()
                            .anyMatch(
                                old ->
                                    old.column().equals(cell.column())
                                        && !Ids.meansNothing(old.text())));
    return other
        && (name(row).isEmpty() || name(row).equals(draft.name))
        && (!Numbers.anyGiven(row, numeric) || modes.of(row, true, null).equals(draft.modes));
  }

  private Draft draftOf(String name, @Nullable Draft known, TableRow row) {
    if (name.isEmpty() && (known == null || !layout.hasRowsOfModes())) {
      throw new InputException(
          "the row has no activity in the column %s; give it an id, or delete the row"
              .formatted(id));
    }
    String label = header.has(ColumnRole.MODE) ? row.text(header.first(ColumnRole.MODE)) : "";
    if (known == null) {
      Draft draft = newDraft(name, row);
      if (name.startsWith("#")) {
        warnings.accept("rows that start with # but hold numbers are read as activities");
      }
      if (!label.isEmpty()) {
        firstLabels.put(draft, label);
      }
      return draft;
    } else if (!layout.hasRowsOfModes() || label.equals(firstLabels.get(known))) {
      throw new InputException(
          "activity %s is given twice, here and on line %s; give each activity its own id"
              .formatted(Text.shown(known.id), known.line));
    } else if (!known.equals(current) && label.isEmpty()) {
      warnings.accept(
          "some activities have rows that stand apart; rows with one id are read as modes of one activity");
    }
    return known;
  }

  private Draft newDraft(String name, TableRow row) {
    SizeLimits.require(drafts.size() + 1L, SizeLimits.ACTIVITIES, "activities");
    Draft draft = new Draft(name, row.line());
    drafts.put(name, draft);
    return draft;
  }

  /** Takes the name, the links and the dates, which any of an activity's rows may give. */
  private void describe(Draft draft, TableRow row, boolean further) {
    for (Draft.LinkCell cell : linkColumns.cells(row, further)) {
      if (draft.links.stream().noneMatch(cell::repeats)) {
        SizeLimits.require(
            draft.links.size(), SizeLimits.MODES_OF_ONE, "cells of links in one activity");
        draft.links.add(cell);
      }
    }
    draft.name = draft.name.isEmpty() ? name(row) : draft.name;
    draft.startAfter = date(row, ColumnRole.START_AFTER, draft.startAfter);
    draft.finishBy = date(row, ColumnRole.FINISH_BY, draft.finishBy);
  }

  private String name(TableRow row) {
    return header.has(ColumnRole.NAME)
        ? Ids.fromCell(row.cell(header.first(ColumnRole.NAME).index()))
        : "";
  }

  private @Nullable BigDecimal date(TableRow row, ColumnRole role, @Nullable BigDecimal known) {
    if (!Numbers.anyGiven(row, header.all(role))) {
      return known;
    }
    BigDecimal date = numbers.read(row, header.first(role));
    if (known != null && known.compareTo(date) != 0) {
      throw new InputException(
          "the column %s holds another time here than on an earlier row of the activity; give it once"
              .formatted(header.first(role)));
    }
    return date;
  }
}
