package dtctp.schedules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.instances.planner.ScheduleFormat;
import dtctp.instances.reading.ReadSettings;
import java.time.LocalDateTime;
import java.util.List;
import org.mpxj.ProjectFile;
import org.mpxj.Task;
import org.mpxj.cpm.CpmException;
import org.mpxj.cpm.MicrosoftScheduler;
import org.mpxj.cpm.PrimaveraScheduler;

/** Revises tasks by name in files of January 2027, and has MPXJ schedule the copies. */
abstract class CopyFixture {
  static LocalDateTime morning(int day) {
    return LocalDateTime.of(2027, 1, day, 8, 0);
  }

  static LocalDateTime evening(int day) {
    return morning(day).withHour(16);
  }

  static ScheduleFormat format(byte[] bytes) {
    return ScheduleFormat.of(bytes).orElseThrow();
  }

  static Task named(byte[] bytes, String name) {
    return MpxjReader.readAll(bytes, format(bytes), ReadSettings.NONE, new Omissions()).stream()
        .flatMap(project -> project.getTasks().stream())
        .filter(task -> name.equals(task.getName()))
        .findFirst()
        .orElseThrow();
  }

  static Task named(String file, String name) {
    return named(file.getBytes(UTF_8), name);
  }

  static Revision resized(Task task, double hours, int firstDay, int lastDay) {
    return new Revision(task, true, Math.round(60 * hours), morning(firstDay), evening(lastDay));
  }

  static Revision moved(Task task, double hours, int firstDay, int lastDay) {
    return new Revision(task, false, Math.round(60 * hours), morning(firstDay), evening(lastDay));
  }

  /** Another task of the same reading. */
  static Task beside(Task task, int uniqueId) {
    return task.getParentFile().getTaskByUniqueID(uniqueId);
  }

  static String copy(String file, Revision... revisions) {
    byte[] bytes = file.getBytes(UTF_8);
    return new String(RecoveredCopy.of(bytes, format(bytes), List.of(revisions)), UTF_8);
  }

  static void assertReschedules(LocalDateTime finish, String file, String name)
      throws CpmException {
    Task task = named(file, name);
    ProjectFile project = task.getParentFile();
    boolean microsoft = format(file.getBytes(UTF_8)) == ScheduleFormat.MSPDI;
    (microsoft ? new MicrosoftScheduler() : new PrimaveraScheduler()).schedule(project, morning(4));
    assertEquals(finish, task.getEarlyFinish());
  }
}
