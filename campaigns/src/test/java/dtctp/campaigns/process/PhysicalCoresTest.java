package dtctp.campaigns.process;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhysicalCoresTest {
  /** The machine has four cores, and processor n + 4 is the second thread of core n. */
  @ParameterizedTest
  @CsvSource({"0-7, 4", "0-3, 4", "'0,4', 1", "'1-2,5-7', 3", "0-255, 4", "9, 0"})
  void hyperthreadsOfOneCoreCountOnce(String allowed, int cores, @TempDir Path system)
      throws IOException {
    for (int cpu = 0; cpu < 8; cpu++) {
      Path topology = Files.createDirectories(system.resolve("cpu" + cpu + "/topology"));
      Files.writeString(topology.resolve("thread_siblings_list"), cpu % 4 + "," + (cpu % 4 + 4));
    }
    String status =
        "Cpus_allowed:\tff\nCpus_allowed_list:\t" + allowed + "\nMems_allowed_list:\t0\n";
    assertEquals(cores, PhysicalCores.onLinux(status, system).orElse(0));
  }
}
