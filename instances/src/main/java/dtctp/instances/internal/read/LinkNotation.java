package dtctp.instances.internal.read;

import dtctp.core.LinkType;
import dtctp.instances.internal.read.WrittenLink.Lag;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Ids;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one link is spelled: 3SS+2d, 27FF-1 day, A (SS, 2), A10: FF -1, FS2, 3+2d or 3-SS=P2D. */
final class LinkNotation {
  /** The most words that a type and a lag add to an id. */
  static final int MOST_WORDS = 6;

  private static final Pattern LAG =
      Pattern.compile("([-+−–]?) ?(\\d*\\.\\d+|\\d+(?:,\\d\\d?)?) ?(%|\\p{L}*)\\.?\\??");

  private static final String TYPE = "(?<type>FS|SS|FF|SF)";
  private static final String SIGNED = "(?<lag>[-+−–] ?[\\d.][^-+()]*)";
  private static final String UNSIGNED = "(?<lag>[-+−–]? ?[\\d.][^-+()]*)";

  /** Tried in this order, so that ASS+2 is a link from A, even beside an activity ASS. */
  private static final List<Pattern> FORMS =
      Stream.of(
              "(?<id>.+?) ?" + TYPE + " ?" + SIGNED + "?",
              "(?<id>.+?)-" + TYPE + "(?:[=>]P(?<lag>-?\\d+D))?",
              "(?<id>.+?) ?(?:: ?|[(\\[])%s(?:(?:,(?=.*[)\\]]$))? ?%s??)[)\\]]?"
                  .formatted(TYPE, UNSIGNED),
              "(?<id>.+?) ?\\(" + TYPE + "\\) ?" + SIGNED,
              "(?<id>\\d+)(?<type>\\p{L}{2}) ?" + SIGNED + "?",
              TYPE + ":? ?(?<id>.+?) ?" + SIGNED + "??",
              "(?<id>.+?)(?<type>) ?\\(?" + SIGNED + "\\)?")
          .map(form -> Pattern.compile(form, Pattern.CASE_INSENSITIVE))
          .toList();

  private static final Pattern MARKS =
      Pattern.compile(
          "(?:pr_)?(\\p{L}(?:[\\p{L} _-]*\\p{L})?)?(?: ?\\(\\p{L}{2}\\))? ?([-+−–]? ?[\\d.].*)?");

  private LinkNotation() {}

  /**
   * Null unless the text is one link with a type or a lag.
   *
   * @param ids gives the activity that a text names, or null
   * @param decimalComma whether {@code +0,5} may be one lag without a unit to show it
   */
  static @Nullable WrittenLink read(
      String text, Function<String, @Nullable String> ids, boolean decimalComma) {
    // A word that is an activity's id is always that id, and so no type and no unit.
    String lastWord = text.substring(text.lastIndexOf(' ') + 1);
    if (text.contains(" ")
        && lastWord.chars().allMatch(Character::isLetter)
        && ids.apply(lastWord) != null
        && (DurationUnit.named(Text.fold(lastWord)) != null || type(lastWord) != null)) {
      return null;
    }
    for (Pattern form : FORMS) {
      Matcher parts = form.matcher(text);
      String id = parts.matches() ? ids.apply(parts.group("id")) : null;
      if (id == null) {
        continue;
      }
      LinkType type = type(parts.group("type"));
      String written = Objects.toString(parts.group("lag"), "").strip();
      Lag lag = lag(written, decimalComma);
      if (lag != null
          && (type != null || (parts.group("type").isEmpty() && !mayBeList(written, ids)))) {
        return new WrittenLink(id, type, lag);
      }
    }
    return null;
  }

  /** The type and the lag in a column that is kept for them; null if the text is neither. */
  static @Nullable WrittenLink marks(String id, String text) {
    if (Ids.meansNothing(Text.clean(text))) {
      return new WrittenLink(id);
    }
    Matcher parts = MARKS.matcher(Text.fold(text));
    if (!parts.matches()) {
      return null;
    }
    LinkType type = parts.group(1) == null ? null : type(parts.group(1));
    Lag lag = lag(Objects.toString(parts.group(2), "").strip(), true);
    return lag == null || (type == null && parts.group(1) != null)
        ? null
        : new WrittenLink(id, type, lag);
  }

  private static @Nullable LinkType type(String text) {
    String letters =
        Text.key(text).replaceAll("finish|end", "f").replace("start", "s").replace("to", "");
    // After each type come MS Project's names in German, French, Spanish, Italian, Portuguese and
    // Russian.
    return switch (letters) {
      case "fs", "ea", "fd", "fc", "fi", "ti", "он" -> LinkType.FS;
      case "ss", "aa", "dd", "cc", "ii", "нн" -> LinkType.SS;
      case "ff", "ee", "tt", "оо" -> LinkType.FF;
      case "sf", "ae", "df", "cf", "if", "it", "но" -> LinkType.SF;
      default -> null;
    };
  }

  private static @Nullable Lag lag(String text, boolean decimalComma) {
    Matcher lag = LAG.matcher(Text.fold(text));
    if (!lag.matches()) {
      return text.isEmpty() ? Lag.NONE : null;
    }
    String unit = lag.group(3);
    BigDecimal size = new BigDecimal(lag.group(2).replace(',', '.'));
    // An elapsed lag, such as 2ed, is recognised here so that it is refused by its name.
    boolean known = unit.equals("%") || DurationUnit.named(unit.replaceFirst("^e", "")) != null;
    boolean suits = unit.isEmpty() ? decimalComma || !text.contains(",") : known;
    return suits ? new Lag(lag.group(1).matches("\\+?") ? size : size.negate(), unit) : null;
  }

  /** Without a type or a unit, 3-5 may be a range and 3+5 two activities. */
  private static boolean mayBeList(String lag, Function<String, @Nullable String> ids) {
    return Character.isDigit(lag.charAt(lag.length() - 1))
        && (!lag.startsWith("+") || ids.apply(lag.substring(1).strip()) != null);
  }
}
