package dtctp.schedules;

import static java.util.stream.Collectors.groupingBy;

import dtctp.schedules.FileText.Node;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.mpxj.ActivityType;
import org.mpxj.Duration;
import org.mpxj.ProjectProperties;
import org.mpxj.Task;

/** Makes a plan's changes in an XER or P6 XML file. Fields are named as in both. */
record PrimaveraCopy(RecoveredCopy copy) {
  void edit() {
    ProjectProperties properties = copy.project.getProjectProperties();
    Node root = copy.text.root;
    List<Node> projects =
        copy.text.xer
            ? root.all("PROJECT")
            : root.all("APIBusinessObjects BusinessObjects")
                .get(0)
                .all(properties.getProjectIsBaseline() ? "BaselineProject" : "Project");
    String id = Objects.toString(properties.getUniqueID(), "");
    Node project =
        projects.stream()
            .filter(one -> one.get("proj_id ObjectId").equals(id))
            .findFirst()
            .orElseThrow();
    Map<String, Node> activities = byUniqueId(project);
    Map<String, List<Node>> assignments =
        rows(project, "TASKRSRC ResourceAssignment")
            .filter(row -> row.get("act_end_date ActualFinishDate").isEmpty())
            .collect(groupingBy(row -> row.get("task_id ActivityObjectId")));
    for (Revision revision : copy.revisions) {
      Node activity = RecoveredCopy.find(activities, revision.task());
      double ratio = revision.ratio(activity.number("remain_drtn_hr_cnt RemainingDuration"));
      dates(activity, revision);
      durations(activity, revision);
      if (revision.keepsRate(isDriven(revision.task()), isBegun(revision.task()))) {
        units(activity, ratio, isBegun(revision.task()));
      }
      for (Node assignment :
          assignments.getOrDefault(activity.get("task_id ObjectId"), List.of())) {
        assignment(assignment, revision, ratio);
      }
    }
    copy.finish(copy.project.getChildTasks())
        .ifPresent(finish -> project.set("scd_end_date ScheduledFinishDate FinishDate", finish));
  }

  private Stream<Node> rows(Node project, String names) {
    String id = project.get("proj_id");
    return copy.text.xer
        ? copy.text.root.all(names).stream().filter(row -> row.get("proj_id").equals(id))
        : project.all(names).stream();
  }

  /** MPXJ gives an activity whose id is taken, as by a WBS node, the lowest that is free. */
  private Map<String, Node> byUniqueId(Node project) {
    Set<String> taken = new HashSet<>();
    rows(project, "PROJWBS WBS").forEach(wbs -> taken.add(wbs.get("wbs_id ObjectId")));
    Map<String, Node> activities = new HashMap<>();
    int next = 1;
    for (Node activity : rows(project, "TASK Activity").toList()) {
      String id = activity.get("task_id ObjectId");
      while (!taken.add(id)) {
        id = String.valueOf(next++);
      }
      activities.put(id, activity);
    }
    return activities;
  }

  private void dates(Node activity, Revision revision) {
    LocalDateTime start = revision.start();
    LocalDateTime finish = revision.finish();
    activity.set("early_start_date restart_date EarlyStartDate RemainingEarlyStartDate", start);
    activity.set(
        "early_end_date reend_date EarlyFinishDate RemainingEarlyFinishDate FinishDate", finish);
    // P6 would compute the duration again from an expected finish.
    activity.set("expect_end_date ExpectedFinishDate", finish);
    if (isBegun(revision.task())) {
      // Without these, the planned dates would stand in, and they no longer move.
      put(activity, "restart_date", "RemainingEarlyStartDate", copy.text.date(start));
      put(activity, "reend_date", "RemainingEarlyFinishDate", copy.text.date(finish));
    } else {
      activity.set("target_start_date PlannedStartDate StartDate", start);
      activity.set("target_end_date PlannedFinishDate", finish);
    }
  }

  private void durations(Node activity, Revision revision) {
    Task task = revision.task();
    double hours = revision.hours();
    Duration actual = task.getActualDuration();
    if (isBegun(task) && actual != null && actual.getDuration() > 0) {
      activity.set(
          "AtCompletionDuration",
          Revision.hoursBetween(task, task.getActualStart(), revision.finish()));
    } else {
      // P6 exports the span of the stored dates, so even a move can change it.
      activity.set("AtCompletionDuration", hours);
    }
    if (!revision.resized()) {
      return;
    }
    put(activity, "remain_drtn_hr_cnt", "RemainingDuration", copy.text.number(hours));
    if (isBegun(task)) {
      double planned = activity.number("PlannedDuration");
      double done = planned > hours ? 1 - hours / planned : 0;
      boolean shown = activity.get("PercentCompleteType").equals("Duration");
      activity.set("DurationPercentComplete" + (shown ? " PercentComplete" : ""), done);
    } else {
      activity.set("target_drtn_hr_cnt PlannedDuration", hours);
    }
  }

  private static void units(Node activity, double ratio, boolean begun) {
    for (String kind : List.of("LaborUnits", "NonLaborUnits", "LaborCost", "NonLaborCost")) {
      amount(activity, kind, ratio, begun);
    }
    activity.scale("remain_work_qty remain_equip_qty", ratio);
    activity.scale("target_work_qty target_equip_qty", begun ? 1 : ratio);
  }

  private static void assignment(Node row, Revision revision, double ratio) {
    boolean begun = isBegun(revision.task());
    LocalDateTime start = revision.moved(row.date("restart_date RemainingStartDate"), false, ratio);
    LocalDateTime finish = revision.moved(row.date("reend_date RemainingFinishDate"), true, ratio);
    row.set("restart_date RemainingStartDate", start);
    row.set("reend_date RemainingFinishDate FinishDate", finish);
    if (row.get("ActualStartDate").isEmpty()) {
      row.set("StartDate", start);
    }
    row.add("AtCompletionDuration", row.number("RemainingDuration") * (ratio - 1));
    row.scale("relag_drtn_hr_cnt RemainingLag RemainingDuration", ratio);
    if (!begun) {
      row.set("target_start_date PlannedStartDate", start);
      row.set("target_end_date PlannedFinishDate", finish);
      row.scale("target_lag_drtn_hr_cnt PlannedLag PlannedDuration", ratio);
    }
    boolean material = List.of("RT_Mat", "Material").contains(row.get("rsrc_type ResourceType"));
    boolean keepsRate = revision.keepsRate(isDriven(revision.task()) && !material, begun);
    if (keepsRate) {
      amount(row, "Units", ratio, begun);
      row.scale("remain_qty" + (begun ? "" : " target_qty"), ratio);
      if (!List.of("N", "0", "false").contains(row.get("cost_qty_link_flag IsCostUnitsLinked"))) {
        amount(row, "Cost", ratio, begun);
        row.scale("remain_cost" + (begun ? "" : " target_cost"), ratio);
      }
    } else if (ratio > 0) {
      row.scale("remain_qty_per_hr RemainingUnitsPerTime", 1 / ratio);
      row.scale("target_qty_per_hr PlannedUnitsPerTime", begun ? 1 : 1 / ratio);
    }
    if (ratio != 1) {
      // Units that were spread by hand, period by period, would bring the old length back.
      row.update(
          "remain_crv RemainingCurve" + (begun ? "" : " target_crv PlannedCurve"), name -> "");
    }
  }

  /** P6 XML holds each amount as remaining, planned and at completion. */
  private static void amount(Node row, String kind, double ratio, boolean begun) {
    row.add("AtCompletion" + kind, row.number("Remaining" + kind) * (ratio - 1));
    row.scale("Remaining" + kind + (begun ? "" : " Planned" + kind), ratio);
  }

  private void put(Node row, String column, String element, String value) {
    row.put(copy.text.xer ? column : element, value, other -> other.compareTo(element) > 0);
  }

  private static boolean isBegun(Task task) {
    return task.getActualStart() != null;
  }

  private static boolean isDriven(Task task) {
    return task.getActivityType() == ActivityType.RESOURCE_DEPENDENT
        && !task.getResourceAssignments().isEmpty();
  }
}
