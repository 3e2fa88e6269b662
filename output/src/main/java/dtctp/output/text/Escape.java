package dtctp.output.text;

import java.util.regex.Pattern;

/** Keeps a user's text from being read as markup. */
public final class Escape {
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");

  /** An underscore between two letters or digits is never emphasis, so it stays readable. */
  private static final Pattern MARKDOWN =
      Pattern.compile("[\\\\`*\\[\\]|~$]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

  private Escape() {}

  /** For HTML and XML, between tags or in a quoted attribute. */
  public static String html(String text) {
    return tags(text).replace("\"", "&quot;").replace("'", "&#39;");
  }

  public static String markdown(String text) {
    return MARKDOWN.matcher(tags(text)).replaceAll("\\\\$0");
  }

  /** For pdflatex with no package loaded. A character it cannot set becomes its code point. */
  public static String latex(String text) {
    return LatexText.of(line(text));
  }

  /** The text on one line, with a space for each control character. */
  public static String line(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** At most this many characters, cut in the middle: names and messages differ at their ends. */
  public static String shortened(String text, int longest) {
    int length = text.codePointCount(0, text.length());
    if (length <= longest) {
      return text;
    }
    int keep = Math.max(0, longest - 3) / 2;
    return text.substring(0, text.offsetByCodePoints(0, keep))
        + "..."
        + text.substring(text.offsetByCodePoints(text.length(), -keep));
  }

  private static String tags(String text) {
    return line(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
