package dtctp.schedules;

import static dtctp.schedules.ScheduleSamples.MONDAY;
import static dtctp.schedules.ScheduleSamples.activities;
import static dtctp.schedules.ScheduleSamples.projects;
import static dtctp.schedules.ScheduleSamples.relations;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A Primavera schedule with progress, constraints and typed links, and two modes an activity. */
public record RandomSchedule(String xer, String optionRows) {
  static final int SIZE = 9;

  public static RandomSchedule of(int seed) {
    Random random = new Random(seed);
    List<String> tasks = new ArrayList<>();
    List<String> links = new ArrayList<>();
    StringBuilder options = new StringBuilder();
    for (int j = 1; j <= SIZE; j++) {
      int state = j > 4 ? 2 : random.nextInt(3);
      int hours = state == 0 ? 0 : 4 * random.nextInt(12);
      String begun = "2027-01-0" + (4 + random.nextInt(3)) + " 08:00";
      String actual = List.of(begun + ";2027-01-07 16:00", begun + ";", ";").get(state);
      String constraint =
          List.of("CS_MSOA", "CS_MEOA", "CS_MEOB", "CS_MSOB", "", "").get(random.nextInt(6));
      String date = constraint.isEmpty() ? "" : "2027-01-2" + random.nextInt(9) + " 12:00";
      tasks.add(
          "%s;1;A%1$s;Work;TT_Task;1;%s;%s;%s;%s".formatted(j, hours, actual, constraint, date));
      for (int i = 1; i < j; i++) {
        if (random.nextInt(3) == 0) {
          String type = List.of("FS", "FS", "SS", "FF", "SF").get(random.nextInt(5));
          links.add(
              "%s;1;%s;%s;PR_%s;%s".formatted(10 * j + i, i, j, type, 8 * random.nextInt(7) - 8));
        }
      }
      options.append("A%s,%s,0\nA%1$s,%s,50\n".formatted(j, hours / 8.0, hours / 16.0));
    }
    return new RandomSchedule(
        ScheduleSamples.xer(
            projects("1;SITE;1;" + MONDAY + ";2027-01-11 08:00"),
            activities(tasks.toArray(String[]::new)),
            relations(links.toArray(String[]::new))),
        options.toString());
  }
}
