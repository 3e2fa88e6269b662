package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.TypeConversionException;

/** Files and numbers as planners write them, through the command line. */
class FieldFilesTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"470000", "470,000", "$470,000.00", "470 000", "4,70,000", "470_000", "4.7e5"})
  void digitsMayBeGrouped(String text) {
    assertEquals(0, BigDecimal.valueOf(470_000).compareTo(new Decimal().convert(text)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,250", "1,5", "47,00", "1.250,50", "1,000 000"})
  void aCommaThatGroupsNothingIsRefused(String text) {
    assertThrows(TypeConversionException.class, () -> new Decimal().convert(text));
  }

  @Test
  void anArrowTableWithoutNormalCostsIsSolvedForABudget() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("arrows.csv"),
            "Activity,Normal time,Crash time,Crash_Cost_Day\n1-2,4,2,1000\n2-3,2.5,1,600\n");
    Cli result = Cli.run("solve", file, "--budget", "1,400", "--crash-step", "0.5", "--json");
    assertEquals(0, result.status(), result.err());
    // All of 2-3 costs 900, and half a day of 1-2 costs 500.
    assertTrue(result.out().matches("(?s).*\"makespan\" ?: ?4.5\\b.*"), result.out());
    assertTrue(result.err().contains("added cost"), result.err());
  }

  @Test
  void generateTakesSharesOfLinksAndWritesNoFalseWorkbook() throws IOException {
    Path file = folder.resolve("typed.csv");
    assertEquals(
        0,
        Cli.run("generate", "--activities", 20, "--typed", "50%", "--lagged", "50%", "--out", file)
            .status());
    assertTrue(Files.readString(file).matches("(?s).*\\d(SS|FF)[-+]\\d.*"));
    assertEquals(
        2, Cli.run("generate", "--activities", 20, "--out", folder.resolve("a.xlsx")).status());
  }
}
