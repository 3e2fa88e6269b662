package dtctp.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Copies stored samples, so that no test changes one, and reads the tables made from them. */
final class SampleFiles {
  private SampleFiles() {}

  /** Returns the copy, which lies in the folder under the sample's name. */
  static Path copy(Path sample, Path folder) throws IOException {
    Path copy = folder.resolve(sample.getFileName());
    try (Stream<Path> files = Files.walk(sample)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(sample.relativize(file)));
      }
    }
    return copy;
  }

  static List<Map<String, String>> rows(Path table) throws IOException {
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(table)) {
      return csv.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
    }
  }
}
