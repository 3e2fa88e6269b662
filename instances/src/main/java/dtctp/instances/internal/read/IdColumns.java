package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.Ids;
import dtctp.instances.internal.Text;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.ColumnRole;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Picks the column of ids and the columns of links. Links are made of ids, so the two are known
 * together by their content, whatever their names are.
 */
final class IdColumns {
  private static final int MOST_CANDIDATES = 12;
  private static final int MOST_LINK_CELLS = 300;

  private final RowSample sample;
  private final Consumer<String> warnings;
  private Header header;

  private IdColumns(Header header, RowSample sample, Consumer<String> warnings) {
    this.header = header;
    this.sample = sample;
    this.warnings = warnings;
  }

  /** The header with at most one column of ids and one of names. */
  static Header ofProject(Header header, RowSample sample, Consumer<String> warnings) {
    IdColumns columns = new IdColumns(header, sample, warnings);
    boolean arrows = header.has(ColumnRole.FROM_NODE);
    return columns.keeping(
        arrows
            ? columns.label()
            : header.links().isEmpty() ? columns.withUnnamedLinks() : columns.linkedTo());
  }

  /** The same for an options table, whose ids are those of a schedule. */
  static Header ofOptions(Header header, RowSample sample, IdIndex schedule) {
    IdColumns columns = new IdColumns(header, sample, warning -> {});
    return columns.keeping(
        columns.candidates().stream()
            .filter(
                column ->
                    column.role() == ColumnRole.ACTIVITY
                        || sample.mostly(column, cell -> schedule.loose(cell) != null))
            .max(
                Comparator.comparingLong(
                    column ->
                        columns.ids(column).stream()
                            .filter(id -> schedule.loose(id) != null)
                            .count()))
            .orElse(null));
  }

  /** The columns that are named as ids, the clearest first, and then the others. */
  private List<Column> candidates() {
    List<Column> named = header.all(ColumnRole.ACTIVITY);
    if (!named.isEmpty() && named.get(0).isStated()) {
      return named.subList(0, 1);
    }
    Stream<Column> others =
        header.columns().stream()
            .filter(column -> column.isOpen() || column.role() == ColumnRole.OUTLINE);
    return Stream.concat(named.stream(), others.filter(this::identifies))
        .limit(MOST_CANDIDATES)
        .toList();
  }

  /** Whether a column has a value for the first row, and never returns to an earlier one. */
  private boolean identifies(Column column) {
    List<String> cells = sample.given(column);
    long runs =
        IntStream.range(0, cells.size())
            .filter(k -> k == 0 || !cells.get(k).equals(cells.get(k - 1)))
            .count();
    return sample.data().limit(1).anyMatch(row -> Numbers.isGiven(row, column))
        && runs == cells.stream().distinct().count()
        && (runs > 1 || cells.size() == 1);
  }

  /** Among columns such as "No", "Code" and "Task", the one that the named links speak of. */
  private @Nullable Column linkedTo() {
    List<Column> candidates = candidates();
    if (candidates.size() < 2) {
      return candidates.isEmpty() ? null : candidates.get(0);
    }
    List<String> links =
        sample.given(header.links().get(0)).stream().limit(MOST_LINK_CELLS).toList();
    List<Long> hits =
        candidates.stream()
            .map(this::lists)
            .map(lists -> links.stream().filter(cell -> !linked(lists, cell).isEmpty()).count())
            .toList();
    long most = hits.stream().reduce(0L, Math::max);
    int chosen = -1;
    for (int k = 0; k < candidates.size(); k++) {
      Column column = candidates.get(k);
      if (2 * hits.get(k) < most) {
        continue;
      }
      if (chosen < 0) {
        chosen = k;
      } else if (most > 0
          && hits.get(k) >= hits.get(chosen)
          && !sample.given(column).equals(sample.given(candidates.get(chosen)))
          && ((column.role() == ColumnRole.ACTIVITY && column.rank() <= 1)
              || hits.get(k) > hits.get(chosen))) {
        throw new InputException(
            "the links could refer to the column %s or to %s; choose with --columns activity=NAME"
                .formatted(candidates.get(chosen), column));
      }
    }
    return candidates.get(chosen);
  }

  /** Finds columns of links among those without a role, and returns the ids that they speak of. */
  private @Nullable Column withUnnamedLinks() {
    List<Column> candidates = candidates();
    for (Column id : candidates) {
      LinkLists lists = lists(id);
      List<Column> found = new ArrayList<>();
      Set<String> linked = new HashSet<>();
      for (Column column :
          header.columns().stream()
              .filter(
                  column -> column.isOpen() && !column.equals(id) && !column.speaksOf("unrelated"))
              .limit(4 * MOST_CANDIDATES)
              .toList()) {
        ColumnRole role = direction(id, column, lists, linked);
        if (role != ColumnRole.IGNORE) {
          found.add(column.as(role));
        }
      }
      // Small numbers may happen to be ids, but they seldom tie most activities together.
      if (!found.isEmpty()
          && (3 * linked.size() >= 2 * ids(id).size()
              || found.stream().allMatch(column -> column.speaksOf("before")))) {
        found.forEach(column -> adopt(column, found));
        return id;
      }
    }
    return candidates.isEmpty() ? null : candidates.get(0);
  }

  /** Whether a column holds predecessors, successors or neither. Adds the ids that it links. */
  private ColumnRole direction(Column id, Column column, LinkLists lists, Set<String> linked) {
    Map<String, Integer> places = new HashMap<>();
    ids(id).forEach(name -> places.put(name, places.size()));
    Set<String> touched = new HashSet<>();
    Set<String> owners = new HashSet<>();
    int backward = 0;
    int forward = 0;
    int unknown = 0;
    String own = "";
    for (Row row : sample.data().toList()) {
      own = row.text(id).isEmpty() ? own : Ids.fromCell(row.cell(id.index()));
      List<WrittenLink> links =
          Numbers.isGiven(row, column) ? read(lists, row.cell(column.index())) : List.of();
      unknown += links == null ? 1 : 0;
      for (WrittenLink link : links == null ? List.<WrittenLink>of() : links) {
        int order = Integer.compare(places.getOrDefault(link.id(), 0), places.getOrDefault(own, 0));
        backward += order < 0 ? 1 : 0;
        forward += order > 0 ? 1 : 0;
        unknown += order == 0 ? 1 : 0;
        owners.add(own);
        touched.add(link.id());
      }
      if (unknown > places.size() / 4) {
        return ColumnRole.IGNORE;
      }
    }
    boolean mixed =
        Math.min(backward, forward) > 0
            && sample.holdsNumbers(column)
            && sample.given(column).stream().allMatch(cell -> cell.strip().matches("\\d+"));
    if (owners.isEmpty()
        || owners.size() >= places.size()
        || mixed
        || sample.areStartAndFinish(id, column, header)) {
      return ColumnRole.IGNORE;
    }
    linked.addAll(owners);
    linked.addAll(touched);
    return column.speaksOf("later") || (forward > backward && !column.speaksOf("before"))
        ? ColumnRole.SUCCESSORS
        : ColumnRole.PREDECESSORS;
  }

  private void adopt(Column links, List<Column> found) {
    for (Column other : found) {
      if (other.role() == links.role()
          && !other.name().isEmpty()
          && !links.name().isEmpty()
          && !stem(other).equals(stem(links))) {
        throw new InputException(
            "the %s could be in the column %s or in %s; choose with --columns %s=NAME"
                .formatted(links.role(), links, other, links.role()));
      }
    }
    header = header.with(links);
    warnings.accept(
        "the column %s holds ids, and was read as the %s; if that is wrong, give --columns"
            .formatted(links, links.role()));
  }

  /** An arrow's own id, if it has one: a column that is named so, or the first one of words. */
  private @Nullable Column label() {
    return candidates().stream()
        .filter(column -> column.role() == ColumnRole.ACTIVITY || !sample.holdsNumbers(column))
        .findFirst()
        .orElse(null);
  }

  private Header keeping(@Nullable Column id) {
    if (id == null) {
      return header;
    } else if (id.role() != ColumnRole.ACTIVITY) {
      warnings.accept(
          "the column %s was read as the activities' ids; if that is wrong, give --columns activity=NAME"
              .formatted(id));
    }
    List<Column> others =
        header.all(ColumnRole.ACTIVITY).stream()
            .filter(column -> column.index() != id.index())
            .toList();
    Optional<Column> name =
        Stream.concat(
                others.stream().filter(column -> column.speaksOf("name")),
                others.stream()
                    .filter(
                        column ->
                            column.rank() == 1
                                && sample.mostly(column, cell -> cell.matches("\\s*\\p{L}.*"))))
            .filter(column -> !header.has(ColumnRole.NAME))
            .findFirst();
    Header settled = header.with(id.as(ColumnRole.ACTIVITY));
    for (Column column : others) {
      settled =
          settled.with(
              name.equals(Optional.of(column))
                  ? column.as(ColumnRole.NAME)
                  : column.speaksOf("wbs") ? column.as(ColumnRole.OUTLINE) : column.unread());
    }
    return settled;
  }

  private Set<String> ids(Column column) {
    return sample.all().stream()
        .map(row -> Ids.fromCell(row.cell(column.index())))
        .filter(id -> !id.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private LinkLists lists(Column id) {
    return new LinkLists(ids(id), false, warning -> {});
  }

  /** The links that a cell makes. One that has two readings surely speaks of these ids. */
  private static List<WrittenLink> linked(LinkLists lists, String cell) {
    try {
      return Objects.requireNonNullElse(lists.read(cell), List.of());
    } catch (InputException twoReadings) {
      return List.of(new WrittenLink(cell));
    }
  }

  private static @Nullable List<WrittenLink> read(LinkLists lists, String cell) {
    try {
      return lists.read(cell);
    } catch (InputException twoReadings) {
      return null;
    }
  }

  private static String stem(Column column) {
    return Text.key(column.name()).replaceAll("\\d", "");
  }
}
