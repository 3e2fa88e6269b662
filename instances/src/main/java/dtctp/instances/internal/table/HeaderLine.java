package dtctp.instances.internal.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import dtctp.core.InputException;
import dtctp.instances.internal.table.HeaderReader.Likeness;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DecodedText;
import dtctp.instances.reading.ReadSettings;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The header of a text file. The separator is the one under which a line reads as column names.
 *
 * @param line the one that starts at the offset: the header, or else the first row
 * @param offset the number of characters before it
 * @param names where each name stands in the line, if spaces separate them
 */
record HeaderLine(Header header, int line, int offset, char separator, List<MatchResult> names) {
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
    OtherFormats.refuse(OtherFormats.TEXT, head);
    List<MatchResult> top = LINE.matcher(head).results().limit(Table.HEADER_ROWS).toList();
    Lines lines = new Lines(head, top, new HeaderReader(settings.columns()));
    HeaderLine best = null;
    Likeness most = Likeness.NONE;
    Optional<String> stated = settings.separator().map(String::valueOf);
    // Prose has spaces too, so they are the last resort.
    for (String marks : stated.map(List::of).orElse(List.of(SEPARATORS, " "))) {
      for (int k = 0; k < lines.all.size(); k++) {
        for (HeaderLine reading : lines.readings(k, marks, stated.isPresent())) {
          if (reading.header.isWhole()) {
            return lines.finished(reading);
          }
          Likeness its = HeaderReader.likeness(reading.header, lines.below(k, reading.separator));
          if (Likeness.ORDER.compare(its, most) > 0) {
            best = reading;
            most = its;
          }
        }
      }
    }
    if (most.neededKinds() < 3) {
      OtherFormats.refuse(OtherFormats.LIKELY, head);
    }
    if (best == null) {
      throw new InputException(
          "has no table in its first %s lines; start with the line activity,predecessors,duration,cost, or see --separator and --encoding"
              .formatted(Table.HEADER_ROWS));
    }
    return lines.finished(best);
  }

  /** The first lines of a file, each of which can be cut into names in several ways. */
  private record Lines(String head, List<MatchResult> all, HeaderReader reader) {
    private static final int LOOKED_BELOW = 20;

    List<HeaderLine> readings(int k, String separators, boolean stated) {
      List<HeaderLine> readings = new ArrayList<>();

      for (int s = 0; s < separators.length(); s++) {
        char separator = separators.charAt(s);
        if (separator == ' ' && (stated || !isDelimited(k))) {
          HeaderLine phrases = spaced(k, PHRASE);
          HeaderLine words = spaced(k, NAME);
          if (!lostTabs(phrases.header, k)) {
            readings.add(phrases);
          }
          int width = words.names.size();
          if (2 * words.header.all(ColumnRole.IGNORE).size() <= width
              || (phrases.names.size() == 1 && mostWordsBelow(k) == width)) {
            readings.add(words);
          }
        } else if (separator != ' ' && line(k).indexOf(separator) >= 0) {
          Header header = reader.read(cells(line(k - 1), separator), record(k, separator));
          if (separator != '\t' || !lostTabs(header, k)) {
            readings.add(new HeaderLine(header, k + 1, all.get(k).start(), separator, List.of()));
          }
        }
      }
      return readings;
    }

    private int mostWordsBelow(int k) {
      return below(k, ' ').mapToInt(row -> row.filled().size()).max().orElse(0);
    }

    private HeaderLine spaced(int k, Pattern name) {
      List<MatchResult> names = name.matcher(line(k)).results().toList();
      List<String> above = Spacing.over(names, PHRASE.matcher(line(k - 1)).results().toList());
      TableRow row = new TableRow(k + 1, names.stream().map(MatchResult::group).toList());
      return new HeaderLine(reader.read(above, row), k + 1, all.get(k).start(), ' ', names);
    }

    HeaderLine finished(HeaderLine found) {
      HeaderLine at = refined(found);
      return new HeaderLine(reader.stated(at.header), at.line, at.offset, at.separator, at.names);
    }

    /** The header with the line below it, where that holds the other half of its names. */
    private HeaderLine refined(HeaderLine upper) {
      int k = upper.header.line();
      if (k == all.size()) {
        return upper;
      } else if (upper.separator != ' ') {
        Header both = reader.refined(upper.header, record(k, upper.separator));
        return both.line() == k
            ? upper
            : new HeaderLine(both, k + 1, all.get(k).start(), upper.separator, List.of());
      }
      return readings(k, " ", true).stream()
          .filter(lower -> HeaderReader.splitsTimes(lower.header, upper.header))
          .findFirst()
          .orElse(upper);
    }

    /** The next lines, cut without regard to quotes. */
    Stream<TableRow> below(int k, char separator) {
      String mark = separator == ' ' ? "\\s+" : Pattern.quote(String.valueOf(separator));
      return IntStream.rangeClosed(k + 1, k + LOOKED_BELOW)
          .mapToObj(next -> new TableRow(next + 1, List.of(line(next).split(mark, -1))));
    }

    /** Whether a separator cuts this line and one below it, so that spaces only part words. */
    private boolean isDelimited(int k) {
      for (int s = 0; s < SEPARATORS.length(); s++) {
        char separator = SEPARATORS.charAt(s);
        List<String> names = line(k).indexOf(separator) < 0 ? List.of() : cells(line(k), separator);
        if (names.size() >= 3 && below(k, separator).anyMatch(row -> row.cells().size() >= 3)) {
          return separator != '\t'
              || !lostTabs(reader.read(List.of(), new TableRow(k + 1, names)), k);
        }
      }
      return false;
    }

    /** Whether spaces stand for some of the tabs, as in "D1 C1", so that the names would shift. */
    private boolean lostTabs(Header header, int k) {
      List<Column> phrases = header.open(column -> column.name().contains(" "));
      Predicate<TableRow> fits =
          row ->
              row.cells().size() == header.columns().size()
                  && phrases.stream().noneMatch(column -> row.text(column).contains(" "));
      if (phrases.isEmpty() || below(k, '\t').filter(row -> !row.isBlank()).allMatch(fits)) {
        return false;
      }
      List<String> words = NAME.matcher(line(k)).results().map(MatchResult::group).toList();
      Header spaced = reader.read(List.of(), new TableRow(k + 1, words));
      if (spaced.has(ColumnRole.IGNORE)) {
        return !header.isWhole()
            && below(k, '\t').anyMatch(row -> !row.cell(words.size() - 1).isBlank());
      }
      int modes = Math.max(1, header.all(ColumnRole.DURATION).size());
      return spaced.all(ColumnRole.DURATION).size() > modes
          || (spaced.isWhole() && !header.isWhole());
    }

    private String line(int k) {
      return k < 0 || k >= all.size() ? "" : all.get(k).group(1);
    }

    /** A quoted name may run over several lines. */
    private TableRow record(int k, char separator) {
      int end = all.get(Math.min(k + 40, all.size() - 1)).end();
      return new TableRow(k + 1, cells(head.substring(all.get(k).start(), end), separator));
    }

    private static List<String> cells(String text, char separator) {
      try {
        var records = DelimitedTable.records(new StringReader(text), separator).iterator();
        return records.hasNext() ? records.next().getFields() : List.of();
      } catch (CsvParseException e) {
        return List.of();
      }
    }
  }
}
