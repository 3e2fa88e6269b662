package dtctp.instances.reading;

import java.text.Normalizer;
import java.util.Locale;

/** Removes the differences between spellings that a reader of the file would not see or mind. */
public final class Text {
  private static final int LONGEST_SHOWN = 60;

  private Text() {}

  /** Without invisible marks and outer spaces, and with each run of spaces as one. */
  public static String clean(String text) {
    if (isPrintableAscii(text)) {
      return text;
    }
    StringBuilder kept = new StringBuilder(text.length());
    boolean gap = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        gap = !kept.isEmpty();
      } else if (!isInvisible(c)) {
        kept.append(gap ? " " : "").append(c);
        gap = false;
      }
    }
    return Normalizer.normalize(kept, Normalizer.Form.NFC);
  }

  /** Cleaned, in lower case, and with the digits of every script as 0 to 9. */
  public static String fold(String text) {
    if (isPrintableAscii(text)) {
      return text.toLowerCase(Locale.ROOT);
    }
    StringBuilder folded = new StringBuilder();
    clean(Normalizer.normalize(text, Normalizer.Form.NFKC))
        .codePoints()
        .map(c -> Character.isDigit(c) ? '0' + Character.digit(c, 10) : Character.toLowerCase(c))
        .forEach(folded::appendCodePoint);
    return folded.toString();
  }

  /** Only the folded letters and digits, without accents. */
  public static String key(String text) {
    StringBuilder key = new StringBuilder();
    Normalizer.normalize(fold(text), Normalizer.Form.NFD)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .forEach(key::appendCodePoint);
    return key.toString();
  }

  public static boolean hasDigit(String text) {
    return text.chars().anyMatch(Character::isDigit);
  }

  /** A user's text as a message quotes it. */
  public static String shown(String text) {
    String clean = clean(text);
    boolean cut = clean.length() > LONGEST_SHOWN;
    return "'" + (cut ? clean.substring(0, LONGEST_SHOWN) + "..." : clean) + "'";
  }

  /** The joiners are part of the spelling in Persian and other scripts, so they stay. */
  private static boolean isInvisible(char c) {
    return Character.isISOControl(c)
        || (Character.getType(c) == Character.FORMAT && c != 0x200C && c != 0x200D);
  }

  private static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }
}
