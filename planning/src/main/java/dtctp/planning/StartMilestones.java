package dtctp.planning;

import dtctp.core.Activity;
import dtctp.core.Problem;
import dtctp.core.Project;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * An evening and the next morning are one working time. A start milestone takes the morning, so it
 * misses a deadline that is that evening's date, and has to come at an earlier time.
 */
public final class StartMilestones {
  private StartMilestones() {}

  /** Gives a latest finish to those of these milestones that no work follows. */
  public static Problem beforeDeadline(Problem problem, Set<String> ids) {
    Set<String> last = new HashSet<>(ids);
    List<Activity> all = problem.project().activities();
    all.stream()
        .filter(one -> one.modes().stream().allMatch(mode -> mode.duration().signum() > 0))
        .flatMap(one -> one.links().stream())
        .filter(link -> !link.type().toFinish() && link.lag().signum() >= 0)
        .forEach(link -> last.remove(link.predecessor()));
    if (last.isEmpty()) {
      return problem;
    }
    int decimals = Deadlines.decimals(problem.project());
    BigDecimal latest =
        problem
            .deadline()
            .setScale(decimals, RoundingMode.CEILING)
            .subtract(BigDecimal.ONE.movePointLeft(decimals))
            .max(BigDecimal.ZERO);
    return problem.project(
        Project.of(
            all.stream()
                .map(
                    one ->
                        last.contains(one.id())
                            ? one.withFinishBy(one.finishBy().orElse(latest).min(latest))
                            : one)
                .toList()));
  }
}
