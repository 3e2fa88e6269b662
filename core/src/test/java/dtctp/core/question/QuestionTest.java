package dtctp.core.question;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class QuestionTest {
  private static final Question PLAIN =
      Question.UNSET
          .with(Term.MODEL, CostModel.SLACK)
          .with(Term.DEADLINE, new BigDecimal("70.50"))
          .with(Term.GAMMA, 3);
  private static final Question WITH_DUE_DATE =
      PLAIN.with(Term.DUE, 60).with(Term.PENALTY, 2).with(Term.BONUS, 1);

  /** Stored runs are found by these values, in this order. */
  @Test
  void theTermsOfALaterFormatEnterTheKeyOnlyWhereTheyAreUsed() {
    assertEquals("[slack, 70.5, 3, 0.25, 0]", PLAIN.key().toString());
    assertEquals("[slack, 70.5, 3, 0.25, 0, due, 60, 2, 1]", WITH_DUE_DATE.key().toString());
    assertEquals(List.of(1, 2), List.of(PLAIN.format(), WITH_DUE_DATE.format()));
  }

  @Test
  void aDueDateThatCostsNothingIsNoPartOfTheQuestion() {
    Question idle = PLAIN.with(Term.DUE, 60);
    assertEquals(PLAIN, idle);
    assertEquals(PLAIN.hashCode(), idle.hashCode());
    assertNull(idle.get(Term.DUE));
    assertEquals(WITH_DUE_DATE, idle.with(Term.PENALTY, 2).with(Term.BONUS, 1));
  }

  @ParameterizedTest
  @EnumSource
  void everyTermTellsQuestionsApartOrdersThemAndComesBackFromJson(Term term) {
    Question larger = WITH_DUE_DATE.with(term, term == Term.MODEL ? "hazir1" : 99);
    assertNotEquals(WITH_DUE_DATE, larger);
    assertNotEquals(WITH_DUE_DATE.hashCode(), larger.hashCode());
    assertEquals(term == Term.MODEL ? 1 : -1, Integer.signum(WITH_DUE_DATE.compareTo(larger)));
    assertEquals(larger, Question.read(each -> larger.json(larger.format()).get(each.column())));
    Question alone = PLAIN.with(term, larger.get(term));
    assertEquals(alone, Question.read(each -> alone.json(alone.format()).get(each.column())));
  }

  @Test
  void theModelsOfOneQuestionSortTogether() {
    assertTrue(PLAIN.compareTo(PLAIN.with(Term.MODEL, "hazir1").with(Term.GAMMA, 4)) < 0);
  }

  @Test
  void jsonHasTheTermsOfItsFormat() {
    String first = "{model=slack, deadline=70.5, gamma=3, epsilon=0.25, indirect_cost=0";
    assertEquals(first + "}", PLAIN.toString());
    assertEquals(first + ", due=null, penalty=0, bonus=0}", PLAIN.json(2).toString());
    for (int format = 1; format <= Term.LATEST_FORMAT; format++) {
      Map<String, Object> json = PLAIN.json(format);
      assertEquals(PLAIN, Question.read(term -> json.get(term.column())));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "model, text",
    "deadline, a number",
    "gamma, a whole number",
    "due, a number",
    "penalty, a number"
  })
  void aMissingOrMistypedTermIsNamed(String column, String kind) {
    for (Object value : Arrays.asList(null, true)) {
      Map<String, Object> json = WITH_DUE_DATE.json(2);
      json.put(column, value);
      InputException refusal =
          assertThrows(InputException.class, () -> Question.read(term -> json.get(term.column())));
      assertTrue(refusal.getMessage().startsWith("'%s' must be %s;".formatted(column, kind)));
    }
  }

  @Test
  void withoutDisruptionsEveryModelIsTheNominalOne() {
    Question nominal = PLAIN.with(Term.MODEL, "nominal").with(Term.GAMMA, 0);
    assertEquals(nominal, PLAIN.with(Term.GAMMA, 0).canonical());
    assertEquals(nominal, PLAIN.with(Term.MODEL, "nominal").canonical());
    assertEquals(nominal, nominal.canonical());
    assertEquals(PLAIN, PLAIN.canonical());
  }

  @ParameterizedTest
  @CsvSource({"' 3 ', 3, 3", "100%, 100%, 9", "12.50 %, 12.5%, 1", "0%, 0%, 0"})
  void gammaIsACountOrAShare(String written, String spelt, int ofNine) {
    assertEquals(spelt, Gamma.parse(written).toString());
    assertEquals(ofNine, Gamma.parse(written).of(9));
  }
}
