package dtctp.core.curve;

import dtctp.core.Checker;
import dtctp.core.FalseAnswerException;
import dtctp.core.Problem;
import dtctp.core.Solution;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Holds the answers of a curve against the {@link Checker}. */
public final class CurveChecker {
  private CurveChecker() {}

  /**
   * Takes answers in the order of their deadlines. Where slack plays no part, modes that are on
   * time cost the same at every later deadline, so a repeated plan is priced once.
   *
   * @param parallel whether it may use every core
   * @throws FalseAnswerException if an answer fails the checker or lies below its bound
   */
  public static void verify(Problem question, List<DeadlineAnswer> answers, boolean parallel) {
    boolean repeats = question.isNominal() || !question.model().usesCriticality();
    IntStream all = IntStream.range(0, answers.size());
    (parallel ? all.parallel() : all)
        .mapToObj(
            k ->
                fault(
                    question,
                    answers.get(k),
                    repeats && k > 0 && hasSamePlan(answers.get(k - 1), answers.get(k))))
        .flatMap(Optional::stream)
        .findFirst()
        .ifPresent(
            fault -> {
              throw new FalseAnswerException(fault);
            });
  }

  private static boolean hasSamePlan(DeadlineAnswer one, DeadlineAnswer other) {
    return one.modes().equals(other.modes())
        && same(one.objective(), other.objective())
        && same(one.makespan(), other.makespan());
  }

  private static boolean same(@Nullable BigDecimal one, @Nullable BigDecimal other) {
    return one != null && other != null && one.compareTo(other) == 0;
  }

  private static Optional<String> fault(Problem question, DeadlineAnswer answer, boolean priced) {
    BigDecimal objective = answer.objective();
    BigDecimal bound = answer.bound();
    if (objective == null) {
      return Optional.empty();
    }
    String fault = "";
    if (answer.status() == Status.INFEASIBLE) {
      fault = "called the problem infeasible, but it has a solution of " + objective;
    } else if (bound != null && bound.compareTo(objective) > 0) {
      fault = "gave the bound %s, which is above a solution of %s".formatted(bound, objective);
    } else if (!priced) {
      Solution checked =
          Checker.check(question.deadline(answer.deadline()), answer.modes()).orElse(null);
      if (checked == null) {
        fault = "gave modes that miss the deadline or a date";
      } else if (!same(checked.objective(), objective)
          || !same(checked.makespan(), answer.makespan())) {
        fault =
            "gave its modes the cost %s and the makespan %s, and the checker %s and %s"
                .formatted(objective, answer.makespan(), checked.objective(), checked.makespan());
      }
    }
    return fault.isEmpty()
        ? Optional.empty()
        : Optional.of("at the deadline %s, the solver %s".formatted(answer.deadline(), fault));
  }
}
