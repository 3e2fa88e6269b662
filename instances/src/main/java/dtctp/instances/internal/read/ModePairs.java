package dtctp.instances.internal.read;

import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.SizeLimits;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Cuts a cell such as "(6, 900), (4, 1300)" or "6d: $900; 4d: $1,300" into pairs of numbers. */
final class ModePairs {
  private static final Pattern BRACKETED = Pattern.compile("[(\\[{]([^()\\[\\]{}]*+)[)\\]}]");
  private static final Pattern LAST_NUMBER = Pattern.compile("(?<![\\p{L}\\d])\\d++[\\s,;|]*+$");
  private static final List<String> WITHIN =
      List.of(
          ":", "/", "@", "=", "->", "→", ";", "|", ", ", " for ", " at ", " - ", " – ", ",", " ");

  /** The marks between pairs. The one that never occurs leaves the cell whole. */
  private static final List<String> BETWEEN = List.of("[;|\n]", "\0", ", | or ", ",", " / ", " ");

  private ModePairs() {}

  /** The pairs as they are written; none if the cell is anything else. */
  static List<List<String>> of(String cell) {
    String text = cell.strip();
    List<List<String>> pairs =
        all(BRACKETED.matcher(text).results().map(group -> group.group(1)).toList());
    // Outside the brackets there may be labels, such as "M1:", but no further number.
    if (!pairs.isEmpty() && !LAST_NUMBER.matcher(BRACKETED.matcher(text).replaceAll(" ")).find()) {
      return pairs;
    }
    String open = text.replaceAll("^[\\[{]|[]})]", "").replace('(', ':');
    return BETWEEN.stream()
        .map(
            mark -> all(Stream.of(open.split(mark, -1)).filter(piece -> !piece.isBlank()).toList()))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The numbers of a list such as "6; 4"; none if the cell is one number, or anything else. */
  static List<String> list(String cell) {
    List<String> items =
        Stream.of(cell.strip().replaceAll("^[(\\[{]|[])}]$", "").split("[;|/\n]|, ", -1))
            .map(Text::clean)
            .toList();
    return items.size() > 1 && items.stream().allMatch(item -> Numeral.of(item) != null)
        ? items
        : List.of();
  }

  /** Whether the pair's units show that its cost comes first; empty if they show nothing. */
  static Optional<Boolean> costFirst(List<String> pair) {
    for (int k = 0; k < 2; k++) {
      String unit = Objects.requireNonNull(Numeral.of(pair.get(k))).unit();
      if (!unit.isEmpty()) {
        return Optional.of((DurationUnit.named(unit) == null) == (k == 0));
      }
    }
    return Optional.empty();
  }

  private static List<List<String>> all(List<String> pieces) {
    SizeLimits.require(pieces.size(), 4 * SizeLimits.MODES_OF_ONE, "numbers in a cell");
    List<List<String>> pairs = new ArrayList<>();
    for (String piece : pieces) {
      List<String> pair = pair(Text.clean(piece));
      if (pair.isEmpty()) {
        return List.of();
      }
      pairs.add(pair);
    }
    return pairs;
  }

  private static List<String> pair(String text) {
    for (String mark : WITHIN) {
      int at = text.indexOf(mark);
      if (at > 0 && at == text.lastIndexOf(mark)) {
        List<String> pair =
            List.of(text.substring(0, at).strip(), text.substring(at + mark.length()).strip());
        if (pair.stream().allMatch(half -> Numeral.of(half) != null)) {
          return pair;
        }
      }
    }
    return List.of();
  }
}
