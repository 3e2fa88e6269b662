package dtctp.core.question;

import static java.util.Objects.requireNonNull;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of a project: a value for each {@link Term}. Immutable. Two questions are equal if
 * their {@linkplain #key keys} are.
 */
public final class Question implements Comparable<Question> {
  public static final Question UNSET = new Question(term -> term.unset);

  private final Map<Term, Object> values = new EnumMap<>(Term.class);
  private final int format;
  private final List<@Nullable Object> key = new ArrayList<>();

  private Question(Function<Term, Object> value) {
    Term.ALL.forEach(term -> values.put(term, value.apply(term)));
    this.format = formatOf(this::get);
    int begun = 1;
    for (Term term : Term.ALL) {
      if (term.format <= format) {
        if (term.format > begun) {
          begun = term.format;
          key.add(term.column());
        }
        key.add(get(term));
      }
    }
  }

  /**
   * The question that {@link #json} stated. It may lack the terms of a format that it does not use,
   * and those for which {@link #get} is null.
   *
   * @throws InputException if a value is missing or does not suit its term
   */
  public static Question read(Function<Term, @Nullable Object> json) {
    int format = formatOf(json);
    Predicate<Term> stated = term -> term.format <= format && json.apply(term) != null;
    Question read =
        new Question(term -> stated.test(term) ? term.checked(json.apply(term)) : term.unset);
    for (Term term : Term.ALL) {
      if (term.format <= format && !stated.test(term) && read.get(term) != null) {
        throw term.unsuited();
      }
    }
    return read;
  }

  private static int formatOf(Function<Term, @Nullable Object> values) {
    int format = 1;
    for (Term term : Term.ALL) {
      Object value = term.format > format ? values.apply(term) : null;
      if (value != null && !term.checked(value).equals(term.unset)) {
        format = term.format;
      }
    }
    return format;
  }

  /**
   * The same question with another value of one term.
   *
   * @throws InputException if the value does not suit the term
   */
  public Question with(Term term, Object value) {
    return new Question(
        other -> other == term ? term.checked(requireNonNull(value)) : valueOf(other));
  }

  private Object valueOf(Term term) {
    return requireNonNull(values.get(term));
  }

  /** As tables and files show it. A due date that costs nothing changes nothing, and is null. */
  public @Nullable Object get(Term term) {
    return term == Term.DUE && !hasDueDateCost() ? null : valueOf(term);
  }

  /** The value of a term that is a time or a rate, as it was set. */
  public BigDecimal amount(Term term) {
    return (BigDecimal) valueOf(term);
  }

  public CostModel model() {
    return (CostModel) valueOf(Term.MODEL);
  }

  public BigDecimal deadline() {
    return amount(Term.DEADLINE);
  }

  public int gamma() {
    return (Integer) valueOf(Term.GAMMA);
  }

  public boolean hasDueDateCost() {
    return amount(Term.PENALTY).signum() > 0 || amount(Term.BONUS).signum() > 0;
  }

  /** In one spelling: with gamma 0 every model is the nominal one, whose gamma is 0. */
  public Question canonical() {
    boolean nominal = model() == CostModel.NOMINAL;
    return nominal == (gamma() == 0)
        ? this
        : with(Term.MODEL, CostModel.NOMINAL).with(Term.GAMMA, 0);
  }

  /** The earliest format of the stored files that can state it. */
  public int format() {
    return format;
  }

  /**
   * The values that identify it. The terms of a later format come only if it needs that format, so
   * a new term changes no stored key.
   */
  public List<@Nullable Object> key() {
    return Collections.unmodifiableList(key);
  }

  /** Each term of this format under its column, as text, a number or null. */
  public Map<String, @Nullable Object> json(int format) {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    for (Term term : Term.ALL) {
      if (term.format <= format) {
        json.put(term.column(), term == Term.MODEL ? model().toString() : get(term));
      }
    }
    return json;
  }

  /** By each term in turn, but the model last, so that the models of one question stay together. */
  @Override
  public int compareTo(Question other) {
    for (Term term : Term.DEADLINE.onwards()) {
      int order = number(term).compareTo(other.number(term));
      if (order != 0) {
        return order;
      }
    }
    return model().compareTo(other.model());
  }

  private BigDecimal number(Term term) {
    return new BigDecimal(Objects.requireNonNullElse(get(term), term.unset).toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Question question && key.equals(question.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode();
  }

  @Override
  public String toString() {
    return json(format).toString();
  }
}
