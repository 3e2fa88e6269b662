package dtctp.planning.presentation;

import dtctp.core.io.OutputFile;
import dtctp.core.io.Phrases;
import dtctp.core.io.Phrases.Cut;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** A workbook of tables. Numbers and dates are typed cells, and text is never a formula. */
public final class XlsxFile {
  private static final int LONGEST_TEXT = 32_767;
  private static final int EXACT_DIGITS = 15;
  private static final int WIDEST_COLUMN = 60;
  private static final int LINE = 110;

  /** Spreadsheets read this as the character with that code, unless it is itself escaped so. */
  private static final Pattern ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{4}_)");

  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final Workbook book = new Workbook(bytes, "dtctp", null);

  /** Adds a sheet whose first row is its headings, which stay in view and can filter. */
  public XlsxFile table(String name, List<? extends List<? extends @Nullable Object>> rows) {
    Worksheet sheet = fill(name, rows);
    int last = rows.get(0).size() - 1;
    for (int column = 0; column <= last; column++) {
      int c = column;
      boolean text =
          rows.stream().skip(1).anyMatch(row -> row.get(c) instanceof String s && !s.isEmpty());
      String side = text ? "left" : "right";
      sheet.style(0, c).bold().fillColor("DDE6EE").horizontalAlignment(side).set();
      for (int row = 1; row < rows.size(); row++) {
        sheet.style(row, c).format(format(rows.get(row).get(c))).horizontalAlignment(side).set();
      }
    }
    sheet.freezePane(1, 1);
    sheet.setAutoFilter(0, 0, rows.size() - 1, last);
    sheet.repeatRows(0);
    return this;
  }

  /** Adds a sheet that is for dtctp to read, and where no one should type by mistake. */
  public XlsxFile hidden(String name, List<List<Object>> rows) {
    fill(name, rows).setVisibilityState(VisibilityState.HIDDEN);
    return this;
  }

  /** Adds a sheet of labels, each with its value beside it. */
  XlsxFile labelled(String name, List<List<Object>> rows) {
    Worksheet sheet = fill(name, rows);
    sheet.width(1, LINE);
    for (int row = 0; row < rows.size(); row++) {
      sheet.style(row, 0).bold().verticalAlignment("top").set();
      Object value = rows.get(row).get(1);
      sheet
          .style(row, 1)
          .format(format(value))
          .wrapText(true)
          .horizontalAlignment("left")
          .verticalAlignment("top")
          .set();
      int lines = 1 + value.toString().length() / (LINE - 5);
      sheet.rowHeight(row, Math.min(Worksheet.MAX_ROW_HEIGHT, 15 * lines));
    }
    return this;
  }

  public void write(Path file) {
    try {
      book.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    OutputFile.write(file, bytes.toByteArray());
  }

  private Worksheet fill(String name, List<? extends List<? extends @Nullable Object>> rows) {
    Worksheet sheet = book.newWorksheet(name);
    sheet.pageOrientation("landscape");
    sheet.setFitToPage(true);
    sheet.fitToHeight((short) 0);
    for (int column = 0; column < rows.get(0).size(); column++) {
      int widest = 0;
      for (int row = 0; row < rows.size(); row++) {
        Object value = rows.get(row).get(column);
        if (value != null && !value.equals("")) {
          put(sheet, row, column, value);
          widest = Math.max(widest, value.toString().length());
        }
      }
      sheet.width(column, Math.min(WIDEST_COLUMN, widest + 6));
    }
    return sheet;
  }

  private static String format(@Nullable Object value) {
    if (value instanceof LocalDate) {
      return "yyyy-mm-dd";
    }
    return value instanceof BigDecimal number && number.scale() == 0 ? "#,##0" : "General";
  }

  private static void put(Worksheet sheet, int row, int column, Object value) {
    if (value instanceof LocalDate date) {
      sheet.value(row, column, date);

    } else if (value instanceof BigDecimal exact && exact.precision() > EXACT_DIGITS) {
      sheet.value(row, column, exact.toPlainString()); // A number cell would lose digits.
    } else if (value instanceof Number number) {
      sheet.value(row, column, number);
    } else {
      String text = Phrases.shortened(Phrases.line(value.toString()), LONGEST_TEXT, Cut.END);
      sheet.value(row, column, ESCAPE.matcher(text).replaceAll("_x005F_"));
    }
  }
}
