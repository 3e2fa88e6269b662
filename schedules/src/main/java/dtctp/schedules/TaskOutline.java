package dtctp.schedules;

import dtctp.core.io.Phrases;
import dtctp.instances.reading.SizeLimits;
import dtctp.schedules.Omissions.Kind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mpxj.ActivityType;
import org.mpxj.FieldType;
import org.mpxj.FieldTypeClass;
import org.mpxj.ProjectFile;
import org.mpxj.Task;

/**
 * A project's tree of tasks: which of them are activities, under which summaries, with which ids.
 */
final class TaskOutline {
  /** The name of the custom field that holds the ids in an MS Project file that we wrote. */
  static final String ID_FIELD = "Activity ID";

  private final Omissions omissions;
  private final @Nullable FieldType idField;
  private final List<Task> activities = new ArrayList<>();
  private final List<Task> summaries = new ArrayList<>();
  private final IdentityHashMap<Task, List<Task>> beneath = new IdentityHashMap<>();
  private final IdentityHashMap<Task, String> ids = new IdentityHashMap<>();

  TaskOutline(ProjectFile file, Omissions omissions) {
    SizeLimits.require(file.getTasks().size(), SizeLimits.ACTIVITIES, "activities");
    this.omissions = omissions;
    this.idField = file.getCustomFields().getFieldTypeByAlias(FieldTypeClass.TASK, ID_FIELD);
    file.getChildTasks().forEach(this::visit);
    // A task whose outline level is faulty has no place in the tree.
    file.getTasks().stream().filter(task -> !beneath.containsKey(task)).forEach(this::visit);
    Set<String> taken = new HashSet<>();
    for (Task task : activities) {
      String id = id(task);
      for (int copy = 2; !taken.add(id); copy++) {
        id = id(task) + "#" + copy;
      }
      if (!id.equals(id(task))) {
        omissions.add(Kind.REPEATED_ID, id);
      }
      ids.put(task, id);
    }
  }

  static boolean isLeaf(Task task) {
    return !task.hasChildTasks()
        && (!task.getSummary() || task.getExternalProject())
        && !isBlank(task)
        && !task.getExternalTask();
  }

  /** In the order of the outline. */
  List<Task> activities() {
    return activities;
  }

  List<Task> summaries() {
    return summaries;
  }

  /** The activities of a summary; of an activity, itself; of a task that is left out, none. */
  List<Task> beneath(Task task) {
    return beneath.getOrDefault(task, List.of());
  }

  /** The id that the planner sees: Primavera's activity id, or MS Project's row number. */
  String id(Task task) {
    String known = ids.get(task);
    if (known != null) {
      return known;
    }
    Object id = idField == null ? task.getActivityID() : task.getCachedValue(idField);
    String text = id == null ? "" : Phrases.line(id.toString()).strip();
    return text.isEmpty()
        ? String.valueOf(task.getID() == null ? task.getUniqueID() : task.getID())
        : text;
  }

  private void visit(Task task) {
    if (beneath.putIfAbsent(task, List.of()) != null) {
      return;
    }
    int first = activities.size();
    ActivityType type = task.getActivityType();
    if (task.hasChildTasks()) {
      summaries.add(task);
      task.getChildTasks().forEach(this::visit);
    } else if (isBlank(task) && !task.getSummary()) {
      omissions.add(Kind.BLANK, id(task));
    } else if (!isLeaf(task)) {
      summaries.add(task);
    } else if (!task.getActive()) {
      omissions.add(Kind.INACTIVE, id(task));
    } else if (type == ActivityType.LEVEL_OF_EFFORT || type == ActivityType.WBS_SUMMARY) {
      omissions.add(Kind.LEVEL_OF_EFFORT, id(task));
    } else {
      activities.add(task);
    }
    beneath.put(task, List.copyOf(activities.subList(first, activities.size())));
  }

  private static boolean isBlank(Task task) {
    return task.getNull()
        || (task.getName() == null
            && task.getActivityID() == null
            && task.getDuration() == null
            && task.getStart() == null);
  }
}
