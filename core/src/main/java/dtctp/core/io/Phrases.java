package dtctp.core.io;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Users' names, and counts and lists of them, as they read in a message. */
public final class Phrases {
  /** Where a text that is too long loses its characters. */
  public enum Cut {
    /** For a label, whose id comes first. */
    END,
    /** For names and messages that differ at their ends. */
    MIDDLE
  }

  private static final int MOST_NAMED = 5;
  private static final Pattern CONTROL =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\x{FFFE}\\x{FFFF}]");

  private Phrases() {}

  /** The text on one line, with a space for each control character. */
  public static String line(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  /** At most this many characters, with dots for those that are left out. */
  public static String shortened(String text, int most, Cut cut) {
    if (text.codePointCount(0, text.length()) <= most) {
      return text;
    }
    int tail = cut == Cut.END ? 0 : Math.max(0, most - 3) / 2;
    return text.substring(0, text.offsetByCodePoints(0, cut == Cut.END ? most - 1 : tail))
        + (cut == Cut.END ? "…" : "...")
        + text.substring(text.offsetByCodePoints(text.length(), -tail));
  }

  /** The first few of these ids, and how many more there are. */
  public static String some(Collection<String> ids) {
    return line(String.join(", ", ids.stream().limit(MOST_NAMED).toList()))
        + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "");
  }

  /** One name or more, as in "a, b and c". */
  public static String list(List<String> names) {
    int last = names.size() - 1;
    return last == 0
        ? names.get(0)
        : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
  }

  /** As in "1 run" and "1,200 runs". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
