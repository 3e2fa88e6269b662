package dtctp.schedules;

import static java.util.stream.Collectors.groupingBy;

import dtctp.schedules.FileText.Node;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.mpxj.Duration;
import org.mpxj.Resource;
import org.mpxj.ResourceType;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TimeUnit;
import org.mpxj.mspdi.DatatypeConverter;

/** Makes a plan's changes in an MSPDI file. */
record MicrosoftCopy(RecoveredCopy copy) {
  /** Enough of the schema's order to place a new duration in it. */
  private static final List<String> ORDER =
      List.of(
          ("Duration DurationFormat Work Stop Milestone Summary Critical FixedCost PercentComplete"
                  + " ActualDuration ActualCost ActualWork RegularWork RemainingDuration RemainingCost"
                  + " RemainingWork ConstraintType CalendarUID Notes PredecessorLink ExtendedAttribute Baseline")
              .split(" ", -1));

  void edit() {
    Node project = copy.text.root.all("Project").get(0);
    Map<String, Node> tasks = new HashMap<>();
    rows(project, "Task")
        .collect(groupingBy(row -> row.get("UID")))
        .forEach(
            (id, rows) -> tasks.compute(id, (key, none) -> rows.size() == 1 ? rows.get(0) : null));
    Map<String, List<Node>> assignments =
        rows(project, "Assignment")
            .filter(row -> row.get("ActualFinish").isEmpty())
            .collect(groupingBy(row -> row.get("TaskUID")));
    Set<Task> summaries = new LinkedHashSet<>();
    for (Revision revision : copy.revisions) {
      Node task = RecoveredCopy.find(tasks, revision.task());
      List<Node> totals = new ArrayList<>(List.of(task));
      for (Task above = revision.task().getParentTask();
          above != null;
          above = above.getParentTask()) {
        summaries.add(above);
        Stream.ofNullable(tasks.get(String.valueOf(above.getUniqueID()))).forEach(totals::add);
      }
      double ratio = task(task, revision);
      for (Node assignment : assignments.getOrDefault(task.get("UID"), List.of())) {
        double work = work(assignment, revision, ratio, isBegun(task), totals);
        dates(assignment, revision, ratio, work);
      }
    }
    for (Task summary : summaries) {
      Node row = tasks.get(String.valueOf(summary.getUniqueID()));
      if (row != null && summary.getTaskMode() != TaskMode.MANUALLY_SCHEDULED) {
        summary(row, summary);
      }
    }
    copy.finish(copy.project.getChildTasks()).ifPresent(date -> project.set("FinishDate", date));
  }

  private static Stream<Node> rows(Node project, String name) {
    return project.all(name + "s").stream().flatMap(list -> list.all(name).stream());
  }

  /** Returns by how much the work that remains is stretched. */
  private double task(Node task, Revision revision) {
    boolean begun = isBegun(task);
    move(task, begun, revision.start(), revision.finish());
    double whole = hours(task, "Duration");
    double left = begun ? remaining(task, "Duration", "PercentComplete") : whole;
    double done = Math.max(0, whole - left);
    if (revision.resized()) {
      put(task, "Duration", done + revision.hours());
      task.update("ManualDuration", name -> task.get("Duration"));
      task.update("RemainingDuration", name -> duration(revision.hours()));
      if (begun) {
        // A whole percentage is too coarse to divide the duration.
        if (task.get("ActualDuration").isEmpty()) {
          put(task, "ActualDuration", done);
        }
        put(task, "RemainingDuration", revision.hours());
        percent(task, "PercentComplete", done, done + revision.hours());
      }
    }
    return revision.ratio(left);
  }

  /** Changes the work or the units, and returns by how much the work is stretched. */
  private double work(Node row, Revision revision, double ratio, boolean begun, List<Node> totals) {
    Resource resource = copy.project.getResourceByUniqueID((int) row.number("ResourceUID"));
    // A task without resources has an assignment to none, whose work is its duration.
    boolean real = resource != null && row.number("ResourceUID") > 0;
    ResourceType type = resource == null ? ResourceType.WORK : resource.getType();
    boolean byTime = List.of("0", "false").contains(row.get("HasFixedRateUnits"));
    if (type == ResourceType.COST || (type == ResourceType.MATERIAL && !byTime)) {
      return 1;
    } else if (real && type == ResourceType.WORK && !revision.keepsRate(true, begun)) {
      row.scale("Units PeakUnits", 1 / ratio);
      return 1;
    }
    double work = remaining(row, "Work", "PercentWorkComplete") * (ratio - 1);
    double overtime = hours(row, "RemainingOvertimeWork") * (ratio - 1);
    double cost = Math.rint((row.number("Cost") - row.number("ActualCost")) * (ratio - 1));
    for (Node total : Stream.concat(Stream.of(row), totals.stream()).toList()) {
      total.add("Cost RemainingCost", cost);
      if (work != 0 && (total.equals(row) || (real && type == ResourceType.WORK))) {
        add(total, "Work RemainingWork", work);
        add(total, "OvertimeWork RemainingOvertimeWork", overtime);
        add(total, "RegularWork", work - overtime);
        percent(total, "PercentWorkComplete", hours(total, "ActualWork"), hours(total, "Work"));
      }
    }
    return ratio;
  }

  private void dates(Node row, Revision revision, double ratio, double work) {
    boolean begun = !row.get("ActualStart").isEmpty() || row.number("PercentWorkComplete") > 0;
    LocalDateTime start = revision.moved(row.date(begun ? "Resume" : "Start"), false, ratio);
    move(row, begun, start, revision.moved(row.date("Finish"), true, ratio));
    row.set(
        "Delay",
        Math.rint(row.number("Delay") * (revision.task().getActualStart() == null ? ratio : 1)));
    // MS Project takes the duration from the remaining work by period (type 1) where there is any.
    // It spreads the work anew if there is none, so only a contour made by hand (8) is kept.
    for (Node period : row.all("TimephasedData")) {
      if (period.get("Type").equals("1")) {
        LocalDateTime from = revision.moved(period.date("Start"), true, ratio);
        LocalDateTime to = revision.moved(period.date("Finish"), true, ratio);
        if (row.get("WorkContour").equals("8")
            && (from.isBefore(to) || hours(period, "Value") > 0)) {
          move(period, false, from, to);
          add(period, "Value", hours(period, "Value") * (work - 1));
        } else {
          period.remove();
        }
      }
    }
  }

  private void summary(Node row, Task summary) {
    LocalDateTime oldStart = summary.getStart();
    LocalDateTime oldFinish = summary.getFinish();
    if (oldStart != null && oldFinish != null) {
      LocalDateTime start =
          isBegun(row) ? oldStart : copy.start(summary.getChildTasks()).orElse(oldStart);
      LocalDateTime finish = copy.finish(summary.getChildTasks()).orElse(oldFinish);
      if (!start.equals(oldStart) || !finish.equals(oldFinish)) {
        double change = Revision.hoursBetween(summary, start, finish) - hours(row, "Duration");
        add(row, "Duration ManualDuration RemainingDuration", change);
        row.set(isBegun(row) ? "Start" : "Start EarlyStart ManualStart", start);
        row.set("Finish EarlyFinish ManualFinish", finish);
      }
    }
  }

  private static void move(Node row, boolean begun, LocalDateTime start, LocalDateTime finish) {
    if (!begun && row.get("Resume").equals(row.get("Start"))) {
      row.set("Stop Resume", start);
    }
    row.set(begun ? "Resume" : "Start EarlyStart ManualStart", start);
    row.set("Finish EarlyFinish ManualFinish", finish);
  }

  private static boolean isBegun(Node task) {
    return !task.get("ActualStart").isEmpty() || task.number("PercentComplete") > 0;
  }

  /** Rounding must not undo the start of the work, nor finish it. */
  private static void percent(Node row, String name, double done, double whole) {
    if (done > 0 && whole > 0) {
      row.set(name, Math.max(1, Math.min(99, Math.rint(100 * done / whole))));
    }
  }

  private double remaining(Node row, String name, String percent) {
    if (!row.get("Remaining" + name).isEmpty()) {
      return hours(row, "Remaining" + name);
    }
    return row.get("Actual" + name).isEmpty()
        ? hours(row, name) * (1 - row.number(percent) / 100)
        : hours(row, name) - hours(row, "Actual" + name);
  }

  private double hours(Node row, String name) {
    Duration value = DatatypeConverter.parseDuration(copy.project, TimeUnit.HOURS, row.get(name));
    return value == null ? 0 : value.getDuration();
  }

  private void add(Node row, String names, double hours) {
    if (hours != 0) {
      row.update(names, name -> duration(hours(row, name) + hours));
    }
  }

  private static void put(Node task, String name, double hours) {
    task.put(name, duration(hours), other -> ORDER.indexOf(other) > ORDER.indexOf(name));
  }

  private static String duration(double hours) {
    long hundredths = Math.max(0, Math.round(hours * 360_000));
    String seconds = BigDecimal.valueOf(hundredths % 6000, 2).stripTrailingZeros().toPlainString();
    return "PT%sH%sM%sS".formatted(hundredths / 360_000, hundredths / 6000 % 60, seconds);
  }
}
