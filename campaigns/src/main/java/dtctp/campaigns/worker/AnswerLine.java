package dtctp.campaigns.worker;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.node.MissingNode;
import dtctp.campaigns.store.Json;
import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one line of an outside solver says. Each part is null if the line lacks it.
 *
 * @param refusal why the solver does not serve this problem
 */
record AnswerLine(
    @Nullable List<Integer> modes, @Nullable BigDecimal bound, @Nullable String refusal) {
  /** Python writes a bound that is not yet known as {@code -Infinity}. */
  private static final ObjectReader READER =
      Json.MAPPER.reader().with(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS);

  private static final Pattern MODES = Pattern.compile("\"modes\"\\s*:");

  /** From here on, MIP solvers mean infinity. */
  private static final double INFINITE_BOUND = 1e20;

  private static final int MOST_DECIMALS = 30;

  /**
   * @param whole whether it had a line end, which it lacks if the solver died in mid-line
   * @throws InputException if it gives modes in another form than a list of whole numbers
   */
  static AnswerLine parse(String text, boolean whole) {
    JsonNode json;
    try {
      json = READER.readTree(text);
    } catch (JsonProcessingException | NumberFormatException e) {
      if (whole && MODES.matcher(text).find()) {
        throw malformed(text);
      }
      json = MissingNode.getInstance();
    }
    return new AnswerLine(
        json.has("modes") ? modes(json.path("modes"), text) : null,
        bound(json.path("bound")),
        json.path("unsupported").textValue());
  }

  private static List<Integer> modes(JsonNode list, String text) {
    List<Integer> modes = new ArrayList<>();
    for (JsonNode mode : list) {
      if (!list.isArray() || !mode.canConvertToInt() || !mode.canConvertToExactIntegral()) {
        throw malformed(text);
      }
      modes.add(mode.intValue());
    }
    return modes;
  }

  private static @Nullable BigDecimal bound(JsonNode number) {
    double rough = number.isNumber() ? number.doubleValue() : Double.NaN;
    if (Double.isNaN(rough) || Math.abs(rough) >= INFINITE_BOUND) {
      return null;
    }
    BigDecimal exact = number.decimalValue();
    return Decimals.normal(exact.scale() > MOST_DECIMALS ? BigDecimal.valueOf(rough) : exact);
  }

  private static InputException malformed(String text) {
    return new InputException(
        "this line is not of the form {\"modes\": [1, 3, 2]}: %.200s".formatted(text));
  }
}
