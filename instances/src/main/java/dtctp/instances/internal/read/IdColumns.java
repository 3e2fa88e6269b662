package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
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
                        sample.ids(column).stream()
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
    // The links of a long plain file may all point past the sample.
    if (candidates.size() < 2 || (header.isPlain() && !sample.complete())) {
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
      for (Column links : new UnnamedLinks(header, sample, id).find()) {
        header = header.with(links);
        warnings.accept(
            "the column %s holds ids, and was read as the %s; if that is wrong, give --columns"
                .formatted(links, links.role()));
      }
      if (!header.links().isEmpty()) {
        return id;
      }
    }
    return candidates.isEmpty() ? null : candidates.get(0);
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

  private LinkLists lists(Column id) {
    return new LinkLists(sample.ids(id), false, warning -> {});
  }

  /** The links that a cell makes. One that has two readings surely speaks of these ids. */
  private static List<WrittenLink> linked(LinkLists lists, String cell) {
    try {
      return Objects.requireNonNullElse(lists.read(cell), List.of());
    } catch (InputException twoReadings) {
      return List.of(new WrittenLink(cell));
    }
  }
}
