package dtctp.schedules;

import dtctp.core.io.Phrases;
import dtctp.instances.reading.SizeLimits;
import dtctp.schedules.Omissions.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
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

  /** In the order of the outline, the inactive ones too. */
  final List<Task> activities = new ArrayList<>();

  final List<Task> summaries = new ArrayList<>();

  /** The activities and then the summaries, by their ids. */
  final Map<String, Task> byId = new LinkedHashMap<>();

  private final Omissions omissions;
  private final @Nullable FieldType idField;
  private final IdentityHashMap<Task, List<Task>> lineages = new IdentityHashMap<>();
  private final IdentityHashMap<Task, String> ids = new IdentityHashMap<>();

  TaskOutline(ProjectFile file, Omissions omissions) {
    SizeLimits.require(file.getTasks().size(), SizeLimits.ACTIVITIES, "activities");
    this.omissions = omissions;
    this.idField = file.getCustomFields().getFieldTypeByAlias(FieldTypeClass.TASK, ID_FIELD);
    file.getChildTasks().forEach(task -> visit(task, List.of()));
    // A task whose outline level is faulty has no place in the tree.
    file.getTasks().forEach(task -> visit(task, List.of()));
    for (Task task : Stream.concat(activities.stream(), summaries.stream()).toList()) {
      String id = id(task);
      for (int copy = 2; byId.putIfAbsent(id, task) != null; copy++) {
        id = id(task) + "#" + copy;
      }
      omissions.addIf(isLeaf(task) && !id.equals(id(task)), Kind.REPEATED_ID, id);
      ids.put(task, id);
    }
  }

  static boolean isLeaf(Task task) {
    return !task.hasChildTasks()
        && (!task.getSummary() || task.getExternalProject())
        && !isBlank(task)
        && !task.getExternalTask();
  }

  boolean holds(Task task) {
    return ids.containsKey(task);
  }

  /** The task, and then its summaries from the nearest. */
  List<Task> lineage(Task task) {
    return lineages.getOrDefault(task, List.of(task));
  }

  /** By id, the names of the summaries above each activity, from the top. */
  Map<String, List<String>> wbs() {
    Map<String, List<String>> paths = new HashMap<>();
    for (Task task : activities) {
      List<String> path = new ArrayList<>();
      // MS Project's row 0 stands for the whole project.
      lineage(task).stream()
          .skip(1)
          .filter(above -> !Integer.valueOf(0).equals(above.getID()))
          .forEach(
              above ->
                  path.add(0, Phrases.line(Objects.toString(above.getName(), id(above))).strip()));
      paths.put(id(task), path);
    }
    return paths;
  }

  /** The id that the planner sees: Primavera's activity id, or MS Project's row number. */
  String id(Task task) {
    Object id = idField == null ? task.getActivityID() : task.getCachedValue(idField);
    String text = id == null ? "" : Phrases.line(id.toString()).strip();
    Integer number = task.getID() == null ? task.getUniqueID() : task.getID();
    return ids.getOrDefault(task, text.isEmpty() ? String.valueOf(number) : text);
  }

  private void visit(Task task, List<Task> above) {
    List<Task> lineage = Stream.concat(Stream.of(task), above.stream()).toList();
    if (lineages.putIfAbsent(task, lineage) != null) {
      return;
    }
    ActivityType type = task.getActivityType();
    if (isBlank(task) && !task.getSummary() && !task.hasChildTasks()) {
      omissions.add(Kind.BLANK, id(task));
    } else if (!isLeaf(task)) {
      summaries.add(task);
      task.getChildTasks().forEach(child -> visit(child, lineage));
    } else if (type == ActivityType.LEVEL_OF_EFFORT || type == ActivityType.WBS_SUMMARY) {
      omissions.add(Kind.LEVEL_OF_EFFORT, id(task));
    } else {
      activities.add(task);
    }
  }

  private static boolean isBlank(Task task) {
    return task.getNull()
        || Stream.of(task.getName(), task.getActivityID(), task.getDuration(), task.getStart())
            .allMatch(Objects::isNull);
  }
}
