package dtctp.schedules;

import dtctp.core.ScheduledActivity;
import dtctp.core.io.Phrases;
import dtctp.instances.outline.RawTask;
import dtctp.instances.outline.Standing;
import dtctp.instances.planner.EarliestTimes;
import dtctp.instances.planner.WorkCalendar;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * A schedule's times as the model has them, held against those that its file has stored.
 *
 * @param times one for each task, in their order
 */
record Recomputation(
    List<RawTask> tasks,
    List<ScheduledActivity> times,
    WorkCalendar calendar,
    Set<String> startMilestones) {
  void warn(Consumer<String> warnings) {
    BigDecimal stored = storedFinish().orElse(finish());
    if (TaskReader.differ(stored, finish())) {
      warnings.accept(
          "the recomputed finish, %s, differs from the file's own, %s; dtctp inspect shows where"
              .formatted(withDate(finish()), withDate(stored)));
    }
    List<String> moved = moved();
    if (!moved.isEmpty()) {
      warnings.accept(
          "the recomputed start differs from the file's own for %s, and a plan shows the recomputed one (%s)"
              .formatted(Phrases.count(moved.size(), "task"), Phrases.some(moved)));
    }
  }

  String finishes() {
    return withDate(finish())
        + "; the file has "
        + storedFinish().map(this::withDate).orElse("none");
  }

  String starts() {
    long stored = standings().filter(work -> work.resume() != null).count();
    List<String> moved = moved();
    return "%s of %s agree with the file's own".formatted(stored - moved.size(), stored)
        + (moved.isEmpty() ? "" : "; not those of " + Phrases.some(moved));
  }

  Stream<Standing> standings() {
    return tasks.stream().filter(task -> !task.isInactive()).map(RawTask::standing);
  }

  private List<String> moved() {
    List<String> ids = new ArrayList<>();
    for (int j = 0; j < tasks.size(); j++) {
      RawTask task = tasks.get(j);
      BigDecimal start = task.isInactive() ? null : task.standing().resume();
      if (start != null && TaskReader.differ(start, times.get(j).start())) {
        ids.add(task.id());
      }
    }
    return ids;
  }

  private String withDate(BigDecimal finish) {
    return calendar.text(finish, times, startMilestones);
  }

  private BigDecimal finish() {
    return EarliestTimes.end(times);
  }

  /** A file that was never scheduled has none, though it may have actual dates. */
  private Optional<BigDecimal> storedFinish() {
    return standings().anyMatch(work -> !work.isDone() && work.finish() != null)
        ? standings().map(Standing::finish).filter(Objects::nonNull).max(BigDecimal::compareTo)
        : Optional.empty();
  }
}
