package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Picks the column of ids and the columns of links. Links are made of ids, so the two are known
 * together by their content, whatever their names are.
 */
record IdColumns(Header header, RowSample sample, Consumer<String> warnings) {
  private static final int MOST_CANDIDATES = 12;
  private static final int MOST_LINK_CELLS = 300;

  /** Leaves at most one column of ids and one of names. */
  void settleProject() {
    if (header.has(ColumnRole.FROM_NODE)) {
      label().ifPresent(this::keep);
    } else {
      (header.links().isEmpty() ? withUnnamedLinks() : linkedTo()).ifPresent(this::keep);
    }
  }

  /** Whether a column without a role holds links. */
  boolean findsLinks() {
    return candidates().stream()
        .anyMatch(id -> !new UnnamedLinks(header, sample, id).find().isEmpty());
  }

  /** Leaves the column of an options table whose ids are those of a network. */
  void settleOptions(IdIndex network) {
    Predicate<String> known = id -> network.loose(id) != null;
    candidates().stream()
        .filter(column -> column.role() == ColumnRole.ACTIVITY || sample.mostly(column, known))
        .max(Comparator.comparingLong(column -> sample.ids(column).stream().filter(known).count()))
        .ifPresent(this::keep);
  }

  /** The columns that are named as ids, the clearest first, and then the others. */
  private List<Column> candidates() {
    List<Column> named = header.all(ColumnRole.ACTIVITY);
    if (!named.isEmpty() && named.get(0).isStated()) {
      return named.stream().filter(Column::isStated).toList();
    }
    Stream<Column> others =
        header.columns().stream()
            .filter(column -> column.isOpen() || column.role() == ColumnRole.OUTLINE);
    return Stream.concat(named.stream(), others.filter(sample::identifies))
        .limit(MOST_CANDIDATES)
        .toList();
  }

  /** Among columns such as "No", "Code" and "Task", the one that the named links speak of. */
  private Optional<Column> linkedTo() {
    List<Column> candidates = candidates();
    // The links of a long plain file may all point past the sample.
    if (candidates.size() < 2 || (header.isPlain() && !sample.complete())) {
      return candidates.stream().findFirst();
    }
    List<String> links =
        sample.given(header.links().get(0)).stream().limit(MOST_LINK_CELLS).toList();
    List<Long> hits = candidates.stream().map(id -> hits(id, links)).toList();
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
    return Optional.of(candidates.get(chosen));
  }

  /** Finds columns of links among those without a role, and returns the ids that they speak of. */
  private Optional<Column> withUnnamedLinks() {
    List<Column> candidates = candidates();
    for (Column id : candidates) {
      for (Column links : new UnnamedLinks(header, sample, id).find()) {
        header.guess(links, links.role(), warnings);
      }
      if (!header.links().isEmpty()) {
        return Optional.of(id);
      }
    }
    return candidates.stream().findFirst();
  }

  /** An arrow's own id, if it has one: a column that is named so, or the first one of words. */
  private Optional<Column> label() {
    return candidates().stream()
        .filter(column -> column.role() == ColumnRole.ACTIVITY || !sample.holdsNumbers(column))
        .findFirst();
  }

  private void keep(Column id) {

    List<Column> others = new ArrayList<>(header.all(ColumnRole.ACTIVITY));
    others.removeIf(column -> column.index() == id.index());
    header.guess(id, ColumnRole.ACTIVITY, id.role() == ColumnRole.ACTIVITY ? any -> {} : warnings);
    for (Column column : others) {
      header.set(column.speaksOf("wbs") ? column.as(ColumnRole.OUTLINE) : column.unread());
    }
    Predicate<Column> worded =
        column -> column.rank() == 1 && sample.mostly(column, cell -> cell.matches("\\s*\\p{L}.*"));
    Stream<Column> named = others.stream().filter(column -> column.speaksOf("name"));
    Stream<Column> names = Stream.concat(named, others.stream().filter(worded));
    names
        .limit(header.has(ColumnRole.NAME) ? 0 : 1)
        .forEach(name -> header.assign(name, ColumnRole.NAME));
  }

  private long hits(Column id, List<String> cells) {
    LinkLists lists = new LinkLists(sample.ids(id));
    // A cell that has two readings surely speaks of these ids.
    List<WrittenLink> some = List.of(new WrittenLink(""));
    return cells.stream()
        .map(cell -> lists.read(cell, some))
        .filter(links -> links != null && !links.isEmpty())
        .count();
  }
}
