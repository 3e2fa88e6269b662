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
