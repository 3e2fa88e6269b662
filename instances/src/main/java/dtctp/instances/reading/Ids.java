package dtctp.instances.reading;

import java.util.regex.Pattern;

/** How ids are spelled in cells, for writing and reading alike. */
public final class Ids {
  private static final Pattern BARE = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]*");
  private static final Pattern NOTHING =
      Pattern.compile(
          "none|na|nil|null|nan|no|no(prede|suc)cessors?|keine|aucune?|ningun[oa]|nenhuma?|tidakada|нет|无|yok|ندارد");

  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)(grand |sub-? ?|project )?(totals?|totale|sum|summe|gesamt|toplam|итого|جمع|合计)"
              + "( (direct |project |normal )?(costs?|duration))? ?:?");

  private Ids() {}

  /**
   * A leading apostrophe keeps a spreadsheet from running an id, and the reader from trimming it.
   */
  public static String toCell(String id) {
    return needsGuard(id) ? "'" + id : id;
  }

  public static String fromCell(String cell) {
    return cell.length() > 1 && cell.charAt(0) == '\'' && needsGuard(cell.substring(1))
        ? cell.substring(1)
        : Text.clean(cell);
  }

  /** Whether an id could be taken for something else in a list of links. */
  public static boolean needsQuotes(String id) {
    return !BARE.matcher(id).matches() || meansNothing(id);
  }

  public static String quoted(String id) {
    return '"' + id.replace("\"", "\"\"") + '"';
  }

  /** Whether a cell is one of the usual ways to write "nothing here". */
  public static boolean meansNothing(String cell) {
    if (cell.isEmpty() || Character.isDigit(cell.charAt(0))) {
      return cell.isEmpty();
    }
    String letters = Text.key(cell);
    return letters.isEmpty()
        ? cell.chars().allMatch(c -> "-‐‑–—−_/.∅()[]{} ".indexOf(c) >= 0)
        : NOTHING.matcher(letters).matches() && !cell.startsWith("#");
  }

  /** Whether a cell is the label of a row of sums. */
  public static boolean meansTotal(String cell) {
    return !cell.isEmpty() && Character.isLetter(cell.charAt(0)) && TOTAL.matcher(cell).matches();
  }

  private static boolean needsGuard(String id) {
    return "=+-@'".indexOf(id.charAt(0)) >= 0 || !Text.clean(id).equals(id) || meansTotal(id);
  }
}
