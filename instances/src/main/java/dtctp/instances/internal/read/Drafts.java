package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.instances.internal.Ids;
import dtctp.instances.internal.SizeLimits;
import dtctp.instances.internal.Text;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.ColumnRole;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Row;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Gathers a table's rows into activities, in the order of their first rows. */
final class Drafts {
  private final Header header;
  private final ModeLayout layout;
  private final Column id;
  private final Numbers numbers;
  private final LinkColumns linkColumns;
  private final RowModes modes;
  private final RemarkRows remarks;
  private final Consumer<String> warnings;
  private final List<Column> links;
  private final Map<String, Draft> drafts = new LinkedHashMap<>();

  /** The first label in the mode column of each activity, which shows an id that is used again. */
  private final Map<Draft, String> firstLabels = new HashMap<>();

  private @Nullable Draft current;
  private long modeCount;
  private BigDecimal costSum = BigDecimal.ZERO;
  private BigDecimal durationSum = BigDecimal.ZERO;

  Drafts(
      Header header,
      ModeLayout layout,
      Column id,
      Numbers numbers,
      RowModes modes,
      Consumer<String> warnings) {
    this.numbers = numbers;
    this.linkColumns = new LinkColumns(header);
    this.header = header;
    this.layout = layout;
    this.id = id;
    this.modes = modes;
    this.remarks = new RemarkRows(header, id, warnings);
    this.warnings = warnings;
    this.links = header.links();
  }

  Map<String, Draft> byId() {
    return drafts;
  }

  void add(Row row) {
    if (remarks.skips(row)) {
      // A row without an id below a heading must not join the activity above it.
      current = null;
      return;
    }
    Draft draft = draftOf(row);
    List<Mode> added = modes.of(row);
    requireNoSum(row, added.get(0));
    modeCount += added.size();
    SizeLimits.require(modeCount, SizeLimits.MODES, "modes");
    SizeLimits.require(
        (long) draft.modes.size() + added.size(), SizeLimits.MODES_OF_ONE, "modes in one activity");
    draft.modes.addAll(added);
    for (Draft.LinkCell cell : linkColumns.cells(row, false)) {
      if (draft.links.stream().noneMatch(cell::repeats)) {
        draft.links.add(cell);
      }
    }
    if (draft.name.isEmpty() && header.has(ColumnRole.NAME)) {
      draft.name = Ids.fromCell(row.cell(header.all(ColumnRole.NAME).get(0).index()));
    }
    draft.startAfter = date(row, ColumnRole.START_AFTER, draft.startAfter);
    draft.finishBy = date(row, ColumnRole.FINISH_BY, draft.finishBy);
    for (int k = 0; k < row.cells().size(); k++) {
      boolean unnamed = k >= header.columns().size() || header.columns().get(k).name().isEmpty();
      if (unnamed
          && k > id.index()
          && !row.cell(k).isBlank()
          && links.stream().allMatch(link -> !link.name().isEmpty())) {
        warnings.accept("column %s has no name and is ignored".formatted(k + 1));
      }
    }
    current = draft;
  }

  /** An activity's date, which any of its rows may give. */
  private @Nullable BigDecimal date(Row row, ColumnRole role, @Nullable BigDecimal known) {
    if (!Numbers.anyGiven(row, header.all(role))) {
      return known;
    }
    BigDecimal date = numbers.read(row, header.all(role).get(0));
    if (known != null && known.compareTo(date) != 0) {
      throw new InputException(
          "the column %s holds another time here than on an earlier row of the activity; give it once"
              .formatted(header.all(role).get(0)));
    }
    return date;
  }

  private Draft draftOf(Row row) {
    String name = Ids.fromCell(row.cell(id.index()));
    if (name.isEmpty() && (current == null || layout != ModeLayout.LONG)) {
      throw new InputException(
          "the row has no activity in the column %s; give it an id, or delete the row"
              .formatted(id));
    }
    Draft draft = name.isEmpty() ? current : drafts.get(name);
    String label = header.has(ColumnRole.MODE) ? row.text(header.all(ColumnRole.MODE).get(0)) : "";
    if (draft == null) {
      SizeLimits.require(drafts.size() + 1L, SizeLimits.ACTIVITIES, "activities");
      draft = new Draft(name, row.line());
      drafts.put(name, draft);
      if (name.startsWith("#")) {
        warnings.accept("rows that start with # but hold numbers are read as activities");
      }
      if (!label.isEmpty()) {
        firstLabels.put(draft, label);
      }
    } else if (layout != ModeLayout.LONG || label.equals(firstLabels.get(draft))) {
      throw new InputException(
          "activity %s is given twice, here and on line %s; give each activity its own id"
              .formatted(Text.shown(draft.id), draft.line));
    } else if (!draft.equals(current) && label.isEmpty()) {
      warnings.accept(
          "some activities have rows that stand apart; rows with one id are read as modes of one activity");
    }
    return draft;
  }

  /** A row of sums without a label looks just like a further mode of the last activity. */
  private void requireNoSum(Row row, Mode mode) {
    if (drafts.size() > 2
        && mode.cost().signum() > 0
        && mode.cost().compareTo(costSum) == 0
        && mode.duration().compareTo(durationSum) == 0
        && row.text(id).isEmpty()) {
      throw new InputException(
          "the row holds the sums of those above; delete it, or give it its activity's id if it is a mode");
    }
    costSum = costSum.add(mode.cost());
    durationSum = durationSum.add(mode.duration());
  }
}
