package dtctp.instances.internal.table;

import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Text;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column's name, taken apart into ideas, a unit, a currency, a scale and a mode's number. */
public final class ColumnName {
  private static final int LONGEST = 100;
  private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{M}\\u200c]+|\\d+|[\\p{Sc}()\\[\\]/#%]");
  private static final Pattern FORMULA = Pattern.compile("\\$[\\p{L}\\\\][^$ ]*\\$");
  private static final Pattern SIDE_ISSUE =
      Pattern.compile(
          "%|percent|progress|complet|remain|priorit|worker|crew|staff|people|effort|critical|risk|phase|sprint");
  private static final Pattern GROUPED = Pattern.compile("[,.](?=000)");
  private static final Map<String, String> INITIALS =
      Map.of("d", "duration", "t", "duration", "c", "cost");

  private static final Vocabulary.Meaning NONE = new Vocabulary.Meaning(ColumnRole.IGNORE, 0);

  private final Set<String> ideas = new HashSet<>();

  /** The ideas in brackets, which count only where they make sense, as in "Cost (crash)". */
  private final Set<String> asides = new HashSet<>();

  private final Set<String> unknownWords = new HashSet<>();
  private final Set<String> timeAndMoney = new LinkedHashSet<>();
  private @Nullable DurationUnit unit;
  private @Nullable String currency;
  private String scale = "";
  private int number = -1;
  private boolean known = true;

  /** Whether the unit is one "day" and not "days". */
  private boolean singular;

  ColumnName(String name) {
    String spaced =
        name.length() > LONGEST ? "" : CAMEL.matcher(name.replace("IDs", "ID")).replaceAll(" ");
    String whole = Vocabulary.spelledOut(Text.fold(FORMULA.matcher(spaced).replaceAll(" ")));
    String folded = GROUPED.matcher(whole.replace("پیش ", "پیش")).replaceAll("");
    if (SIDE_ISSUE.matcher(folded).find()) {
      asides.add("side");
    }
    List<String> words = WORD.matcher(folded).results().map(MatchResult::group).toList();
    if (words.size() > 1 && INITIALS.containsKey(words.get(0))) {
      ideas.add(INITIALS.get(words.get(0)));
      words = words.subList(1, words.size());
    }
    boolean aside = false;
    String previous = "";
    for (String word : words) {
      if ("([)]".contains(word)) {
        aside = "([".contains(word);
      } else {
        read(word, previous, aside);
      }
      if (unit != null || has("duration time")) {
        timeAndMoney.add("time");
      }
      if (currency != null || has("cost price")) {
        timeAndMoney.add("cost");
      }
      previous = word;
    }
    noteRate();
  }

  public @Nullable DurationUnit unit() {
    return unit;
  }

  /** Whether it names money before time, as "Options (cost, days)" does; empty unless both. */
  public Optional<Boolean> costFirst() {
    return Optional.ofNullable(
        timeAndMoney.size() < 2 ? null : timeAndMoney.iterator().next().equals("cost"));
  }

  public @Nullable String currency() {
    return currency;
  }

  /** "k" or "m" if the name says thousands or millions, "%" if percent, else empty. */
  public String scale() {
    return scale;
  }

  /** The mode's number, as in D2; -1 without one. */
  public int number() {
    return number;
  }

  /** The role that the known words give, if the others are passed over. */
  public ColumnRole likelyRole() {
    return has("unrelated") ? ColumnRole.IGNORE : ofKnownWords().role();
  }

  boolean has(String some) {
    return Stream.of(some.split(" "))
        .anyMatch(idea -> ideas.contains(idea) || asides.contains(idea));
  }

  /** Whether it has no unknown word outside brackets. */
  public boolean isKnown() {
    return known;
  }

  /**
   * By how many half ranks its words make it less clear. A bare "Week" yields to any other
   * duration, a baseline or a unit cost to the next rank, and the rest only in a tie.
   */
  int handicap() {
    if (number >= 0) {
      return 0;
    } else if (ideas.equals(Set.of("unit")) && (singular || unit == DurationUnit.YEAR)) {
      return 20;
    } else if (has("baseline") || isUnitPrice()) {
      return 3;
    }
    return has("original") || !unknownWords.isEmpty() || (has("unit") && unit == null) ? 1 : 0;
  }

  /** Whether its one unknown word is a letter, as in "Cost N". */
  public boolean hasUnknownInitial() {
    return unknownWords.size() == 1 && !known && unknownWords.iterator().next().length() == 1;
  }

  /** Whether both have one word that is not known, as "Time (express)" and "Express cost" do. */
  public boolean sharesLabelWith(ColumnName other) {
    return unknownWords.stream()
        .anyMatch(word -> word.length() > 1 && other.unknownWords.contains(word));
  }

  /** Whether it may be the price of one unit of some quantity. */
  public boolean isUnitPrice() {
    return ideas.contains("unit") && unit == null && has("cost price");
  }

  /** Whether it names a stretch of time, by its unit or as a "period". */
  public boolean isTimed() {
    return unit != null || has("time period");
  }

  Vocabulary.Meaning meaning() {
    return known ? ofKnownWords() : NONE;
  }

  private void read(String word, String previous, boolean aside) {
    boolean afterPer = previous.equals("/") || previous.equals("per");
    boolean mayBeUnit = aside || afterPer || (word.length() > 1 && !word.equals("min"));
    DurationUnit named = mayBeUnit ? DurationUnit.named(word) : null;
    if (named != null) {
      // Person-days are an amount of work, and "min" is mostly a minimum.
      boolean plural = word.matches(".*s|min") || previous.matches("man|person");
      singular = named != DurationUnit.YEAR && !plural;
    }
    DurationUnit each = DurationUnit.ofAdverb(word);
    unit = named != null ? named : each != null ? each : unit;
    Set<String> here = aside ? asides : ideas;
    if (!scaleOf(word).isEmpty()) {
      scale = scaleOf(word);
    } else if (word.length() <= 4 && Character.isDigit(word.charAt(0))) {
      number = Integer.parseInt(word);
    } else if (word.equals("/") || each != null) {
      here.add("per");
    } else if (named != null && afterPer) {
      here.add("unit");
    } else if (!aside && word.matches("[a-h]") && number < 0 && !ideas.isEmpty()) {
      number = word.charAt(0) - 'a' + 1;
    } else if (word.equals("#")) {
      asides.add("number");
    } else if (!Vocabulary.addIdeas(Text.key(word), here)) {
      String money = Currencies.currency(word);
      currency = money != null ? money : currency;
      known &= aside || money != null;
      if (money == null) {
        unknownWords.add(word);
      }
      // "Cost (day shift)" is no rate.
      singular &= money != null;
    }
  }

  private static String scaleOf(String word) {
    return switch (word) {
      case "000", "1000", "k", "thousand", "thousands" -> "k";
      case "m", "million", "millions" -> "m";
      case "%", "percent" -> "%";
      default -> "";
    };
  }

  /** Money beside one time unit is a rate, with or without a "per", and in brackets too. */
  private void noteRate() {
    boolean ofMode = ideas.contains("normal") || ideas.contains("crash");
    if (currency != null && !ideas.contains("price") && (ofMode || (has("per") && unit != null))) {
      ideas.add("cost");
    }
    boolean money = has("cost price rate slope");
    boolean ofOneUnit = unit != null ? singular : has("crash") && has("unit");
    if (money && (ofOneUnit || (has("per") && isTimed()))) {
      ideas.add("per");
    }
  }

  private Vocabulary.Meaning ofKnownWords() {
    Set<String> all = new HashSet<>(ideas);
    all.addAll(asides);
    all.remove("side");
    if (!isTimed() && (has("activity") || !has("cost slope"))) {
      // A slash between two words is an "or", as in "Task/ID", and a cost per activity is a total.
      all.remove("per");
    }
    Vocabulary.Meaning meaning = Vocabulary.meaning(all);
    meaning = meaning != null ? meaning : Vocabulary.meaning(ideas);
    // "Worst case hours" are no end of a cost interval.
    return meaning == null || (meaning.role().isUncertainty() && unit != null && !has("cost"))
        ? NONE
        : meaning;
  }
}
