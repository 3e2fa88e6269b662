package dtctp.benchmarks.report;

import dtctp.core.io.OutputFile;
import dtctp.output.text.Cell;
import dtctp.output.text.Csv;
import dtctp.output.text.Escape;
import dtctp.output.text.TextTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A table of the report. Its CSV has every column, under an id and with eight digits. Readers get
 * the columns that have a heading, rounded.
 */
final class ReportTable<T> {
  private static final MathContext DIGITS = new MathContext(8);

  private record TableColumn<T>(
      String id,
      String group,
      String heading,
      Function<T, Cell> exact,
      Function<T, Cell> rounded) {}

  final String path;
  final String note;
  final List<T> rows;
  private final List<TableColumn<T>> columns = new ArrayList<>();

  private int keys = 1;
  private @Nullable TextTable printed;
  private int narrow = Integer.MAX_VALUE;

  /** Takes the path within the result folder, without an extension. */
  ReportTable(String path, String note, List<T> rows) {
    this.path = path;
    this.note = note;
    this.rows = rows;
  }

  /** A column under the same word in the CSV and for readers. */
  ReportTable<T> column(String id, Function<T, @Nullable Object> value) {
    return column(id, id.replace('_', ' '), value);
  }

  /** An empty id keeps the column out of the CSV, and an empty heading keeps it from readers. */
  ReportTable<T> column(String id, String heading, Function<T, @Nullable Object> value) {
    Function<T, Cell> cell = row -> Cell.of(value.apply(row));
    return add(id, heading, cell, cell);
  }

  /** A column that readers get only if its rows differ. */
  ReportTable<T> columnIfVaried(String id, Function<T, @Nullable Object> value) {
    boolean varied = rows.stream().map(value).distinct().limit(2).count() > 1;
    return column(id, varied ? id.replace('_', ' ') : "", value);
  }

  ReportTable<T> number(String id, String heading, int decimals, ToDoubleFunction<T> value) {
    return add(
        id,
        heading,
        row -> exact(value.applyAsDouble(row)),
        row -> Cell.fixed(value.applyAsDouble(row), decimals));
  }

  /** An average of costs, with as many decimals as give the least in the column four digits. */
  ReportTable<T> money(String id, String heading, ToDoubleFunction<T> value) {
    double least =
        rows.stream().mapToDouble(value).map(Math::abs).filter(v -> v > 0).min().orElse(1);
    return number(
        id, heading, Math.max(1, Math.min(6, 3 - (int) Math.floor(Math.log10(least)))), value);
  }

  /** A column of the CSV alone. */
  ReportTable<T> detail(String id, Function<T, @Nullable Object> value) {
    Function<T, Cell> cell =
        value.andThen(detail -> detail instanceof Double real ? exact(real) : Cell.of(detail));
    return add(id, "", cell, cell);
  }

  /** The columns so far name a row, and repeat where a table is split. */
  ReportTable<T> endKeys() {
    keys = shown().size();
    return this;
  }

  /** The columns from here on are left out where room is short: on paper and in a terminal. */
  ReportTable<T> endNarrow() {
    narrow = shown().size();
    return this;
  }

  /** A range in percent. The CSV has both ends, and readers get one cell. */
  ReportTable<T> range(
      String name, ToDoubleFunction<T> least, ToDoubleFunction<T> most, Predicate<T> imported) {
    return number(name + "_at_least_pct", "", 2, least)
        .number(name + "_at_most_pct", "", 2, most)
        .column(
            "",
            name + " %",
            row ->
                Marks.imported(
                    ReportWording.span(least.applyAsDouble(row), most.applyAsDouble(row)),
                    imported.test(row)));
  }

  /**
   * Adds columns about one part of each row, under a title that also starts their ids. They are
   * blank in a row that lacks the part, and left out if all rows do.
   */
  <P> void group(String title, Function<T, @Nullable P> part, Consumer<ReportTable<P>> addColumns) {
    ReportTable<P> parts =
        new ReportTable<>(path, note, rows.stream().map(part).filter(Objects::nonNull).toList());
    if (!parts.rows.isEmpty()) {
      addColumns.accept(parts);
    }
    Function<Function<P, Cell>, Function<T, Cell>> ofRow =
        cell -> row -> Optional.ofNullable(part.apply(row)).map(cell).orElse(Cell.of(null));
    for (TableColumn<P> own : parts.columns) {
      String id = own.id().isEmpty() ? "" : title + "_" + own.id();
      columns.add(
          new TableColumn<>(
              id, title, own.heading(), ofRow.apply(own.exact()), ofRow.apply(own.rounded())));
    }
  }

  /** For readers. It is made once, so add no column afterwards. */
  TextTable table() {
    if (printed == null) {
      printed = table(shown());
    }
    return printed;
  }

  TextTable narrowTable() {
    return narrow < shown().size() ? table(shown().subList(0, narrow)) : table();
  }

  void writeCsv(Path dir) {
    List<TableColumn<T>> stored = columns.stream().filter(c -> !c.id().isEmpty()).toList();
    Csv.write(
        dir.resolve(path + ".csv"),
        Stream.concat(
            Stream.of(stored.stream().map(c -> Cell.of(c.id())).toList()),
            rows.stream().map(row -> stored.stream().map(c -> c.exact().apply(row)).toList())));
  }

  /** Writes the Markdown and the LaTeX file. */
  private void writeForReaders(Path dir) {
    TextTable table = table();
    OutputFile.write(
        dir.resolve(path + ".md"), table.markdown() + "\n" + Escape.markdown(note) + "\n");
    OutputFile.write(dir.resolve(path + ".tex"), narrowTable().latex(note));
  }

  void write(Path dir) {
    write(dir, this);
  }

  /** A table without rows gets no files, unless an earlier report left some that would be stale. */
  void write(Path dir, ReportTable<?> forReaders) {
    if (!rows.isEmpty() || Files.exists(dir.resolve(path + ".csv"))) {
      writeCsv(dir);
      forReaders.writeForReaders(dir);
    }
  }

  private ReportTable<T> add(
      String id, String heading, Function<T, Cell> exact, Function<T, Cell> rounded) {
    columns.add(new TableColumn<>(id, "", heading, exact, rounded));
    return this;
  }

  private List<TableColumn<T>> shown() {
    return columns.stream().filter(c -> !c.heading().isEmpty()).toList();
  }

  private TextTable table(List<TableColumn<T>> shown) {
    TextTable table =
        new TextTable(shown.stream().map(TableColumn::heading).toList())
            .groups(shown.stream().map(TableColumn::group).toList())
            .keys(keys);
    rows.forEach(row -> table.addRow(shown.stream().map(c -> c.rounded().apply(row)).toList()));
    return table;
  }

  private static Cell exact(double value) {
    if (!Double.isFinite(value)) {
      return Cell.of(null);
    }
    return Cell.of(
        value == 0 ? BigDecimal.ZERO : new BigDecimal(value, DIGITS).stripTrailingZeros());
  }
}
