package dtctp.output.text;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Spells any text in ASCII commands that LaTeX's default fonts can set. */
final class LatexText {
  private static final String MARKS =
      "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327";
  private static final String ACCENTS = "`'^~=u.\"rHvdc";
  private static final Map<Integer, String> COMMANDS = new HashMap<>();

  /** Classes of characters, and the widest of each with its kerning. Any other is a capital's. */
  private static final String[] BY_WIDTH = {
    "il.,:;!'|[]", " jf-", "rstI()", "cez", "agov/*$?{}", "bdhknpquxy\"`", "w", "m%#", "MW"
  };

  private static final double[] EMS = {0.29, 0.345, 0.4, 0.45, 0.53, 0.585, 0.73, 0.84, 1.04};

  static {
    define("\\%s", "#$%&_{}", "# $ % & _ { }");
    // After a row's end, a bracket or a star would be taken as its argument.
    define("{%s}", "[]*`", "[ ] * \\texttt{\\char18}");
    define("\\texttt{\\char%s}", "\"", "34");
    define("\\%s{}", "<>|^~", "textless textgreater textbar textasciicircum textasciitilde");
    define("\\ensuremath{\\%s}", "\\±×≤≥", "backslash pm times leq geq");
    define("\\%s{}", "ßæÆœŒøØłŁı–—", "ss ae AE oe OE o O l L i textendash textemdash");
    define(
        "\\ensuremath{\\%s}",
        "αβγδεθλμπρστφχωΓΔΘΛΣΩ",
        "alpha beta gamma delta epsilon theta lambda mu pi rho sigma tau phi chi omega"
            + " Gamma Delta Theta Lambda Sigma Omega");
  }

  private LatexText() {}

  static String of(String text) {
    StringBuilder out = new StringBuilder();
    int previous = 0;
    for (int c : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      if (c == previous && (c == '-' || c == '\'')) {
        out.append("{}"); // or the pair becomes a ligature
      }
      out.append(spell(c));
      previous = c;
    }
    return out.toString();
  }

  /** At least the width of the cell in Computer Modern, in ems. */
  static double width(Cell cell) {
    double ems = 0;
    for (int c : Normalizer.normalize(cell.text(), Normalizer.Form.NFC).codePoints().toArray()) {
      ems += c == '-' && cell.numeric() ? 0.78 : width(c);
    }
    return cell.bold() ? 1.25 * ems : ems;
  }

  private static double width(int c) {
    if (c >= 128) {
      return spell(c).contains("U+") ? 4.7 : 1.05;
    }
    if (Character.isDigit(c)) {
      return 0.503;
    }
    for (int kind = 0; kind < BY_WIDTH.length; kind++) {
      if (BY_WIDTH[kind].indexOf(c) >= 0) {
        return EMS[kind];
      }
    }
    return 0.81;
  }

  private static String spell(int c) {
    String command = COMMANDS.get(c);
    if (command != null) {
      return command;
    }
    String character = Character.toString(c);
    if (c < 128) {
      return character;
    }
    String parts = Normalizer.normalize(character, Normalizer.Form.NFD);
    int mark = parts.length() == 2 && parts.charAt(0) < 128 ? MARKS.indexOf(parts.charAt(1)) : -1;
    return mark >= 0
        ? "\\" + ACCENTS.charAt(mark) + "{" + parts.charAt(0) + "}"
        : String.format(Locale.ROOT, "{\\tiny[U+%04X]}", c);
  }

  private static void define(String form, String characters, String names) {
    String[] each = names.split(" ", -1);
    for (int i = 0; i < each.length; i++) {
      COMMANDS.put((int) characters.charAt(i), form.formatted(each[i]));
    }
  }
}
