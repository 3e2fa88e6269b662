package dtctp.campaigns.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.InputException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnswerLineTest {
  private static String read(String line) {
    try {
      return String.valueOf(AnswerLine.parse(line, true).batch());
    } catch (InputException e) {
      return "invalid";
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"evaluate": [[1, 12], [2,3]]}              | [[1, 12], [2, 3]]
      {"note": {"a": []}, "evaluate" : [[1.0,2]]} | [[1, 2]]
      {"evaluate": [1, 2]}                        | [[1, 2]]
      {"evaluate": []}                            | []
      {"evaluate": 0.25}                          | null
      {"evaluate": [0.5, 2], "step": 1}           | null
      {"evaluate": [[1.5]]}                       | invalid
      {"evaluate": [["1"]]}                       | invalid
      {"evaluate": [[1], 2]}                      | invalid
      {"evaluate": [[[1]]]}                       | invalid
      {"evaluate": [[4294967297]]}                | invalid
      {"evaluate": [[1]                           | invalid
      """)
  void aRequestIsReadOrRefused(String line, String expected) {
    assertEquals(expected, read(line));
  }

  /** A space after the brace sends the same request through the JSON parser. */
  @Test
  void theQuickReaderAgreesWithTheParserOnDamagedRequests() {
    Random random = new Random(1);
    String marks = "0123456789[],, -.e}";
    int quick = 0;
    for (int round = 0; round < 20_000; round++) {
      StringBuilder value =
          new StringBuilder(round % 2 == 0 ? " [[1, 20], [3, 4]]}" : "[[9999999,2],[3]]}");
      for (int edits = random.nextInt(4); edits > 0; edits--) {
        int at = random.nextInt(value.length());
        int mark = random.nextInt(marks.length());
        value.replace(at, at + random.nextInt(2), marks.substring(mark, mark + random.nextInt(2)));
      }
      assertEquals(
          read("{ \"evaluate\":" + value), read("{\"evaluate\":" + value), value.toString());
      quick += PlainRequest.read("{\"evaluate\":" + value) == null ? 0 : 1;
    }
    assertTrue(quick > 2000, "read quickly: " + quick);
  }
}
