package dtctp.instances.internal.table;

import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Ids;
import dtctp.instances.reading.SizeLimits;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds the cells of a row in which spaces stand for some tabs or for all. */
record Spacing(HeaderLine start) {
  /** Quoted text, or words that commas join into a list. */
  private static final Pattern CELL =
      Pattern.compile("(?U)\"[^\"]*+\"|\\S++(?:(?<=[,;])\\s\\S++)*+");

  /** The first reading that fits the header; the row itself if it fits or none does. */
  TableRow restore(TableRow row, Consumer<String> warnings) {
    Header header = start.header();
    List<String> cells = row.cells();
    if (cells.size() >= header.columns().size() || fits(row)) {
      return row;
    }
    List<List<String>> readings = new ArrayList<>();
    if (cells.size() == 1) {
      readings.add(isAligned() ? under(words(cells.get(0))) : singlySpaced(words(cells.get(0))));
    }
    List<String> split = new ArrayList<>();
    for (String cell : cells) {
      boolean links =
          cells.size() > 1
              && header.links().stream().anyMatch(column -> column.index() == split.size());
      // "2 3" may be two links, or a link and a duration: that is for the user to say.
      if (cell.isBlank() || (links && !cell.contains(",") && !cell.strip().contains("  "))) {
        split.add(cell);
      } else {
        words(cell).forEach(word -> split.add(unquoted(word)));
      }
    }

    readings.add(split);
    for (List<String> reading : readings) {
      TableRow restored = new TableRow(row.line(), reading);
      boolean whole =
          cells.size() == 1
              && reading.size() == header.columns().size()
              && reading.stream().anyMatch(Text::hasDigit);
      boolean timed = Text.hasDigit(header.cell(restored, ColumnRole.DURATION));
      if ((timed && fits(restored))
          || (whole && (header.costs().isEmpty() || !header.has(ColumnRole.DURATION)))) {
        if (cells.size() > 1 || start.separator() == '\t') {
          warnings.accept("line %s: spaces were read as a tab".formatted(row.line()));
        }
        return restored;
      }
    }
    return row;
  }

  /** For each name, the words of the line above that stand over it. */
  static List<String> over(List<MatchResult> names, List<MatchResult> above) {
    List<String> cells = new ArrayList<>();
    for (MatchResult name : names.subList(0, Math.min(names.size(), SizeLimits.COLUMNS))) {
      Optional<MatchResult> word = above.stream().filter(one -> overlap(one, name)).findFirst();
      cells.add(word.map(MatchResult::group).orElse(""));
    }
    return cells;
  }

  /** Whether a row has whole pairs of a duration and a cost where they belong, and nothing over. */
  private boolean fits(TableRow row) {
    List<Column> durations = start.header().all(ColumnRole.DURATION);
    List<Column> costs = start.header().costs();
    boolean any = false;
    for (int k = 0; k < (costs.isEmpty() ? 1 : costs.size()) && k < durations.size(); k++) {
      String duration = row.text(durations.get(k));
      boolean given = !Ids.meansNothing(duration);
      boolean free = costs.isEmpty() || (k == 0 && duration.equals("0"));
      if ((!free && given != row.gives(costs.get(k)))
          || (duration.contains(" ") && duration.matches("[\\d ]+"))) {
        return false;
      }
      any |= given;
    }
    return any
        && row.cells().stream().skip(start.header().columns().size()).allMatch(String::isBlank);
  }

  private boolean isAligned() {
    List<MatchResult> names = start.names();
    return IntStream.range(1, names.size())
        .anyMatch(k -> names.get(k).start() > names.get(k - 1).end() + 1);
  }

  /** Puts each word in the column whose name it stands under; no cells if that is unclear. */
  private List<String> under(List<MatchResult> words) {
    List<MatchResult> names = start.names();
    List<String> cells = new ArrayList<>(Collections.nCopies(names.size(), ""));
    int column = 0;
    int end = -2;
    for (MatchResult word : words) {
      int next = column;
      while (next < names.size() && names.get(next).end() <= word.start()) {
        next++;
      }
      if (next < names.size() && overlap(word, names.get(next))) {
        column = next;
      } else if (word.start() != end + 1) {
        return List.of();
      }
      cells.set(column, (cells.get(column) + " " + unquoted(word)).strip());
      end = word.end();
    }
    return cells;
  }

  /** Takes each further space between two words for an empty cell. */
  private static List<String> singlySpaced(List<MatchResult> words) {
    List<String> cells = new ArrayList<>();
    int end = -1;
    for (MatchResult word : words) {
      cells.addAll(Collections.nCopies(Math.max(0, word.start() - end - 1), ""));
      cells.add(unquoted(word));
      end = word.end();
    }
    return cells;
  }

  private static List<MatchResult> words(String text) {
    return CELL.matcher(text).results().limit(SizeLimits.COLUMNS + 1).toList();
  }

  private static boolean overlap(MatchResult a, MatchResult b) {
    return a.start() < b.end() && b.start() < a.end();
  }

  private static String unquoted(MatchResult word) {
    String text = word.group();
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1)
        : text;
  }
}
