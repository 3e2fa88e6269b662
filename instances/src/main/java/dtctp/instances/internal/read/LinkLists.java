package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.LinkType;
import dtctp.instances.internal.read.WrittenLink.Lag;
import dtctp.instances.reading.Ids;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a cell of links against the file's ids, which may themselves hold spaces and commas. */
final class LinkLists {
  private static final int MOST_WORDS_IN_ID = 30;
  private static final int LONGEST_TYPED_LINK = 500;
  private static final Pattern WORD = Pattern.compile("[^ ,;|/&،؛、，；]+");
  private static final Pattern QUOTED =
      Pattern.compile(
          "\\G[\\s,;]*+(?:\"((?:[^\"]++|\"\")*+)\"(?:(FS|SS|FF|SF)([-+]\\d+(?:\\.\\d+)?)?(?![^\\s,;]))?|([^\\s,;\"]++))[\\s,;]*+");
  private static final Pattern BRACKETED = Pattern.compile("[\\[({](.*)[])}]");
  private static final Pattern NO_LINK = Pattern.compile("(?i)0|0[.,]0+|start|begin|end|finish");

  private final IdIndex ids;
  private final boolean decimalComma;
  private final Consumer<String> warnings;
  private final int mostWords;
  private final boolean allLetters;

  /** NA beside activities N and A is "no link", unless the file also runs letters together. */
  private String spelledNothing = "";

  private boolean runTogether;

  /** For trying what a column holds. */
  LinkLists(Collection<String> ids) {
    this(ids, false, warning -> {});
  }

  LinkLists(Collection<String> ids, boolean decimalComma, Consumer<String> warnings) {
    this.ids = new IdIndex(ids);
    this.decimalComma = decimalComma;
    this.warnings = warnings;
    this.mostWords =
        ids.stream()
            .mapToInt(id -> (int) WORD.matcher(id).results().limit(MOST_WORDS_IN_ID).count())
            .reduce(1, Math::max);
    this.allLetters =
        ids.stream().allMatch(id -> id.length() == 1 && Character.isLetter(id.charAt(0)));
  }

  /** The links in a cell. Null if it names something that is no activity; see {@link #unknown}. */
  @Nullable List<WrittenLink> read(String cell) {
    List<WrittenLink> found = cell.contains("\"") ? quoted(cell) : null;
    String text = Text.clean(cell);
    String whole = ids.exact(cell);
    if (found == null && whole != null && mostWords <= 1) {
      found = List.of(new WrittenLink(whole));
    }
    // N/A is no list, even where there are activities N and A.
    if (found == null && !text.equalsIgnoreCase("n/a")) {
      found = split(text, ids::exact, false);
    }
    if (found != null) {
      return found;
    } else if (whole != null) {
      return List.of(new WrittenLink(whole));
    } else if (Ids.meansNothing(text)) {
      spelledNothing = letters(text) != null ? text : spelledNothing;
      requireOneReading(spelledNothing, runTogether && !spelledNothing.isEmpty());
      return List.of();
    }
    return leniently(text);
  }

  @Nullable List<WrittenLink> read(String cell, @Nullable List<WrittenLink> ifAmbiguous) {
    try {
      return read(cell);
    } catch (InputException twoReadings) {
      return ifAmbiguous;
    }
  }

  /** The first part of a cell that is no link. */
  String unknown(String cell) {
    String text = unbracketed(Text.clean(cell));
    return Arrays.stream(text.split(mostWords > 1 ? "[,;]" : "[,;]|(?<![-+]) (?![-+])", -1))
        .filter(piece -> !piece.isBlank() && split(piece.strip(), ids::loose, true) == null)
        .findFirst()
        .orElse(text);
  }

  private @Nullable List<WrittenLink> leniently(String text) {
    String list = unbracketed(text);
    List<WrittenLink> exact = split(list, ids::exact, true);
    List<WrittenLink> found = exact != null ? exact : split(list, ids::loose, true);
    List<WrittenLink> letters = letters(text);
    if (letters != null) {
      // Beside activities F and S, BFS is three of them or a link from B.
      requireOneReading(text, found != null);
      runTogether = true;
      requireOneReading(spelledNothing, !spelledNothing.isEmpty());
      return letters;
    } else if (found != null && exact == null) {
      warnings.accept(
          "some links match their activity only when case, script or leading zeros are ignored");
    } else if (found == null && NO_LINK.matcher(Text.fold(text)).matches()) {
      warnings.accept("%s is no activity and was read as no link".formatted(Text.shown(text)));
      return List.of();
    }
    return found;
  }

  private static String unbracketed(String text) {
    Matcher bracketed = BRACKETED.matcher(text);
    return bracketed.matches() ? bracketed.group(1).replaceAll("['\"]", "") : text;
  }

  private @Nullable List<WrittenLink> quoted(String cell) {
    List<WrittenLink> found = new ArrayList<>();
    int end = 0;
    for (Matcher item = QUOTED.matcher(cell); item.find(); end = item.end()) {
      WrittenLink link;
      if (item.group(1) == null) {
        link = link(item.group(4), ids::verbatim, true);
      } else {
        String id = ids.verbatim(item.group(1).replace("\"\"", "\""));
        LinkType type = item.group(2) == null ? null : LinkType.valueOf(item.group(2));
        Lag lag = new Lag(new BigDecimal(Objects.toString(item.group(3), "0")), "");
        link = id == null ? null : new WrittenLink(id, type, lag);
      }
      if (link == null) {
        return null;
      }
      found.add(link);
    }
    return end == cell.length() ? found : null;
  }

  /** Cuts the words into runs that are links. Null if no way works; refused if two do. */
  private @Nullable List<WrittenLink> split(
      String text, Function<String, @Nullable String> lookUp, boolean typed) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    int longest = mostWords + (typed ? LinkNotation.MOST_WORDS : 0);
    int[] ways = new int[words.size() + 1];
    int[] from = new int[ways.length];
    @Nullable WrittenLink[] last = new WrittenLink[ways.length];
    ways[0] = 1;
    for (int end = 1; end < ways.length; end++) {
      for (int start = Math.max(0, end - longest); start < end; start++) {
        String run = text.substring(words.get(start).start(), words.get(end - 1).end());
        WrittenLink link = ways[start] == 0 ? null : link(run, lookUp, typed);
        if (link != null) {
          ways[end] = Math.min(2, ways[end] + ways[start]);
          from[end] = start;
          last[end] = link;
        }
      }
      boolean inner = end > 1 && end < words.size();
      if (ways[end] == 0 && inner && words.get(end - 1).group().equalsIgnoreCase("and")) {
        ways[end] = ways[end - 1];
        from[end] = end - 1;
      }
    }
    if (words.isEmpty() || ways[words.size()] == 0) {
      return null;
    }
    requireOneReading(text, ways[words.size()] > 1);
    List<WrittenLink> found = new ArrayList<>();
    for (int end = words.size(); end > 0; end = from[end]) {
      if (last[end] != null) {
        found.add(last[end]);
      }
    }
    Collections.reverse(found);
    return found;
  }

  private @Nullable WrittenLink link(
      String text, Function<String, @Nullable String> lookUp, boolean typed) {
    String id = lookUp.apply(text);
    if (id != null) {
      return new WrittenLink(id);
    }
    return typed && text.length() <= LONGEST_TYPED_LINK
        ? LinkNotation.read(text, lookUp, decimalComma)
        : null;
  }

  /** BC as B and C, where every id is one letter. */
  private @Nullable List<WrittenLink> letters(String text) {
    if (!allLetters || text.isEmpty() || text.chars().distinct().count() < text.length()) {
      return null;
    }
    List<String> letters = text.chars().mapToObj(Character::toString).toList();
    return letters.stream().allMatch(letter -> ids.verbatim(letter) != null)
        ? letters.stream().map(WrittenLink::new).toList()
        : null;
  }

  private static void requireOneReading(String text, boolean several) {
    if (several) {
      throw new InputException(
          "the links %s can be read in more than one way with this file's ids; put each id in double quotes, or leave the cell empty for none"
              .formatted(Text.shown(text)));
    }
  }
}
