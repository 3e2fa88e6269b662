package dtctp.instances.internal.table;

import dtctp.instances.internal.Text;
import dtctp.instances.internal.table.Vocabulary.Meaning;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column, as its name describes it.
 *
 * @param rank how far the name is from the clearest for its role; -1 if the user gave the role
 * @param number the mode's number, as in D2; -1 without one
 * @param factor "k" or "m" if the name says thousands or millions, "%" if percent, else empty
 * @param suspect whether the name, though not understood, speaks of costs, durations or links
 */
public record Column(
    int index,
    String name,
    ColumnRole role,
    int rank,
    int number,
    @Nullable DurationUnit unit,
    @Nullable String currency,
    String factor,
    boolean suspect,
    Set<String> ideas) {
  private static final int LONGEST_NAME = 100;
  private static final Pattern CAMEL = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{M}\\u200c]+|\\d+|[\\p{Sc}()\\[\\]/#%]");
  private static final Pattern GROUPED = Pattern.compile("[,.](?=000)");
  private static final Map<String, String> INITIALS =
      Map.of("d", "duration", "t", "duration", "c", "cost");
  private static final Set<String> WEIGHTY =
      Set.of(
          "cost",
          "duration",
          "before",
          "later",
          "crash",
          "deviation",
          "lag",
          "min",
          "max",
          "low",
          "high",
          "cut");
  private static final Map<String, String> FACTORS =
      Map.of(
          "000",
          "k",
          "1000",
          "k",
          "k",
          "k",
          "thousand",
          "k",
          "thousands",
          "k",
          "m",
          "m",
          "million",
          "m",
          "millions",
          "m",
          "%",
          "%",
          "percent",
          "%");

  static Column of(int index, String cell, Map<String, ColumnRole> chosen) {
    String name = Text.clean(cell);
    String folded =
        name.length() > LONGEST_NAME
            ? ""
            : Text.fold(CAMEL.matcher(name.replace("IDs", "ID")).replaceAll(" "))
                .replace("پیش ", "پیش");
    List<String> words =
        WORD.matcher(GROUPED.matcher(folded).replaceAll(""))
            .results()
            .map(MatchResult::group)
            .toList();
    Set<String> ideas = new HashSet<>();
    Set<String> asides = new HashSet<>();
    DurationUnit unit = null;
    String currency = null;
    String factor = "";
    int number = -1;
    boolean known = true;
    boolean aside = false;
    if (words.size() > 1 && INITIALS.containsKey(words.get(0))) {
      ideas.add(INITIALS.get(words.get(0)));
      words = words.subList(1, words.size());
    }
    for (String word : words) {
      DurationUnit named =
          aside || (word.length() > 1 && !word.equals("min")) ? DurationUnit.named(word) : null;
      unit =
          named != null
              ? named
              : word.equals("daily")
                  ? DurationUnit.DAY
                  : word.equals("weekly") ? DurationUnit.WEEK : unit;
      if ("([)]".contains(word)) {
        aside = "([".contains(word);
      } else if (FACTORS.containsKey(word)) {
        factor = FACTORS.get(word);
      } else if (word.length() <= 4 && Character.isDigit(word.charAt(0))) {
        number = Integer.parseInt(word);
      } else if (!aside
          && word.length() == 1
          && "abcdefgh".contains(word)
          && number < 0
          && !ideas.isEmpty()) {
        number = word.charAt(0) - 'a' + 1;
      } else if (word.equals("/")) {
        (aside ? asides : ideas).add("per");
      } else if (word.equals("#")) {
        asides.add("number");
      } else if (!Vocabulary.addIdeas(Text.key(word), aside ? asides : ideas)) {
        String money = Currencies.currency(word);
        currency = money != null ? money : currency;
        known &= aside || money != null;
      }
    }
    if (currency != null
        && (ideas.contains("normal") || ideas.contains("crash"))
        && !ideas.contains("price")) {
      ideas.add("cost");
    }
    Meaning meaning = known ? meaning(ideas, asides, unit != null) : null;
    ColumnRole given =
        chosen.getOrDefault(Integer.toString(index + 1), chosen.get(Text.fold(name)));
    if (given != null) {
      meaning = new Meaning(given, -1);
    }
    return meaning == null
        ? new Column(
            index,
            name,
            ColumnRole.IGNORE,
            0,
            number,
            unit,
            currency,
            factor,
            !Collections.disjoint(ideas, WEIGHTY),
            ideas)
        : new Column(
            index,
            name,
            meaning.role(),
            meaning.rank(),
            number,
            unit,
            currency,
            factor,
            false,
            ideas);
  }

  /** What stands in brackets counts where it makes sense, as in "Cost (crash)". */
  private static @Nullable Meaning meaning(Set<String> ideas, Set<String> asides, boolean timed) {
    Set<String> all = new HashSet<>(ideas);
    all.addAll(asides);
    if (!timed && !all.contains("cost") && !all.contains("slope")) {
      // A slash between two words is an "or", as in "Task/ID".
      all.remove("per");
    }
    Meaning whole = Vocabulary.meaning(all);
    return whole != null ? whole : Vocabulary.meaning(ideas);
  }

  public boolean speaksOf(String idea) {
    return ideas.contains(idea);
  }

  public Column as(ColumnRole other, int otherRank) {
    return new Column(
        index,
        name,
        other,
        otherRank,
        number,
        unit,
        currency,
        factor,
        other == ColumnRole.IGNORE,
        ideas);
  }

  @Override
  public String toString() {
    return name.isEmpty() ? "column " + (index + 1) : Text.shown(name);
  }
}
