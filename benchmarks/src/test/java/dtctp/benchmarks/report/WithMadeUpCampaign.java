package dtctp.benchmarks.report;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty result folder. */
abstract class WithMadeUpCampaign {
  MadeUp campaign;

  @BeforeEach
  void start(@TempDir Path dir) {
    campaign = new MadeUp(dir);
  }
}
