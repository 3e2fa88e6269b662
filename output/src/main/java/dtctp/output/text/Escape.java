package dtctp.output.text;

import dtctp.core.io.Phrases;
import java.util.regex.Pattern;

/** Keeps a user's text from being read as markup. */
public final class Escape {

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
    return LatexText.of(Phrases.line(text));
  }

  private static String tags(String text) {
    return Phrases.line(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
