package dtctp.planning;

import dtctp.core.Activity;
import dtctp.core.Problem;
import dtctp.core.Project;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashSet;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * An evening and the next morning are one working time. A start milestone takes the morning, so it
 * misses a deadline that is that evening's date, and has to come at an earlier time.
 */
public final class StartMilestones {
  private StartMilestones() {}

  /** Those of these milestones that no work follows. */
  public static Set<String> last(Project project, Set<String> ids) {
    Set<String> last = new HashSet<>(ids);
    project.activities().stream()
        .filter(one -> one.modes().stream().allMatch(mode -> mode.duration().signum() > 0))
        .flatMap(one -> one.links().stream())
        .filter(link -> !link.type().toFinish() && link.lag().signum() >= 0)
        .forEach(link -> last.remove(link.predecessor()));
    return last;
  }

  /**
   * Whether every plan ends with one of them after a whole day, and so one date later than its
   * work.
   */
  public static boolean alwaysEnd(Project project, Set<String> ids) {
    Set<String> followed = new HashSet<>(ids);
    project.activities().stream()
        .flatMap(one -> one.links().stream())
        .filter(link -> link.type().fromFinish() && link.lag().signum() >= 0)
        .forEach(link -> followed.add(link.predecessor()));
    return Deadlines.decimals(project) == 0 && followed.size() == project.size();
  }

  /** Gives a latest finish to those that no work follows. */
  public static Problem beforeDeadline(Problem problem, Set<String> ids) {
    Set<String> last = last(problem.project(), ids);
    if (last.isEmpty()) {
      return problem;
    }
    BigDecimal latest = before(problem.deadline(), problem.project());
    UnaryOperator<Activity> dated =
        one -> last.contains(one.id()) ? ContractDates.noLaterThan(one, latest) : one;
    return problem.project(Project.of(problem.project().activities().stream().map(dated).toList()));
  }

  /** The last time before this one at which anything in the project can happen. */
  public static BigDecimal before(BigDecimal time, Project project) {
    int decimals = Deadlines.decimals(project);
    return time.setScale(decimals, RoundingMode.CEILING)
        .subtract(BigDecimal.ONE.movePointLeft(decimals))
        .max(BigDecimal.ZERO);
  }
}
