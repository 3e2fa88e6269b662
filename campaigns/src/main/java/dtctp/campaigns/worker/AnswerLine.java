package dtctp.campaigns.worker;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import dtctp.campaigns.store.Json;
import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one line of an outside solver says. Each part is null if the line lacks it.
 *
 * @param batch the choices of modes that it wants evaluated
 * @param deadline at which it wants them evaluated, on a curve
 * @param refusal why the solver does not serve this problem
 */
record AnswerLine(
    @Nullable List<List<Integer>> batch,
    @Nullable BigDecimal deadline,
    @Nullable List<Integer> modes,
    @Nullable BigDecimal bound,
    @Nullable String refusal) {
  private static final AnswerLine NOTHING = new AnswerLine(null, null, null, null, null);

  /** Python writes a bound that is not yet known as {@code -Infinity}. */
  private static final ObjectReader READER =
      Json.MAPPER
          .reader()
          .with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .without(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private static final Pattern MODES = Pattern.compile("\"modes\"\\s*:|\"evaluate\"\\s*:\\s*\\[");

  /** From here on, MIP solvers mean infinity. */
  private static final double INFINITE_BOUND = 1e20;

  private static final int MOST_DECIMALS = 30;

  /**
   * @param text starts with a brace
   * @param whole whether it had a line end, which it lacks if the solver died in mid-line
   * @throws InputException if it gives modes in another form than lists of whole numbers
   */
  static AnswerLine parse(String text, boolean whole) {
    List<List<Integer>> plain = PlainRequest.read(text);
    if (plain != null) {
      return new AnswerLine(plain, null, null, null, null);
    }
    try (JsonParser json = READER.createParser(text)) {
      AnswerLine line = read(json);
      require(json.nextToken() == null, json);
      return line;
    } catch (IOException | NumberFormatException e) {
      if (whole && MODES.matcher(text).find()) {
        throw new InputException(
            "this line is not of the form {\"modes\": [1, 3, 2]} or {\"evaluate\": [[1, 3, 2]]}: %.200s"
                .formatted(text),
            e);
      }
      return NOTHING;
    }
  }

  /** Token by token, since the tree of a long batch might not fit the memory. */
  private static AnswerLine read(JsonParser json) throws IOException {
    List<List<Integer>> batch = null;
    List<Integer> modes = null;
    BigDecimal bound = null;
    BigDecimal deadline = null;
    String refusal = null;
    json.nextToken();
    for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
      boolean isList = json.nextToken() == JsonToken.START_ARRAY;
      if (field.equals("evaluate") && isList) {
        batch = batch(json);
      } else if (field.equals("modes")) {
        require(isList, json);
        json.nextToken();
        modes = modes(json);
      } else if (field.equals("bound")) {
        bound = finite(READER.readTree(json));
      } else if (field.equals("deadline")) {
        deadline = finite(READER.readTree(json));
      } else if (field.equals("unsupported")) {
        refusal = READER.<JsonNode>readTree(json).textValue();
      } else {
        json.skipChildren();
      }
    }
    return new AnswerLine(batch, deadline, modes, bound, refusal);
  }

  /** A list of choices, or one without the outer brackets. Null for fractions, as in a log. */
  private static @Nullable List<List<Integer>> batch(JsonParser json) throws IOException {
    if (json.nextToken().isNumeric() && json.getDoubleValue() % 1 != 0) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        json.skipChildren();
      }
      return null;
    }
    if (json.currentToken().isNumeric()) {
      return List.of(modes(json));
    }
    List<List<Integer>> batch = new ArrayList<>();
    for (; !json.hasToken(JsonToken.END_ARRAY); json.nextToken()) {
      require(json.hasToken(JsonToken.START_ARRAY), json);
      json.nextToken();
      batch.add(modes(json));
    }
    return batch;
  }

  /** From the first number of a list to its end. */
  private static List<Integer> modes(JsonParser json) throws IOException {
    List<Integer> modes = new ArrayList<>();
    for (; !json.hasToken(JsonToken.END_ARRAY); json.nextToken()) {
      if (json.hasToken(JsonToken.VALUE_NUMBER_INT)) {
        modes.add(json.getIntValue());
      } else {
        double mode = json.getDoubleValue();
        require(mode == (int) mode, json);
        modes.add((int) mode);
      }
    }
    return modes;
  }

  private static @Nullable BigDecimal finite(JsonNode number) {
    double rough = number.isNumber() ? number.doubleValue() : Double.NaN;
    if (Double.isNaN(rough) || Math.abs(rough) >= INFINITE_BOUND) {
      return null;
    }
    BigDecimal exact = number.decimalValue();
    return Decimals.normal(exact.scale() > MOST_DECIMALS ? BigDecimal.valueOf(rough) : exact);
  }

  private static void require(boolean expected, JsonParser json) throws IOException {
    if (!expected) {
      throw new IOException("unexpected " + json.currentToken());
    }
  }
}
