package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.Ids;
import dtctp.instances.internal.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a cell of links against the file's ids, which may themselves hold spaces and commas. */
final class LinkLists {
  private static final int MOST_WORDS_IN_ID = 30;
  private static final Pattern WORD = Pattern.compile("[^ ,;|/&،؛、，；]+");
  private static final Pattern QUOTED =
      Pattern.compile("\\G[\\s,;]*+(?:\"((?:[^\"]++|\"\")*+)\"|([^\\s,;\"]++))[\\s,;]*+");
  private static final Pattern BRACKETED = Pattern.compile("[\\[({](.*)[])}]");
  private static final Pattern NO_LINK = Pattern.compile("(?i)0|0[.,]0+|start|begin|end|finish");

  private final IdIndex ids;
  private final Consumer<String> warnings;
  private final int mostWords;
  private final boolean allLetters;

  /** NA beside activities N and A is "no link", unless the file also runs letters together. */
  private String spelledNothing = "";

  private boolean runTogether;

  LinkLists(Map<String, Draft> drafts, Consumer<String> warnings) {
    this.ids = new IdIndex(drafts);
    this.warnings = warnings;
    this.mostWords =
        drafts.keySet().stream()
            .mapToInt(id -> (int) WORD.matcher(id).results().limit(MOST_WORDS_IN_ID).count())
            .max()
            .orElse(1);
    this.allLetters =
        drafts.keySet().stream()
            .allMatch(id -> id.length() == 1 && Character.isLetter(id.charAt(0)));
  }

  /** The ids in a cell. {@code subject} starts the message about one that is unknown. */
  List<String> read(String cell, String subject) {
    List<String> found = cell.contains("\"") ? quoted(cell) : null;
    String text = Text.clean(cell);
    String whole = ids.exact(cell);
    if (found == null && whole != null && mostWords <= 1) {
      found = List.of(whole);
    }
    // N/A is no list, even where there are activities N and A.
    if (found == null && !text.equalsIgnoreCase("n/a")) {
      found = split(text, ids::exact);
    }
    if (found != null) {
      return found;
    } else if (whole != null) {
      return List.of(whole);
    } else if (Ids.meansNothing(text)) {
      spelledNothing = letters(text) != null ? text : spelledNothing;
      requireOneReading(spelledNothing, runTogether && !spelledNothing.isEmpty());
      return List.of();
    }
    return leniently(text, subject);
  }

  private List<String> leniently(String text, String subject) {
    Matcher bracketed = BRACKETED.matcher(text);
    String plain =
        LinkKinds.withoutPlainMarks(
            bracketed.matches() ? bracketed.group(1).replaceAll("['\"]", "") : text);
    List<String> found = split(plain, ids::loose);
    List<String> letters = letters(text);
    if (letters != null) {
      // Beside activities F and S, BFS is three of them or a link from B.
      requireOneReading(text, found != null || (text.length() > 2 && text.endsWith("SF")));
      runTogether = true;
      requireOneReading(spelledNothing, !spelledNothing.isEmpty());
      return letters;
    } else if (found != null) {
      if (split(plain, ids::exact) == null) {
        warnings.accept(
            "some links match their activity only when case, script or leading zeros are ignored");
      }
      return found;
    } else if (NO_LINK.matcher(Text.fold(text)).matches()) {
      warnings.accept("%s is no activity and was read as no link".formatted(Text.shown(text)));
      return List.of();
    }
    LinkKinds.requirePlain(plain);
    String unknown = plain;
    for (String piece : plain.split(mostWords > 1 ? "[,;]" : "[,; ]", -1)) {
      if (split(piece.strip(), ids::loose) == null && !piece.isBlank()) {
        unknown = piece;
        break;
      }
    }
    throw new InputException(
        "%s %s; add that activity or correct the id".formatted(subject, Text.shown(unknown)));
  }

  private @Nullable List<String> quoted(String cell) {
    List<String> found = new ArrayList<>();
    int end = 0;
    for (Matcher item = QUOTED.matcher(cell); item.find(); end = item.end()) {
      String id =
          ids.verbatim(item.group(1) != null ? item.group(1).replace("\"\"", "\"") : item.group(2));
      if (id == null) {
        return null;
      }
      found.add(id);
    }
    return end == cell.length() ? found : null;
  }

  /** Cuts the words into runs that are ids. Null if no way works; refused if two do. */
  private @Nullable List<String> split(String text, Function<String, @Nullable String> lookUp) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    int[] ways = new int[words.size() + 1];
    int[] from = new int[ways.length];
    @Nullable String[] last = new String[ways.length];
    ways[0] = 1;
    for (int end = 1; end < ways.length; end++) {
      for (int start = Math.max(0, end - Math.max(1, mostWords)); start < end; start++) {
        String id =
            ways[start] == 0
                ? null
                : lookUp.apply(text.substring(words.get(start).start(), words.get(end - 1).end()));
        if (id != null) {
          ways[end] = Math.min(2, ways[end] + ways[start]);
          from[end] = start;
          last[end] = id;
        }
      }
      if (ways[end] == 0
          && end > 1
          && end < words.size()
          && words.get(end - 1).group().equalsIgnoreCase("and")) {
        ways[end] = ways[end - 1];
        from[end] = end - 1;
      }
    }
    if (words.isEmpty() || ways[words.size()] == 0) {
      return null;
    }
    requireOneReading(text, ways[words.size()] > 1);
    List<String> found = new ArrayList<>();
    for (int end = words.size(); end > 0; end = from[end]) {
      if (last[end] != null) {
        found.add(last[end]);
      }
    }
    Collections.reverse(found);
    return found;
  }

  /** BC as B and C, where every id is one letter. */
  private @Nullable List<String> letters(String text) {
    if (!allLetters || text.isEmpty() || text.chars().distinct().count() < text.length()) {
      return null;
    }
    List<String> letters = text.chars().mapToObj(Character::toString).toList();
    return letters.stream().allMatch(letter -> ids.verbatim(letter) != null) ? letters : null;
  }

  private static void requireOneReading(String text, boolean several) {
    if (several) {
      throw new InputException(
          "the links %s can be read in more than one way with this file's ids; put each id in double quotes, or leave the cell empty for none"
              .formatted(Text.shown(text)));
    }
  }
}
