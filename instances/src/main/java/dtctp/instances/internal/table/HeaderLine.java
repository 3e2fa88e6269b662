package dtctp.instances.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import dtctp.core.InputException;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DecodedText;
import dtctp.instances.reading.ReadSettings;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The header of a text file. The separator is the one under which a line reads as column names.
 *
 * @param offset the number of characters before it
 * @param names where each name stands in the line, if spaces separate them
 */
record HeaderLine(Header header, int offset, char separator, List<MatchResult> names) {
  private static final int SEARCHED_CHARACTERS = 1 << 17;
  private static final String SEPARATORS = ",\t;|،؛:";
  private static final Pattern LINE = Pattern.compile("([^\r\n]*+)(?:\r\n?|\n|\\z)");
  private static final Pattern PHRASE = Pattern.compile("(?U)\\S++(?: \\S++)*+");
  private static final Pattern NAME =
      Pattern.compile("(?Ui)\"[^\"]*+\"|\\S++(?: (?:per|/) \\S++)?(?: \\([^)]*+\\))?");

  /** The first line that is a whole header, or else the one that is most like a header. */
  static HeaderLine likeliest(DecodedText text, ReadSettings settings) {
    String head = text.head(SEARCHED_CHARACTERS);
    if (head.isBlank()) {
      throw new InputException("is empty; give a header and a row for each mode");
    }
    if (!Character.isLowerCase(head.charAt(0))) {
      OtherFormats.refuseText(head);
    }
    Lines lines =
        new Lines(
            head,
            LINE.matcher(head).results().limit(Table.HEADER_ROWS).toList(),
            settings.columns());
    HeaderLine best = null;
    int merit = 0;
    // Prose has spaces too, so they are the last resort.
    for (String marks :
        settings
            .separator()
            .map(mark -> List.of(mark.toString()))
            .orElse(List.of(SEPARATORS, " "))) {
      for (int k = 0; k < lines.all.size(); k++) {
        for (HeaderLine reading : lines.readings(k, marks, settings.separator().isPresent())) {
          if (reading.header.isWhole()) {
            return lines.refined(reading);
          }
          int its = reading.header.merit(lines.below(k, reading.separator));
          best = its > merit ? reading : best;
          merit = Math.max(merit, its);
        }
      }
    }
    OtherFormats.refuseLikely(head);
    if (best == null) {
      throw new InputException(
          "has no header in its first %s lines; start with the line activity,predecessors,duration,cost, or see --columns, --separator and --encoding"
              .formatted(Table.HEADER_ROWS));
    }
    return lines.refined(best);
  }

  /** The first lines of a file, each of which can be cut into names in several ways. */
  private record Lines(String head, List<MatchResult> all, Map<String, ColumnRole> chosen) {
    private static final int LOOKED_BELOW = 20;

    List<HeaderLine> readings(int k, String separators, boolean stated) {
      List<HeaderLine> readings = new ArrayList<>();
      int offset = all.get(k).start();
      for (int s = 0; s < separators.length(); s++) {
        char separator = separators.charAt(s);
        if (separator == ' ' && (stated || !isDelimited(k))) {
          for (Pattern pattern : List.of(PHRASE, NAME)) {
            List<MatchResult> names = pattern.matcher(line(k)).results().toList();
            List<String> above =
                Spacing.over(names, PHRASE.matcher(line(k - 1)).results().toList());
            Header header =
                Header.of(k + 1, above, names.stream().map(MatchResult::group).toList(), chosen);
            if (pattern.equals(PHRASE)
                ? !lostTabs(header, k)
                : 2 * header.all(ColumnRole.IGNORE).size() <= names.size()) {
              readings.add(new HeaderLine(header, offset, separator, names));
            }
          }
        } else if (separator != ' ' && line(k).indexOf(separator) >= 0) {
          Header header =
              Header.of(k + 1, cells(line(k - 1), separator), record(k, separator), chosen);
          if (separator != '\t' || !lostTabs(header, k)) {
            readings.add(new HeaderLine(header, offset, separator, List.of()));
          }
        }
      }
      return readings;
    }

    /** The header with the line below it, where that holds the other half of its names. */
    HeaderLine refined(HeaderLine upper) {
      int k = upper.header.line();
      if (k == all.size()) {
        return upper;
      } else if (upper.separator != ' ') {
        Header both = upper.header.refinedBy(k + 1, record(k, upper.separator), chosen);
        return both.line() == k
            ? upper
            : new HeaderLine(both, all.get(k).start(), upper.separator, List.of());
      }
      return readings(k, " ", true).stream()
          .filter(lower -> lower.header.splitsTimesOf(upper.header))
          .findFirst()
          .orElse(upper);
    }

    /** The next lines, cut without regard to quotes. */
    Stream<List<String>> below(int k, char separator) {
      String mark = separator == ' ' ? "\\s+" : Pattern.quote(String.valueOf(separator));
      return IntStream.rangeClosed(k + 1, k + LOOKED_BELOW)
          .mapToObj(this::line)
          .map(line -> List.of(line.split(mark, -1)));
    }

    /** Whether a separator cuts this line and one below it, so that spaces only part words. */
    private boolean isDelimited(int k) {
      for (int s = 0; s < SEPARATORS.length(); s++) {
        char separator = SEPARATORS.charAt(s);
        List<String> names = line(k).indexOf(separator) < 0 ? List.of() : cells(line(k), separator);
        if (names.size() >= 3 && below(k, separator).anyMatch(cells -> cells.size() >= 3)) {
          return separator != '\t' || !lostTabs(Header.of(k + 1, List.of(), names, chosen), k);
        }
      }
      return false;
    }

    /** Whether spaces stand for some of the tabs, as in "D1 C1", so that the names would shift. */
    private boolean lostTabs(Header header, int k) {
      if (header.all(ColumnRole.IGNORE).stream().noneMatch(column -> column.name().contains(" "))) {
        return false;
      }
      List<String> words = NAME.matcher(line(k)).results().map(MatchResult::group).toList();
      Header spaced = Header.of(header.line(), List.of(), words, chosen);
      return spaced.has(ColumnRole.IGNORE)
          ? !header.isWhole()
              && below(k, '\t')
                  .anyMatch(
                      cells ->
                          cells.size() >= words.size() && !cells.get(words.size() - 1).isBlank())
          : spaced.all(ColumnRole.DURATION).size()
                  > Math.max(1, header.all(ColumnRole.DURATION).size())
              || (spaced.isWhole() && !header.isWhole());
    }

    private String line(int k) {
      return k < 0 || k >= all.size() ? "" : all.get(k).group(1);
    }

    /** A quoted name may run over several lines. */
    private List<String> record(int k, char separator) {
      return cells(
          head.substring(all.get(k).start(), all.get(Math.min(k + 40, all.size() - 1)).end()),
          separator);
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
}
