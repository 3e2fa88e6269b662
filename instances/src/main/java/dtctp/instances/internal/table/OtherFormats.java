package dtctp.instances.internal.table;

import dtctp.core.InputException;
import java.util.List;
import java.util.regex.Pattern;

/** Names the formats that are no table, so that the user is not sent looking for a header. */
final class OtherFormats {
  record Signature(String start, String format, String remedy) {}

  private static final String SAVE = "save the table as CSV or xlsx";
  private static final String CONVERT = "make one with: dtctp convert FILE --out plain.csv";

  static final List<Signature> BINARY =
      List.of(
          new Signature(
              "\\xD0\\xCF\\x11\\xE0",
              "an old (.xls) or password-protected Excel file, or an MS Project file (.mpp)",
              "save a workbook as plain xlsx or CSV; for a schedule, " + CONVERT),
          new Signature("%PDF-", "a PDF document", SAVE),
          new Signature("\\x89PNG|\\xFF\\xD8\\xFF|GIF8[79]a", "a picture", SAVE),
          new Signature(
              "\\x1F\\x8B|7z\\xBC\\xAF|Rar!\\x1A|\\xFD7zXZ|BZh\\d1AY",
              "a compressed archive (gzip, 7z, rar, xz or bzip2)",
              "unpack it"),
          new Signature("SQLite format 3", "an SQLite database", SAVE),
          new Signature("PAR1\\x15", "a Parquet file", SAVE),
          new Signature("MATLAB \\d", "a MATLAB file", SAVE));

  static final List<Signature> TEXT =
      List.of(
          new Signature("ERMHDR", "a Primavera schedule (XER)", CONVERT),
          new Signature(
              "MPX[,;]", "an MS Project exchange file (MPX)", "save the schedule as MPP or XML"),
          new Signature(
              "<.{0,2000}?(schemas.microsoft.com/project|<APIBusinessObjects)",
              "a schedule in XML",
              CONVERT),
          new Signature(
              "(<\\?xml[^>]*>\\s*)?<project\\s[^>]*>.*<tasks\\b",
              "a GanttProject file",
              "export it as CSV or as MS Project XML"),
          new Signature(
              "(?i)(<\\?xml[^>]*>\\s*)?<(!doctype html|html|table|meta)\\b", "an HTML page", SAVE),
          new Signature("<\\?xml|<[\\w:]+( [^<>]*)?>\\s*<", "XML", SAVE),
          new Signature("\\{\\\\rtf", "an RTF document", SAVE),
          new Signature("[\\[\\s]*+\\{\\s*\"|\\[\\s*\\[", "JSON", SAVE));

  /** A title above a table may look like these, so they count only where no header is found. */
  static final List<Signature> LIKELY =
      List.of(
          new Signature(
              ".*PRECEDENCE RELATIONS|\\d+[ \t]+\\d+\\s*\n",
              "a network without costs",
              "give it some with: dtctp generate --network FILE --out PROJECT.csv"),
          new Signature(".*\\x00", "binary", SAVE),
          new Signature(".*\\\\begin\\{tabular", "LaTeX", SAVE),
          new Signature("(.*\n)? *- \\w+: ", "YAML", SAVE),
          new Signature("(.*\n)?\\[\\[?[\\w.]+]]?\\s+\\w+ ?=", "TOML or INI", SAVE));

  private OtherFormats() {}

  static void refuse(List<Signature> signatures, String head) {
    String start = head.stripLeading();
    for (Signature signature : signatures) {
      if (Pattern.compile(signature.start, Pattern.DOTALL).matcher(start).lookingAt()) {
        throw new InputException(
            "is %s, which is not read as a table; %s"
                .formatted(signature.format, signature.remedy));
      }
    }
  }
}
