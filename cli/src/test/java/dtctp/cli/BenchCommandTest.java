package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
  @Test
  void timesEveryTaskAtTwoSizes(@TempDir Path folder) throws IOException {
    Cli cli = Cli.run("bench", "--quick", "--out", folder);
    assertEquals(0, cli.status(), cli.err());
    List<String[]> rows =
        Files.readAllLines(folder.resolve("bench.csv")).stream()
            .skip(1)
            .map(row -> row.split(",", -1))
            .toList();
    assertEquals(
        Set.of("building", "evaluation", "solve", "sweep"),
        rows.stream().map(row -> row[0]).collect(Collectors.toSet()));
    assertEquals(20, rows.size());
    for (int k = 0; k < rows.size(); k += 2) {
      double growth = Double.parseDouble(rows.get(k + 1)[3]) / Double.parseDouble(rows.get(k)[3]);
      assertEquals(growth, Double.parseDouble(rows.get(k + 1)[6]), 0.06 + 0.05 * growth);
    }
    assertTrue(cli.out().contains("memetic"), cli.out());
  }
}
