package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads a file's table, and gives each fault its place. Where a number such as 1,300 suits either
 * decimal mark, it reads the table under both, and keeps the one reading that makes sense.
 *
 * @param odd whether a result has a mode that looks mistyped
 */
@SuppressWarnings("ArrayRecordComponent") // The bytes only pass through, and are never compared.
record FileAttempts<T>(String name, byte[] bytes, TableReader<T> reader, Predicate<T> odd) {
  /** Makes something of an open table. */
  interface TableReader<T> {
    T read(Table table, ReadSettings settings, Warnings warnings);
  }

  T read(ReadSettings settings) {
    Warnings warnings = new Warnings(name);
    try {
      return attempt(settings, warnings);
    } catch (InputException e) {
      FileFault fault = FileFault.at(name, e);
      if (fault.getCause() instanceof DecimalMark.UndecidedException) {
        return underOneMark(settings, fault);
      }
      throw warnings.explain(fault);
    } catch (OutOfMemoryError e) {
      // All that was read is garbage by now. One huge cell of a workbook gets here within the
      // limits.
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
          "was read with a decimal %s, since its numbers make no sense otherwise".formatted(mark));
      try {
        results.add(attempt(settings.with("decimal", mark), warnings));
      } catch (InputException e) {
        // A fault that both marks share is the one to mend first.
        if (!faults.add(String.valueOf(e.getMessage()))) {
          throw FileFault.at(name, e);
        }
      }
    }
    List<T> sensible =
        results.size() == 1 ? results : results.stream().filter(odd.negate()).toList();
    if (sensible.size() != 1) {
      throw undecided;
    }
    return sensible.get(0);
  }

  private T attempt(ReadSettings settings, Warnings warnings) {
    return reader.read(Table.open(name, bytes, settings, warnings), settings, warnings);
  }
}
