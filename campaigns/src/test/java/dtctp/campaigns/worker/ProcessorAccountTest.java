package dtctp.campaigns.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.campaigns.store.Interference;
import dtctp.campaigns.store.Tasks;
import dtctp.campaigns.worker.ProcessorAccount.Interval;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProcessorAccountTest {
  /**
   * A phase is "count x seconds/cpu/queued", with T after it if a process is stopped. The worker is
   * busy only if the solver is its own.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "computes,                    1, false, 30x.2/.2/0,               NONE",
    "sleeps,                      1, false, 30x.2/0/0,                NONE",
    "sleeps on a busy machine,    1, false, 30x.22/.001/.01,          NONE",
    "queues behind itself,        1, false, 30x.2/.2/1.4,             NONE",
    "does so and then sleeps,     1, false, 5x.2/.2/1.4 25x.2/0/0,    NONE",
    "uses one of four cores,      4, false, 30x.2/.2/0,               NONE",
    "stops one of two children,   1, false, 30x.2/.2/0T,              NONE",
    "is very short,               1, true,  2x.2/.01/.19,             NONE",
    "is a little crowded,         1, true,  30x.2/.17/.03,            NONE",
    "shares its core,             1, false, 30x.2/.1/.1,              STARVED",
    "shares one of four cores,    4, false, 30x.2/.1/.1,              STARVED",
    "has one core for two,        2, true,  30x.2/.2/.2,              STARVED",
    "loses its core unseen,       1, true,  30x.2/.1/0,               STARVED",
    "hardly runs with its worker, 1, true,  3x2/.02/1.98,             STARVED",
    "is stopped alone,            1, false, 8x.2/.2/0 22x.2/0/0T,     SUSPENDED",
    "is stopped with its worker,  1, false, 7x.2/0/0 1x4.6/0/0,       SUSPENDED",
    "is stopped in its worker,    1, true,  7x.2/.2/0 1x4.6/.1/0,     SUSPENDED",
    "pauses to collect garbage,   1, true,  7x.2/.2/0 1x4.6/4.6/0,    NONE",
    "is stopped for a moment,     1, true,  300x.2/.2/0 1x1/0/0,      NONE"
  })
  void aRunThat(String what, int threads, boolean own, String phases, Interference expected) {
    ProcessorAccount account = new ProcessorAccount(threads, own);
    double total = 0;
    for (String phase : phases.split(" ", -1)) {
      String[] parts = phase.split("[x/T]", -1);
      double seconds = Double.parseDouble(parts[1]);
      double cpu = Double.parseDouble(parts[2]);
      double queued = Double.parseDouble(parts[3]);
      for (int count = Integer.parseInt(parts[0]); count > 0; count--) {
        account.add(
            new Interval(seconds, cpu, queued, own ? cpu + queued : 0, phase.endsWith("T")));
        total += seconds;
      }
    }
    assertEquals(expected, Tasks.measured(total, account.total()).interference());
  }
}
