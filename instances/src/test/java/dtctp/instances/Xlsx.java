package dtctp.instances;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes the least that makes a workbook, so that tests control each stored value. */
final class Xlsx {
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";
  private static final String LINK =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

  private Xlsx() {}

  /**
   * A sheet from rows of cells between bars. A cell is text, a number after a #, or XML after a
   * less-than sign. Styles 1 to 4 are 00, 0.00, a date and a percentage.
   */
  static String sheet(String rows, String after) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int line = 0;
    for (String row : rows.lines().toList()) {
      xml.append("<row r='").append(++line).append("'>");
      char column = 'A';
      for (String cell : row.split("\\|", -1)) {
        String content =
            cell.startsWith("<")
                ? cell.substring(1)
                : cell.startsWith("#")
                    ? "><v>" + cell.substring(1) + "</v>"
                    : "t='inlineStr'><is><t>" + cell + "</t></is>";
        xml.append(cell.isEmpty() ? "" : "<c r='" + column + line + "' " + content + "</c>");
        column++;
      }
      xml.append("</row>");
    }
    return xml + "</sheetData>" + after + "</worksheet>";
  }

  static byte[] of(String... sheets) {
    return zip(parts(sheets), 1);
  }

  static Map<String, String> parts(String... sheets) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder names = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int k = 1; k <= sheets.length; k++) {
      names.append("<sheet name='Plan %s' sheetId='%s' r:id='r%s'/>".formatted(k, k, k));
      links.append(
          "<Relationship Id='r%s' Type='%s/worksheet' Target='worksheets/sheet%s.xml'/>"
              .formatted(k, LINK, k));
      parts.put("xl/worksheets/sheet" + k + ".xml", sheets[k - 1]);
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName='/xl/workbook.xml' ContentType='%ssheet.main+xml'/><Override PartName='/xl/styles.xml' ContentType='%sstyles+xml'/></Types>"
            .formatted(TYPE, TYPE));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='%s'><sheets>%s</sheets></workbook>".formatted(LINK, names));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='00'/></numFmts><cellXfs><xf numFmtId='0'/><xf numFmtId='164'/><xf numFmtId='2'/><xf numFmtId='14'/><xf numFmtId='9'/></cellXfs></styleSheet>");
    return parts;
  }

  /** An archive in which each part is its text so many times over. */
  static byte[] zip(Map<String, String> parts, int repeats) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        for (int k = 0; k < repeats; k++) {
          zip.write(part.getValue().getBytes(UTF_8));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
