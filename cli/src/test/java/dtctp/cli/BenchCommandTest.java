package dtctp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchCommandTest {
  @Test
  void aHeldLockIsExplainedWithoutAStackTrace(@TempDir Path folder) throws Exception {
    try (FileChannel lock = FileChannel.open(folder.resolve("jmh.lock"), CREATE, WRITE)) {
      lock.lock();
      Process bench =
          Cli.process(List.of("-Djava.io.tmpdir=" + folder), "bench", "--quick", "--out", folder)
              .redirectErrorStream(true)
              .start();
      String output = new String(bench.getInputStream().readAllBytes(), UTF_8);
      assertEquals(2, bench.waitFor(), output);
      assertTrue(output.contains("jmh.lock is held") && !output.contains("\tat "), output);
    }
  }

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
