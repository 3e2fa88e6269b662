package dtctp.instances.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import dtctp.core.InputException;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DecodedText;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.SizeLimits;
import dtctp.instances.reading.Text;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A table in a text file. What stands above the header is never parsed, so prose can be anything.
 */
record DelimitedTable(DecodedText text, HeaderLine start, Consumer<String> warnings) {

  private static final Pattern MARKDOWN = Pattern.compile("(\\*\\*|`)([^*`]++)\\1");

  static CsvReader<CsvRecord> records(Reader in, char separator) {
    CsvRecordHandler limits =
        CsvRecordHandler.builder()
            .maxFields(SizeLimits.COLUMNS)
            .maxFieldSize(SizeLimits.CELL_CHARACTERS)
            .maxRecordSize(2 * SizeLimits.CELL_CHARACTERS)
            .build();
    return CsvReader.builder()
        .fieldSeparator(separator)
        .skipEmptyLines(false)
        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
        .allowUnclosedQuote(false)
        .trimWhitespacesAroundQuotes(true)
        .maxBufferSize(2 * SizeLimits.CELL_CHARACTERS)
        .build(limits, in);
  }

  Table table(String name) {
    char mark = start.separator();
    String separator = mark == ' ' ? "spaces" : mark == '\t' ? "tabs" : "'" + mark + "'";
    String format = "%s text, separated by %s".formatted(text.charset, separator);
    String origin = name + ", line ";
    return new Table(start.header(), format, origin, mark, action -> scan(origin, action));
  }

  private void scan(String origin, Predicate<TableRow> action) {
    boolean spaced = start.separator() == ' ' || start.separator() == '\t';
    Spacing spacing = new Spacing(start);
    int line = start.line();
    int usualWidth = 0;
    try (Reader in = text.reader()) {
      long unused = in.skip(start.offset());
      for (CsvRecord record : records(in, spaced ? '\t' : start.separator())) {
        line = start.line() + (int) record.getStartingLineNumber() - 1;
        List<String> cells = record.getFields();
        TableRow row = new TableRow(line, cells);
        if (start.separator() == '|' && !start.header().isRepeatedBy(row)) {
          row = new TableRow(line, withoutMarkup(cells));
        }
        if (line > start.header().line() && startsOtherTable(row)) {
          warnings.accept(
              "line %s starts another table, without durations, which is left out".formatted(line));
          return;
        } else if (line > start.header().line() && !row.isBlank()) {
          TableRow placed = spaced ? spacing.restore(row, warnings) : row;
          usualWidth = usualWidth == 0 ? placed.cells().size() : usualWidth;
          requireWidth(placed, usualWidth);
          if (!action.test(placed)) {
            return;
          }
        }
      }
    } catch (InputException e) {
      throw FileFault.at(origin + line, e);
    } catch (CsvParseException e) {
      throw new FileFault(
          origin + (line + 1),
          "a quote is not closed where its cell ends, or the row is past the limit of %s columns or %s characters in a cell; correct the row"
              .formatted(SizeLimits.COLUMNS, SizeLimits.CELL_CHARACTERS));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** GanttProject lists its resources below the tasks, under names that start alike. */
  private boolean startsOtherTable(TableRow row) {
    Header header = start.header();
    return !row.cell(0).isBlank()
        && row.cell(0).equals(header.row.cell(0))
        && row.filled().size() > 2
        && !header.isRepeatedBy(row)
        && row.cells().stream().noneMatch(Text::hasDigit)
        && row.cells().stream()
            .map(cell -> Column.of(0, cell, null).role())
            .noneMatch(role -> role.isTime() || role.isOfNetwork());
  }

  private static List<String> withoutMarkup(List<String> cells) {
    return cells.stream().map(cell -> MARKDOWN.matcher(cell).replaceAll("$2")).toList();
  }

  /** A separator inside a cell shifts the cells after it, which would then be read as others. */
  private void requireWidth(TableRow row, int usualWidth) {
    int width = start.header().columns().size();
    List<String> cells = row.cells();
    if (cells.size() <= width || (cells.get(0).startsWith("#") && cells.get(0).contains(" "))) {
      return;
    }
    boolean spilled = IntStream.range(width, cells.size()).anyMatch(k -> !cells.get(k).isBlank());
    boolean pushed =
        start.separator() == ','
            && cells.size() > usualWidth
            && !cells.get(width - 1).isBlank()
            && start.header().columns().get(width - 1).role() == ColumnRole.IGNORE;
    if (spilled || pushed) {
      throw new InputException(
          "the row has %s cells and the header %s; put quotes around a cell that holds the separator, or name the extra column"
              .formatted(cells.size(), width));
    }
  }
}
