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
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  /** Why starts differ, judged by the tasks that differ though their predecessors agree. */
  List<String> reasons() {
    Set<String> moved = Set.copyOf(moved());
    Map<Boolean, List<String>> first =
        IntStream.range(0, tasks.size())
            .boxed()
            .filter(
                j ->
                    moved.contains(tasks.get(j).id())
                        && Collections.disjoint(times.get(j).activity().predecessors(), moved))
            .collect(
                Collectors.partitioningBy(
                    j ->
                        storedStart(j).orElseThrow().compareTo(EarliestTimes.ownStart(times.get(j)))
                            > 0,
                    Collectors.mapping(j -> tasks.get(j).id(), Collectors.toList())));
    List<String> reasons = new ArrayList<>();
    first.forEach(
        (later, ids) -> {
          if (!ids.isEmpty()) {
            reasons.add(
                (later
                        ? "the file has %s later than links and dates ask, as resource levelling or what is not modelled would leave it"
                        : "the file has %s earlier than links and dates allow, as when it was not scheduled after its last change")
                    .formatted(Phrases.some(ids)));
          }
        });
    return reasons;
  }

  Stream<Standing> standings() {
    return tasks.stream().filter(task -> !task.isInactive()).map(RawTask::standing);
  }

  private List<String> moved() {
    return IntStream.range(0, tasks.size())
        .filter(
            j ->
                storedStart(j)
                    .filter(start -> TaskReader.differ(start, EarliestTimes.ownStart(times.get(j))))
                    .isPresent())
        .mapToObj(j -> tasks.get(j).id())
        .toList();
  }

  /** On the task's own calendar. */
  private Optional<BigDecimal> storedStart(int j) {
    return Optional.ofNullable(tasks.get(j).isInactive() ? null : tasks.get(j).standing().resume())
        .map(
            start ->
                calendars.work(
                    start, EarliestTimes.calendarOf(times.get(j).activity(), calendars.main)));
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
