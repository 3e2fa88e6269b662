package dtctp.core.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsAndNumbersTest {
  @ParameterizedTest
  @CsvSource({
    "abcdefg, END, abcdefg",
    "abcdefgh, END, abcdef…",
    "abcdefgh, MIDDLE, ab...gh",
    "😀😀😀😀😀😀😀, END, 😀😀😀😀😀😀😀",
    "😀😀cdef😀😀, MIDDLE, 😀😀...😀😀"
  })
  void aLongTextLosesWholeCharacters(String text, Phrases.Cut cut, String shortened) {
    assertEquals(shortened, Phrases.shortened(text, 7, cut));
  }

  @Test
  void namesAndCountsReadAsEnglish() {
    assertEquals("a", Phrases.list(List.of("a")));
    assertEquals("a, b and c", Phrases.list(List.of("a", "b", "c")));
    assertEquals("a b, 2, 3, 4, 5", Phrases.some(List.of("a\nb", "2", "3", "4", "5")));
    assertEquals(
        "1, 2, 3, 4, 5 and 2 more", Phrases.some(List.of("1", "2", "3", "4", "5", "6", "7")));
    assertEquals("1 run, 1,200 runs", Phrases.count(1, "run") + ", " + Phrases.count(1200, "run"));
  }

  @ParameterizedTest
  @CsvSource({"1.500, 1.5", "1e3, 1000", "100.0, 100", "0.000, 0", "-2.50, -2.5"})
  void equalNumbersBecomeEqualObjects(BigDecimal given, BigDecimal normal) {
    assertEquals(normal, Decimals.normal(given));
    assertEquals(normal, Decimals.signedAmount("lag", given));
  }

  @ParameterizedTest
  @CsvSource({
    "999999999999999999, true",
    "1e18, false",
    "1e-18, true",
    "1e-19, false",
    "1.0000000000000000000000, true",
    "99999999999999999.99, true"
  })
  void anAmountHasAtMostEighteenDigitsOnEitherSide(BigDecimal number, boolean fits) {
    assertEquals(fits, Decimals.fits(number));
  }
}
