package dtctp.cli;

import dtctp.core.InputException;
import java.util.Arrays;
import java.util.List;

/** The value of {@code --modes}. */
final class ModeList {
  private ModeList() {}

  static List<Integer> parse(String text) {
    return Arrays.stream(text.strip().split("\\s*,\\s*|\\s+", -1)).map(ModeList::mode).toList();
  }

  private static int mode(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new InputException(
          "'%s' in --modes is not a mode number; give a list such as 1,3,2".formatted(text), e);
    }
  }
}
