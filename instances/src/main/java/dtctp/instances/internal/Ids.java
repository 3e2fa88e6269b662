package dtctp.instances.internal;

import java.util.Set;
import java.util.regex.Pattern;

/** How ids are spelled in cells, for writing and reading alike. */
final class Ids {
  private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*");
  private static final Set<String> NOTHING =
      Set.of(
          "",
          "none",
          "na",
          "nil",
          "null",
          "nan",
          "no",
          "nopredecessor",
          "nopredecessors",
          "nosuccessor",
          "nosuccessors",
          "keine",
          "aucun",
          "aucune",
          "ninguno",
          "ninguna",
          "yok",
          "ندارد");

  private Ids() {}

  /**
   * A leading apostrophe keeps a spreadsheet from running an id, and the reader from trimming it.
   */
  static String toCell(String id) {
    return needsGuard(id) ? "'" + id : id;
  }

  static String fromCell(String cell) {
    return cell.length() > 1 && cell.charAt(0) == '\'' && needsGuard(cell.substring(1))
        ? cell.substring(1)
        : Text.clean(cell);
  }

  /** Whether an id could be taken for something else in a list of links. */
  static boolean needsQuotes(String id) {
    return !BARE.matcher(id).matches() || meansNothing(id);
  }

  static String quoted(String id) {
    return '"' + id.replace("\"", "\"\"") + '"';
  }

  /** Whether a cell is one of the usual ways to write "nothing here". */
  static boolean meansNothing(String cell) {
    if (!cell.isEmpty() && Character.isDigit(cell.charAt(0))) {
      return false;
    }
    String letters = Text.key(cell);
    return letters.isEmpty()
        ? cell.chars().allMatch(c -> "-‐‑–—−_/.∅()[]{} ".indexOf(c) >= 0)
        : NOTHING.contains(letters) && !cell.startsWith("#");
  }

  private static boolean needsGuard(String id) {
    return "=+-@'".indexOf(id.charAt(0)) >= 0 || !Text.clean(id).equals(id);
  }
}
