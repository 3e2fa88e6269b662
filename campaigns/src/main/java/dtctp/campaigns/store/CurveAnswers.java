package dtctp.campaigns.store;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dtctp.core.Status;
import dtctp.core.curve.DeadlineAnswer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Answers at some deadlines of a curve, in rising order. In JSON, modes that repeat those of the
 * answer before are left empty.
 */
public record CurveAnswers(List<DeadlineAnswer> answers) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static CurveAnswers read(List<DeadlineAnswer> stored) {
    List<DeadlineAnswer> answers = new ArrayList<>();
    List<Integer> modes = List.of();
    for (DeadlineAnswer answer : stored) {
      modes = answer.objective() != null && answer.modes().isEmpty() ? modes : answer.modes();
      answers.add(with(answer, modes));
    }
    return new CurveAnswers(answers);
  }

  @JsonValue
  List<DeadlineAnswer> json() {
    return IntStream.range(0, answers.size())
        .mapToObj(
            k ->
                k > 0 && answers.get(k).modes().equals(answers.get(k - 1).modes())
                    ? with(answers.get(k), List.of())
                    : answers.get(k))
        .toList();
  }

  /** Optimal only if no deadline is left open. */
  public Status status() {
    Set<Status> all = answers.stream().map(DeadlineAnswer::status).collect(Collectors.toSet());
    boolean planned = all.contains(Status.OPTIMAL) || all.contains(Status.FEASIBLE);
    if (all.contains(Status.UNKNOWN) || all.contains(Status.FEASIBLE)) {
      return planned ? Status.FEASIBLE : Status.UNKNOWN;
    }
    return planned ? Status.OPTIMAL : Status.INFEASIBLE;
  }

  private static DeadlineAnswer with(DeadlineAnswer answer, List<Integer> modes) {
    return new DeadlineAnswer(
        answer.deadline(),
        answer.status(),
        answer.objective(),
        answer.bound(),
        answer.makespan(),
        modes);
  }
}
