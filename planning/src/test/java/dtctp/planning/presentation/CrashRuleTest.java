package dtctp.planning.presentation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dtctp.core.InputException;
import dtctp.core.Mode;
import java.math.BigDecimal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CrashRuleTest {
  @ParameterizedTest
  @CsvSource({
    "20%:10%, 10, 1000, 8 for 1100",
    "20%:10%, 9, 1000, 8 for 1100",
    "20%:10%, 4, 1000, none",
    "20%:10%, 0, 1000, none",
    "20%:10%, 10, 0, none",
    "20%:10%, 4.333333, 0.01, 3.47 for 0.02",
    "20%:10%, 0.002083, 10, none",
    "12.5%:500/day, 16, 0, 14 for 1000"
  })
  void neverCutsMoreThanItSays(String rule, BigDecimal duration, BigDecimal cost, String crash) {
    assertEquals(
        crash,
        CrashRule.parse(rule)
            .crash(new Mode(duration, cost, BigDecimal.ZERO))
            .map(mode -> mode.duration() + " for " + mode.cost())
            .orElse("none"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "20%", "20:10", "20%:10", "100%:10%", "-5%:10%"})
  void anUnclearRuleIsRefused(String rule) {
    assertThrows(InputException.class, () -> CrashRule.parse(rule));
  }
}
