package dtctp.campaigns.library;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      version = = 1                              | p   | line 1: this is not valid TOML
      version = 2                                | p   | not version 1 of the library
      version = 1; small.p.activities = 4        | p@2 | write p@1
      version = 1; small.p.activities = 4        | q   | name one of the sets small
      version = 1; training.p.activities = 4     | *   | has no '*'
      version = 1; small.p.activities = 4        | *   | not its pinned
      """)
  void aFaultIsNamedBeforeAProjectIsUsed(String recipes, String name, String cause)
      throws IOException {
    Files.writeString(dir.resolve("recipes.toml"), recipes.replace(';', '\n'));
    String message =
        assertThrows(InputException.class, () -> Library.in(dir).select(name).get(0).generate())
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
