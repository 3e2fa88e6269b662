package dtctp.instances.internal.xlsx;

import dtctp.core.InputException;
import dtctp.instances.reading.SizeLimits;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** A workbook's list of sheets, with the texts and formats that their cells share. */
public final class StoredWorkbook {
  /** A sheet of cells, and its place among the tabs from 1. */
  public record Worksheet(String name, int number, boolean visible, String part) {}

  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** What other kinds of archive hold. */
  private static final Map<String, String> OTHER_KINDS =
      Map.of(
          "content.xml", "an OpenDocument file, such as .ods",
          "xl/workbook.bin", "a binary workbook (.xlsb)",
          "word/document.xml", "a Word document",
          "ppt/presentation.xml", "a PowerPoint presentation",
          "Index/Document.iwa", "an Apple Numbers file");

  final ZipParts parts;
  final List<String> texts = new ArrayList<>();
  final List<CellFormat> formats = new ArrayList<>();

  /** The flag by which it asks to be calculated when opened; "none" if it has no such settings. */
  String calculation = "none";

  private final List<Worksheet> sheets = new ArrayList<>();

  private StoredWorkbook(ZipParts parts) throws IOException, XMLStreamException {
    this.parts = parts;
    String book = part(parts.relationships(""), "officeDocument", "xl/workbook.xml");
    Optional<String> other =
        OTHER_KINDS.keySet().stream().filter(parts::has).sorted().findFirst().map(OTHER_KINDS::get);
    if (other.isPresent() || !parts.has(book)) {
      throw new InputException(
          "is %s, which is not read; save the table as xlsx or CSV"
              .formatted(other.orElse("a zip archive without a workbook")));
    }
    List<ZipParts.Relationship> links = parts.relationships(book);
    readSheets(book, links);
    XMLStreamReader shared = parts.open(part(links, "sharedStrings", "xl/sharedStrings.xml"), true);
    while (ZipParts.finds(shared, "si"::equals)) {
      texts.add(richText(shared));
    }
    readFormats(parts.open(part(links, "styles", "xl/styles.xml"), true));
  }

  public static StoredWorkbook open(byte[] bytes) {
    return guarded(() -> new StoredWorkbook(new ZipParts(bytes)));
  }

  public List<Worksheet> sheets() {
    return sheets;
  }

  /** Malformed archives and XML are reported with exceptions of many kinds. */
  static <T> T guarded(Callable<T> work) {
    try {
      return work.call();
    } catch (InputException e) {
      throw e;
    } catch (Exception e) {
      throw new InputException(
          "is damaged or is no xlsx workbook; save it again as xlsx or as CSV", e);
    }
  }

  /** The text in the current element, without the phonetic guides that Japanese cells have. */
  static String richText(XMLStreamReader xml) throws XMLStreamException {
    String element = xml.getLocalName();
    StringBuilder text = new StringBuilder();
    boolean guide = false;
    while (xml.next() != XMLStreamReader.END_ELEMENT || !xml.getLocalName().equals(element)) {
      if (xml.hasName() && xml.getLocalName().equals("rPh")) {
        guide = xml.isStartElement();
      } else if (xml.isStartElement() && xml.getLocalName().equals("t") && !guide) {
        text.append(xml.getElementText());
      }
    }
    return unescaped(text.toString());
  }

  static String unescaped(String text) {
    SizeLimits.require(text.length(), SizeLimits.CELL_CHARACTERS, "characters in a cell");
    return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(StoredWorkbook::character) : text;
  }

  private static String character(MatchResult code) {
    return Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16)));
  }

  private void readSheets(String book, List<ZipParts.Relationship> links)
      throws IOException, XMLStreamException {
    Map<String, ZipParts.Relationship> byId = new HashMap<>();
    links.forEach(link -> byId.put(link.id(), link));
    XMLStreamReader xml = parts.open(book, false);
    for (int tab = 1; ZipParts.finds(xml, "sheet"::equals); tab++) {
      SizeLimits.require(tab, SizeLimits.SHEETS, "sheets");
      ZipParts.Relationship link = byId.get(ZipParts.attribute(xml, "id"));
      if (link != null && link.kind().equals("worksheet")) {
        boolean visible = ZipParts.attribute(xml, "state").matches("|visible");
        String name = unescaped(ZipParts.attribute(xml, "name"));
        sheets.add(new Worksheet(name, tab, visible, link.part()));
      }
    }
    xml = parts.open(book, false);
    if (ZipParts.finds(xml, "calcPr"::equals)) {
      calculation = ZipParts.attribute(xml, "fullCalcOnLoad");
    }
  }

  private void readFormats(XMLStreamReader xml) throws XMLStreamException {
    Map<Integer, String> codes = new HashMap<>();
    Map<List<Integer>, CellFormat> known = new HashMap<>();
    String section = "";
    int id = 0;
    while (ZipParts.finds(xml, any -> true)) {
      String tag = xml.getLocalName();
      section = tag.matches("numFmts|cellStyleXfs|cellXfs|dxfs") ? tag : section;
      if (tag.equals("numFmt") && section.equals("numFmts")) {
        codes.put(ZipParts.number(xml, "numFmtId", 0), ZipParts.attribute(xml, "formatCode"));
      } else if (section.equals("cellXfs") && tag.matches("xf|alignment")) {
        if (tag.equals("xf")) {
          id = ZipParts.number(xml, "numFmtId", 0);
          formats.add(CellFormat.GENERAL);
        }
        List<Integer> style = List.of(id, ZipParts.number(xml, "indent", 0));
        String code = codes.getOrDefault(id, "");
        formats.set(
            formats.size() - 1,
            known.computeIfAbsent(style, key -> new CellFormat(key.get(0), code, key.get(1))));
      }
    }
  }

  private static String part(List<ZipParts.Relationship> links, String kind, String usual) {
    return links.stream()
        .filter(link -> link.kind().equals(kind))
        .map(ZipParts.Relationship::part)
        .findFirst()
        .orElse(usual);
  }
}
