package dtctp.schedules;

import dtctp.core.InputException;
import dtctp.instances.planner.ScheduleFormat;
import dtctp.schedules.FileText.Node;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mpxj.ActivityType;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.TaskMode;

/**
 * A planner's own file with a plan's durations and what follows from them. Its text is edited in
 * place, since MPXJ's writers would drop whatever it has not read.
 */
final class RecoveredCopy {
  final FileText text;
  final List<Revision> revisions;
  final ProjectFile project;

  private final IdentityHashMap<Task, Revision> byTask = new IdentityHashMap<>();

  private RecoveredCopy(FileText text, List<Revision> revisions) {
    this.text = text;
    this.revisions = revisions;
    project = revisions.get(0).task().getParentFile();
    revisions.forEach(revision -> byTask.put(revision.task(), revision));
  }

  /** The revisions are of one project, which was read from these bytes. */
  static byte[] of(byte[] original, ScheduleFormat format, List<Revision> revisions) {
    if (format == ScheduleFormat.MPP) {
      throw new IllegalArgumentException("an MPP file is not text");
    } else if (revisions.isEmpty()) {
      return original.clone();
    }
    FileText text = new FileText(original, format == ScheduleFormat.XER);
    RecoveredCopy copy = new RecoveredCopy(text, revisions);
    if (format == ScheduleFormat.MSPDI) {
      new MicrosoftCopy(copy).edit();
    } else {
      new PrimaveraCopy(copy).edit();
    }
    return text.bytes();
  }

  static Node find(Map<String, Node> byUniqueId, Task task) {
    Node node = byUniqueId.get(String.valueOf(task.getUniqueID()));
    if (node == null) {
      throw new InputException(
          "the activity '%s' has no unique id, so no copy can be written; export the schedule again"
              .formatted(task.getName()));
    }
    return node;
  }

  /** The plan's first start among these tasks and those below them. */
  Optional<LocalDateTime> start(List<Task> tasks) {
    return dates(tasks, false).min(Comparator.naturalOrder());
  }

  Optional<LocalDateTime> finish(List<Task> tasks) {
    return dates(tasks, true).max(Comparator.naturalOrder());
  }

  private Stream<LocalDateTime> dates(List<Task> tasks, boolean ends) {
    return tasks.stream()
        .filter(task -> task.getActive() && !task.getExternalTask())
        // These take their dates from the others, so theirs are out of date.
        .filter(task -> task.getActivityType() != ActivityType.LEVEL_OF_EFFORT)
        .filter(task -> task.getActivityType() != ActivityType.WBS_SUMMARY)
        .flatMap(task -> Stream.concat(own(task, ends), dates(task.getChildTasks(), ends)));
  }

  private Stream<LocalDateTime> own(Task task, boolean ends) {
    Revision revision = byTask.get(task);
    if (revision != null && (ends || task.getActualStart() == null)) {
      return Stream.of(ends ? revision.finish() : revision.start());
    }
    boolean dated = TaskOutline.isLeaf(task) || task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED;
    return dated ? Stream.ofNullable(ends ? task.getFinish() : task.getStart()) : Stream.empty();
  }
}
