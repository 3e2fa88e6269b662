package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.instances.internal.read.WrittenLink.Lag;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.SizeLimits;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the links into each activity, from its predecessors, from others' successors or both. */
final class Linker {
  /** A link into an activity, with the id that its cell names and the column of that cell. */
  private record Given(String other, Link link, int column, boolean bare) {}

  private final Table table;

  private final Map<String, Draft> drafts;
  private final RowModes rows;
  private final LinkLists lists;

  private final Map<String, List<Given>> fromSuccessors = new HashMap<>();
  private long count;

  Linker(Table table, Map<String, Draft> drafts, RowModes rows) {
    this.table = table;

    this.drafts = drafts;
    this.rows = rows;
    this.lists = new LinkLists(drafts.keySet(), rows.numbers.mark.isComma(), rows.warnings);
    for (Draft draft : drafts.values()) {
      for (Given given : read(draft, ColumnRole.SUCCESSORS)) {
        fromSuccessors.computeIfAbsent(given.other, id -> new ArrayList<>(1)).add(given);
      }
    }
    count = 0;
  }

  List<Link> into(Draft draft) {
    List<Given> all = read(draft, ColumnRole.PREDECESSORS);
    List<Given> others = fromSuccessors.getOrDefault(draft.id, List.of());
    if (!fromSuccessors.isEmpty()
        && rows.header.has(ColumnRole.PREDECESSORS)
        && !ids(all).equals(ids(others))) {
      rows.warnings.accept(
          "line %s: the predecessors of %s differ from those that the successors give; all were kept"
              .formatted(draft.line, Text.shown(draft.id)));
    }
    all.addAll(others);
    if (rows.header.links().size() > 1) {
      // A bare id only repeats a link that another column spells out.
      Map<String, Integer> spelled = new HashMap<>();
      all.stream()
          .filter(one -> !one.link.isPlain())
          .forEach(one -> spelled.put(one.link.predecessor(), one.column));
      all.removeIf(
          one ->
              one.bare && spelled.getOrDefault(one.link.predecessor(), one.column) != one.column);
    }
    return all.stream().map(Given::link).toList();
  }

  private static Set<String> ids(List<Given> links) {
    return links.stream().map(given -> given.link.predecessor()).collect(Collectors.toSet());
  }

  /** The links in the draft's columns of a role. */
  private List<Given> read(Draft draft, ColumnRole role) {
    List<Given> all = new ArrayList<>();
    Map<Column, Set<Map.Entry<String, Link>>> byColumn = new HashMap<>();
    for (Draft.LinkCell cell : draft.links) {
      if (cell.column().role() == role) {
        try {
          Set<Map.Entry<String, Link>> links = new HashSet<>();
          for (WrittenLink written : written(draft, cell)) {
            Link link = link(role == ColumnRole.PREDECESSORS ? written.id() : draft.id, written);
            links.add(Map.entry(written.id(), link));
            SizeLimits.require(++count, SizeLimits.LINKS, "links");
            all.add(new Given(written.id(), link, cell.column().index(), written.isBare()));
          }
          boolean whole = draft.links.size() > 1 && !links.isEmpty() && !cell.further();
          if (whole && !byColumn.computeIfAbsent(cell.column(), column -> links).equals(links)) {
            throw new InputException(
                "activity %s has other %s here than on an earlier row; list them all alike, or give each activity its own id"
                    .formatted(Text.shown(draft.id), role));
          }
        } catch (InputException e) {
          throw FileFault.at(table.place(cell.line()), e);
        }
      }
    }
    return all;
  }

  private List<WrittenLink> written(Draft draft, Draft.LinkCell cell) {
    List<WrittenLink> links = lists.read(cell.text());
    if (links == null) {
      String end = cell.column().role() == ColumnRole.PREDECESSORS ? "predecessor" : "successor";
      String unknown = lists.unknown(cell.text());
      String hint =
          unknown.matches("\\d+") && !draft.id.matches("\\d+") && !rows.ofOptions
              ? "; for row numbers from 1, give every column a role and the ids that of name"
              : "";
      throw new InputException(
          "activity %s has the unknown %s %s; add that activity, or correct the link to one like 7, 7SS or 7FS+2%s"
              .formatted(Text.shown(draft.id), end, Text.shown(unknown), hint));
    }
    return LinkColumns.marked(LinkColumns.marked(links, cell.types()), cell.lags());
  }

  private Link link(String predecessor, WrittenLink written) {
    LinkType type = Objects.requireNonNullElse(written.type(), LinkType.FS);
    if (type == LinkType.FS && written.lag().equals(Lag.NONE)) {
      return Objects.requireNonNull(drafts.get(predecessor)).plainLink;
    }
    BigDecimal size = written.lag().size();
    String unit = written.lag().unit();
    BigDecimal lag =
        unit.equals("%") ? share(size, predecessor) : rows.numbers.units.lag(size, unit);
    return new Link(predecessor, type, lag);
  }

  /** A lag cannot vary with the mode, so a percentage is one of the normal duration. */
  private BigDecimal share(BigDecimal percent, String predecessor) {
    List<Mode> modes = Objects.requireNonNull(drafts.get(predecessor)).modes;
    if (percent.signum() == 0) {
      return percent;
    } else if (modes.isEmpty()) {
      throw new InputException(
          "a lag in percent cannot follow a summary row; give it as a duration");
    } else if (modes.size() > 1) {
      rows.warnings.accept(
          "lags in percent were taken of the predecessor's longest duration, and stay the same when it is shortened");
    }
    BigDecimal longest = Collections.max(modes.stream().map(Mode::duration).toList());
    return longest.multiply(percent).movePointLeft(2);
  }
}
