package dtctp.instances.internal.xlsx;

import dtctp.instances.reading.SizeLimits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Streams the rows of one sheet. A row or a cell without an address follows the one before it. */
public final class SheetRows {
  /**
   * A cell as text.
   *
   * @param example null unless it is stored as a number; then 1 with its format's words, or empty
   */
  public record StoredCell(String text, @Nullable String example) {
    public static final StoredCell EMPTY = new StoredCell("", null);

    /** Puts it in a row, which grows as far as that takes. */
    public void putAt(int column, List<StoredCell> row) {
      row.addAll(Collections.nCopies(Math.max(0, column + 1 - row.size()), EMPTY));
      row.set(column, this);
    }
  }

  /**
   * A row up to its last cell that is not empty.
   *
   * @param addressed whether its cells say which column they are in
   * @param groupLevel the depth to which it is grouped
   */
  public record StoredRow(
      int line, List<StoredCell> cells, boolean addressed, boolean hidden, int groupLevel) {}

  /** Cells of one column that are merged, so that the first holds for them all. */
  public record MergedDown(int column, int firstLine, int lastLine) {}

  /**
   * What takes a pass over the whole sheet to learn.
   *
   * @param merges in the order of their first rows
   * @param uncalculated whether its formulas hold a 0 in the place of a result
   */
  public record Survey(List<MergedDown> merges, boolean uncalculated) {}

  private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):\\1(\\d{1,7})");
  private static final int LONGEST_NUMBER = 400;

  private final StoredWorkbook file;
  private final XMLStreamReader xml;
  private final boolean uncalculated;
  private int line;

  public SheetRows(StoredWorkbook file, StoredWorkbook.Worksheet sheet, boolean uncalculated) {
    this.uncalculated = uncalculated;
    this.file = file;
    this.xml = StoredWorkbook.guarded(() -> file.parts.open(sheet.part(), false));
  }

  public Survey survey() {
    return StoredWorkbook.guarded(this::surveyed);
  }

  /** Null after the last row. */
  public @Nullable StoredRow next() {
    boolean found = StoredWorkbook.guarded(() -> ZipParts.finds(xml, "row"::equals));
    return found ? StoredWorkbook.guarded(this::row) : null;
  }

  private Survey surveyed() throws XMLStreamException {
    List<MergedDown> merged = new ArrayList<>();
    int formulas = 0;
    int zeros = 0;
    for (String tag = ""; ZipParts.finds(xml, any -> true); ) {
      boolean result = tag.equals("f");
      tag = xml.getLocalName();
      formulas += tag.equals("f") ? 1 : 0;
      zeros += result && tag.equals("v") && isZero(xml.getElementText()) ? 1 : 0;
      Matcher range =
          tag.equals("mergeCell")
              ? RANGE.matcher(ZipParts.attribute(xml, "ref").replace("$", ""))
              : null;
      if (range != null && range.matches()) {
        int first = Integer.parseInt(range.group(2));
        merged.add(new MergedDown(column(range.group(1)), first, Integer.parseInt(range.group(3))));
        SizeLimits.require(merged.size(), SizeLimits.MODES, "merged cells");
      }
    }
    merged.sort(Comparator.comparingInt(MergedDown::firstLine));
    // A few formulas may well give 0, and so may all in a file that a spreadsheet program has
    // saved.
    boolean stale =
        file.calculation.matches("1|true")
            ? 2 * zeros > formulas
            : file.calculation.equals("none") && zeros == formulas && zeros > 2;
    return new Survey(merged, stale);
  }

  private StoredRow row() throws XMLStreamException {
    line = ZipParts.number(xml, "r", line + 1);
    boolean hidden = ZipParts.attribute(xml, "hidden").matches("1|true");
    int level = ZipParts.number(xml, "outlineLevel", 0);
    List<StoredCell> cells = new ArrayList<>();
    int column = -1;
    boolean addressed = false;
    while (!atEndOf("row")) {
      if (xml.isStartElement() && xml.getLocalName().equals("c")) {
        String address = ZipParts.attribute(xml, "r");
        column = address.isEmpty() ? column + 1 : column(address);
        addressed |= !address.isEmpty();
        StoredCell cell = cell();
        if (!cell.text().isEmpty()) {
          SizeLimits.require(column + 1L, SizeLimits.COLUMNS, "columns");
          cell.putAt(column, cells);
        }
      }
    }
    return new StoredRow(line, cells, addressed, hidden, level);
  }

  private StoredCell cell() throws XMLStreamException {
    String type = ZipParts.attribute(xml, "t");
    int style = ZipParts.number(xml, "s", 0);
    CellFormat format = style < file.formats.size() ? file.formats.get(style) : CellFormat.GENERAL;
    String value = null;
    boolean formula = false;
    while (!atEndOf("c")) {
      switch (xml.isStartElement() ? xml.getLocalName() : "") {
        case "v" -> value = StoredWorkbook.unescaped(xml.getElementText());
        case "is" -> {
          value = StoredWorkbook.richText(xml);
          type = "str";
        }
        case "f" -> formula = true;
        default -> {}
      }
    }
    if (value == null
        || (formula && uncalculated && isZero(value))
        || (value.isBlank() && !type.equals("str"))) {
      return formula ? new StoredCell("#FORMULA_NEVER_CALCULATED", null) : StoredCell.EMPTY;
    }
    return switch (type) {
      case "", "n" -> number(value.strip(), format);
      case "s" -> text(file.texts.get(Integer.parseInt(value.strip())), format);
      case "b" -> new StoredCell(value.strip().matches("1|true") ? "true" : "false", null);
      case "d" -> new StoredCell(CellFormat.DATE_LABEL + value, null);
      default -> text(value, format);
    };
  }

  private static boolean isZero(String value) {
    return value.matches("0(\\.0*)?");
  }

  private static StoredCell number(String value, CellFormat format) {
    try {
      return value.length() > LONGEST_NUMBER
          ? text(value, format)
          : new StoredCell(format.text(new BigDecimal(value)), format.example);
    } catch (NumberFormatException e) {
      // Some programs store NaN.
      return text(value, format);
    }
  }

  /** An indent becomes spaces, as in a text file, since it may show an outline. */
  private static StoredCell text(String value, CellFormat format) {
    return new StoredCell(
        format.indent == 0 || value.isEmpty() ? value : " ".repeat(format.indent) + value, null);
  }

  private boolean atEndOf(String element) throws XMLStreamException {
    return xml.next() == XMLStreamReader.END_ELEMENT && xml.getLocalName().equals(element);
  }

  /** From 0, for an address such as AB12. */
  private static int column(String address) {
    IntStream letters = address.chars().filter(Character::isLetter).limit(4);
    return letters.reduce(0, (sum, c) -> 26 * sum + Character.toUpperCase(c) - 'A' + 1) - 1;
  }
}
