package dtctp.core.question;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One part of a {@link Question}. Keys, files and tables list the terms in this order, so a new one
 * goes last, and in a new format.
 */
public enum Term {
  MODEL(1, "model", CostModel.NOMINAL),
  DEADLINE(1, "deadline", BigDecimal.ZERO),
  GAMMA(1, "gamma", 0),
  EPSILON(1, "epsilon", new BigDecimal("0.25")),
  INDIRECT_COST(1, "indirect cost", BigDecimal.ZERO),
  DUE(2, "due date", BigDecimal.ZERO),
  PENALTY(2, "penalty", BigDecimal.ZERO),
  BONUS(2, "bonus", BigDecimal.ZERO);

  public static final List<Term> ALL = List.of(values());
  public static final int LATEST_FORMAT = ALL.get(ALL.size() - 1).format;

  /** The first format of the stored files that can state it. */
  final int format;

  @SuppressWarnings("ImmutableEnumChecker") // a model or a number
  final Object unset;

  private final String words;
  private final String column = name().toLowerCase(Locale.ROOT);

  Term(int format, String words, Object unset) {
    this.format = format;
    this.words = words;
    this.unset = unset;
  }

  /** This term and those after it. */
  public List<Term> onwards() {
    return ALL.subList(ALL.indexOf(this), ALL.size());
  }

  /** Its name in specs, tables and JSON. */
  public String column() {
    return column;
  }

  /** The value in its one spelling. It may be of the term's own type, or as JSON holds it. */
  Object checked(@Nullable Object value) {
    if (this == MODEL && (value instanceof String || value instanceof CostModel)) {
      return CostModel.named(value.toString());
    } else if (unset instanceof Integer && value instanceof Integer) {
      return value;
    } else if (unset instanceof BigDecimal && value instanceof Number) {
      return Decimals.amount(
          words, value instanceof BigDecimal exact ? exact : new BigDecimal(value.toString()));
    }
    throw unsuited();
  }

  InputException unsuited() {
    String kind = this == MODEL ? "text" : unset instanceof Integer ? "a whole number" : "a number";
    return new InputException("'%s' must be %s; mend or remove the line".formatted(column, kind));
  }
}
