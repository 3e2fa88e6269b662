package dtctp.campaigns.worker;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads the usual spelling of a request: nothing but lists of whole numbers, with at most a space
 * after a colon or comma. A JSON parser takes nearly as long over it as the evaluations do.
 */
final class PlainRequest {
  private static final String START = "{\"evaluate\":";
  private static final int LARGEST_PREFIX = 99_999;

  private final String text;
  private int position = START.length();

  private PlainRequest(String text) {
    this.text = text;
  }

  /** Its choices of modes; null for any other line, valid or not. */
  static @Nullable List<List<Integer>> read(String text) {
    return text.startsWith(START) && text.endsWith("]]}") ? new PlainRequest(text).batch() : null;
  }

  /** No step passes the closing brace, so none needs to look for the end of the text. */
  private @Nullable List<List<Integer>> batch() {
    skip(' ');
    if (!skip('[')) {
      return null;
    }
    List<List<Integer>> batch = new ArrayList<>();
    int size = 0;
    do {
      List<Integer> modes = skip('[') ? modes(size) : null;
      if (modes == null) {
        return null;
      }
      batch.add(modes);
      size = modes.size();
    } while (skipComma());
    return position == text.length() - "]}".length() ? batch : null;
  }

  private @Nullable List<Integer> modes(int expected) {
    List<Integer> modes = new ArrayList<>(expected);
    do {
      int mode = digit();
      if (mode < 1 || mode > 9) {
        return null;
      }
      for (position++; digit() >= 0 && digit() <= 9 && mode <= LARGEST_PREFIX; position++) {
        mode = 10 * mode + digit();
      }
      modes.add(mode);
    } while (skipComma());
    return skip(']') ? modes : null;
  }

  private int digit() {
    return text.charAt(position) - '0';
  }

  private boolean skipComma() {
    if (!skip(',')) {
      return false;
    }
    skip(' ');
    return true;
  }

  private boolean skip(char expected) {
    boolean found = text.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }
}
