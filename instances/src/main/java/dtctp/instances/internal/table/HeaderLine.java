package dtctp.instances.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import dtctp.core.InputException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The header of a text file. The separator is the one under which a line reads as column names.
 *
 * @param offset the number of characters before it
 * @param names where each name stands in the line, if spaces separate them
 */
record HeaderLine(Header header, int offset, char separator, List<MatchResult> names) {
  private static final int SEARCHED_CHARACTERS = 1 << 17;
  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(?:\r\n?|\n|\\z)");
  private static final Pattern PHRASE = Pattern.compile("(?U)\\S++(?: \\S++)*+");
  private static final Pattern NAME = Pattern.compile("(?U)\"[^\"]*+\"|\\S++(?: \\([^)]*+\\))?");
  private static final Pattern NETWORK =
      Pattern.compile("PRECEDENCE RELATIONS|\\A\\s*\\d+[ \t]+\\d+\\s*\n");

  /** The first line that is a whole header, or else the one that comes nearest. */
  static HeaderLine likeliest(DecodedText text, ReadSettings settings) {
    String head = text.head(SEARCHED_CHARACTERS);
    List<MatchResult> lines = LINE.matcher(head).results().limit(Table.HEADER_ROWS).toList();
    String separators = settings.separator().map(String::valueOf).orElse(",\t;|،؛:");
    Map<String, ColumnRole> chosen = settings.columns();
    HeaderLine best = null;
    // Prose has spaces too, so they are the last resort.
    for (String marks :
        settings.separator().isPresent() ? List.of(separators) : List.of(separators, " ")) {
      for (int k = 0; k < lines.size(); k++) {
        for (HeaderLine reading : readings(head, lines, k, marks, chosen)) {
          if (reading.header.isComplete()) {
            return k + 1 == lines.size()
                ? reading
                : readings(head, lines, k + 1, String.valueOf(reading.separator), chosen).stream()
                    .filter(below -> below.header.refines(reading.header))
                    .findFirst()
                    .orElse(reading);
          }
          best = best == null || reading.header.score() > best.header.score() ? reading : best;
        }
      }
    }
    return nearest(best, head);
  }

  private static HeaderLine nearest(@Nullable HeaderLine best, String head) {
    if (head.isBlank()) {
      throw new InputException("is empty; give a header and a row for each mode");
    } else if (NETWORK.matcher(head).find()) {
      throw new InputException(
          "is a network without costs; give it some with: dtctp generate --network FILE --out PROJECT.csv");
    } else if (head.indexOf(0) >= 0) {
      throw new InputException("is not a text file; save it as CSV or xlsx");
    } else if (best == null || best.header.score() < 2) {
      throw new InputException(
          "has no header in its first %s lines; start with the line activity,predecessors,duration,cost, or see --columns, --separator and --encoding"
              .formatted(Table.HEADER_ROWS));
    }
    return best;
  }

  private static List<HeaderLine> readings(
      String head,
      List<MatchResult> lines,
      int k,
      String separators,
      Map<String, ColumnRole> chosen) {
    List<HeaderLine> readings = new ArrayList<>();
    String line = lines.get(k).group(1);
    String above = k == 0 ? "" : lines.get(k - 1).group(1);
    int offset = lines.get(k).start();
    for (int s = 0; s < separators.length(); s++) {
      char separator = separators.charAt(s);
      if (separator == ' ') {
        for (Pattern pattern : List.of(PHRASE, NAME)) {
          List<MatchResult> names = pattern.matcher(line).results().toList();
          List<String> cells = names.stream().map(MatchResult::group).toList();
          Header header =
              Header.of(
                  k + 1,
                  Spacing.over(names, PHRASE.matcher(above).results().toList()),
                  cells,
                  chosen);
          if (pattern.equals(PHRASE)
              ? !lostTabs(header, line, chosen)
              : 2 * header.all(ColumnRole.IGNORE).size() <= cells.size()) {
            readings.add(new HeaderLine(header, offset, separator, names));
          }
        }
      } else if (line.indexOf(separator) >= 0) {
        // A quoted name may run over several lines.
        String rest = head.substring(offset, lines.get(Math.min(k + 40, lines.size() - 1)).end());
        Header header = Header.of(k + 1, cells(above, separator), cells(rest, separator), chosen);
        if (separator != '\t' || !lostTabs(header, line, chosen)) {
          readings.add(new HeaderLine(header, offset, separator, List.of()));
        }
      }
    }
    return readings;
  }

  /** Whether spaces stand for some of the tabs, as in "D1 C1", so that the names would shift. */
  private static boolean lostTabs(Header header, String line, Map<String, ColumnRole> chosen) {
    List<String> words = NAME.matcher(line).results().map(MatchResult::group).toList();
    Header spaced = Header.of(header.line(), List.of(), words, chosen);
    return header.all(ColumnRole.IGNORE).stream().anyMatch(column -> column.name().contains(" "))
        && !spaced.has(ColumnRole.IGNORE)
        && spaced.all(ColumnRole.DURATION).size()
            > Math.max(1, header.all(ColumnRole.DURATION).size());
  }

  private static List<String> cells(String text, char separator) {
    try {
      return DelimitedTable.records(new StringReader(text), separator).stream()
          .findFirst()
          .map(record -> record.getFields())
          .orElse(List.of());
    } catch (CsvParseException e) {
      return List.of();
    }
  }
}
