package dtctp.schedules;

import dtctp.core.ScheduledActivity;
import dtctp.core.io.Decimals;
import dtctp.core.io.Phrases;
import dtctp.instances.outline.RawTask;
import dtctp.instances.outline.Standing;
import dtctp.instances.planner.EarliestTimes;
import java.math.BigDecimal;
import java.time.LocalDate;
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
    FileCalendars calendars,
    Set<String> startMilestones) {
  void warn(Consumer<String> warnings) {
    if (storedFinish().filter(this::isNotOurs).isPresent()) {
      warnings.accept(
          "the recomputed finish, %s, differs from the file's own, %s; dtctp inspect shows where"
              .formatted(ownText(), storedText(storedFinish().orElseThrow())));
    }
    List<String> moved = moved();
    if (!moved.isEmpty()) {
      warnings.accept(
          "the recomputed start differs from the file's own for %s, and a plan shows the recomputed one (%s)"
              .formatted(Phrases.count(moved.size(), "task"), Phrases.some(moved)));
    }
  }

  String finishes() {
    return ownText() + "; the file has " + storedFinish().map(this::storedText).orElse("none");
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
      if (start != null
          && TaskReader.differ(
              calendars.work(
                  start, EarliestTimes.calendarOf(times.get(j).activity(), calendars.main)),
              EarliestTimes.ownStart(times.get(j)))) {
        ids.add(task.id());
      }
    }
    return ids;
  }

  private boolean isNotOurs(BigDecimal stored) {
    return TaskReader.differ(calendars.work(stored, calendars.main), finish())
        || (calendars.several
            && !storedDay(stored)
                .equals(EarliestTimes.lastDay(calendars.main, finish(), times, startMilestones)));
  }

  private String ownText() {
    return EarliestTimes.text(calendars.main, finish(), times, startMilestones);
  }

  private String storedText(BigDecimal stored) {
    return Decimals.text(calendars.work(stored, calendars.main))
        + storedDay(stored).map(date -> " (" + date + ")").orElse("");
  }

  private Optional<LocalDate> storedDay(BigDecimal stored) {
    return EarliestTimes.lastDay(
        calendars.time, stored, calendars.several ? List.of() : times, startMilestones);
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
