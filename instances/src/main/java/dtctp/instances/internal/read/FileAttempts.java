package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Reads a file's table, and explains each fault. Where a number such as 1,300 suits either decimal
 * mark, it reads the table under both, and keeps the one reading that makes sense.
 *
 * @param odd whether a result has a mode that looks mistyped
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes only pass through, and are never compared.
record FileAttempts<T>(
    String name, byte[] bytes, boolean isNetwork, Function<Attempt, T> reader, Predicate<T> odd) {
  T read(ReadSettings settings) {
    try {
      return attempt(settings, new Warnings(name));
    } catch (FileFault e) {
      if (e.getCause() instanceof DecimalMark.UndecidedException) {
        return underOneMark(settings, e);
      }
      throw e;
    } catch (OutOfMemoryError e) {
      // All that was read is garbage by now. One huge cell of a workbook gets this far.
      throw new FileFault(
          name,
          "is too large for Java's memory limit; make it smaller, or raise the limit with -Xmx");
    }
  }

  private T underOneMark(ReadSettings settings, FileFault undecided) {
    List<T> results = new ArrayList<>();
    Set<String> faults = new HashSet<>();
    for (String mark : List.of("point", "comma")) {
      Warnings warnings = new Warnings(name);
      warnings.accept(
          "was read with a decimal " + mark + ", since its numbers make no sense otherwise");
      try {
        results.add(attempt(settings.with("decimal", mark), warnings));
      } catch (FileFault e) {
        // A fault that both marks share is the one to mend first.
        if (!faults.add(String.valueOf(e.getMessage()))) {
          throw e;
        }
      }
    }
    results.removeIf(results.size() > 1 ? odd : result -> false);
    if (results.size() != 1) {
      throw undecided;
    }
    return results.get(0);
  }

  private T attempt(ReadSettings settings, Warnings warnings) {
    Attempt attempt = null;
    try {
      Table table = Table.open(name, bytes, settings, warnings);
      table = isNetwork ? TemplateColumns.project(table, bytes, settings, warnings) : table;
      table = CalendarColumns.without(table, isNetwork);
      attempt = Attempt.of(table, settings, warnings);
      attempt.noteAbsentColumns();
      if (isNetwork && RowNumbers.areIds(table.header(), attempt.sample())) {
        warnings.accept("the activities are known by their row numbers, from 1");
        attempt = Attempt.of(RowNumbers.addedTo(table), settings, warnings);
      }
      return reader.apply(attempt);
    } catch (InputException e) {
      FileFault fault = FileFault.at(name, e).followedBy(warnings.notes());
      throw attempt == null ? fault : ColumnLegend.explained(fault, attempt);
    }
  }
}
