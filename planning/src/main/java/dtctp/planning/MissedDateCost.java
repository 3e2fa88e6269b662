package dtctp.planning;

import dtctp.core.Activity;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.Status;
import dtctp.core.io.Decimals;
import dtctp.instances.planner.MissedDate;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Finds what a plan pays to recover the dates that its schedule already misses. */
public final class MissedDateCost {
  /** The part of the time limit that is kept for the solve without those dates. */
  private static final double SHARE = 0.25;

  private MissedDateCost() {}

  /** The answer, and beside it the one for the same deadline without those dates. */
  public static Answer solve(List<MissedDate> missed, Session session, Supplier<Answer> solving) {
    Map<String, BigDecimal> dates =
        missed.stream()
            .filter(MissedDate::binding)
            .collect(Collectors.toMap(date -> date.activity().id(), MissedDate::date));
    if (dates.isEmpty()) {
      return solving.get();
    }
    Answer answer = session.keeping(SHARE, solving);

    session.onProgress((problem, progress) -> {});
    List<Activity> freed =
        answer.problem().project().activities().stream()
            .map(
                one ->
                    one.finishBy().equals(Optional.ofNullable(dates.get(one.id())))
                        ? one.withFinishBy(null)
                        : one)
            .toList();
    Search search = session.search(answer.problem().project(Project.of(freed)), session.limits, 1);
    Optional.ofNullable(answer.solution()).ifPresent(plan -> search.offer(plan.modes()));
    return answer.beside(session.answer(search));
  }

  /** What those dates do, to follow a subject in the plural; empty if that is not known. */
  public static Optional<String> words(Answer answer) {
    Answer relaxed = answer.withoutMissedDates();
    BigDecimal least = relaxed == null ? null : relaxed.objective();
    if (relaxed == null || least == null) {
      return Optional.empty();
    }
    BigDecimal objective = answer.objective();
    boolean proven = answer.status() == Status.OPTIMAL && relaxed.status() == Status.OPTIMAL;
    String effect =
        objective == null
            ? "may be in the way"
            : (proven ? "cost " : "cost about ") + Wording.money(objective.subtract(least));
    return Optional.of(
        "%s; with --missed-dates ignore, %s costs %s"
            .formatted(
                effect,
                answer.budget() == null
                    ? "the plan"
                    : "a plan for the deadline " + Decimals.text(relaxed.problem().deadline()),
                Wording.money(least)));
  }
}
