package dtctp.benchmarks.report;

import dtctp.core.internal.OutputFile;
import dtctp.output.text.Cell;
import dtctp.output.text.Csv;
import dtctp.output.text.Escape;
import dtctp.output.text.TextTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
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
      String id, String heading, Function<T, Cell> exact, Function<T, Cell> rounded) {}

  private final String path;
  private final String note;
  private final List<T> rows;
  private final List<TableColumn<T>> columns = new ArrayList<>();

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
    columns.add(new TableColumn<>(id, heading, cell, cell));
    return this;
  }

  ReportTable<T> number(String id, String heading, int decimals, ToDoubleFunction<T> value) {
    columns.add(
        new TableColumn<>(
            id,
            heading,
            row -> exact(value.applyAsDouble(row)),
            row -> Cell.fixed(value.applyAsDouble(row), decimals)));
    return this;
  }

  /** A column of the CSV alone. */
  ReportTable<T> detail(String id, Function<T, @Nullable Object> value) {
    return column(
        id,
        "",
        row -> {
          Object detail = value.apply(row);
          return detail instanceof Double real ? exact(real) : detail;
        });
  }

  String path() {
    return path;
  }

  String note() {
    return note;
  }

  TextTable table() {
    List<TableColumn<T>> shown = columns.stream().filter(c -> !c.heading().isEmpty()).toList();
    TextTable table = new TextTable(shown.stream().map(TableColumn::heading).toList());
    rows.forEach(row -> table.addRow(shown.stream().map(c -> c.rounded().apply(row)).toList()));
    return table;
  }

  void writeCsv(Path dir) {
    List<TableColumn<T>> stored = columns.stream().filter(c -> !c.id().isEmpty()).toList();
    OutputFile.write(
        dir.resolve(path + ".csv"),
        Csv.of(
            Stream.concat(
                Stream.of(stored.stream().map(c -> Cell.of(c.id())).toList()),
                rows.stream()
                    .map(row -> stored.stream().map(c -> c.exact().apply(row)).toList()))));
  }

  void write(Path dir) {
    writeCsv(dir);
    TextTable table = table();
    OutputFile.write(
        dir.resolve(path + ".md"), table.markdown() + "\n" + Escape.markdown(note) + "\n");
    OutputFile.write(dir.resolve(path + ".tex"), table.latex(note));
  }

  private static Cell exact(double value) {
    return Cell.of(
        Double.isFinite(value) ? new BigDecimal(value, DIGITS).stripTrailingZeros() : null);
  }
}
