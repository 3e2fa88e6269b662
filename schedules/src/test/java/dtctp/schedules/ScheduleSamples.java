package dtctp.schedules;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Schedule files as their programs write them, spelled out here so that no test depends on MPXJ's
 * writers. All start on Monday 2027-01-04 and work from 08:00 to 16:00.
 */
public final class ScheduleSamples {
  public static final String MONDAY = "2027-01-04 08:00";

  private ScheduleSamples() {}

  /** An MSPDI file with a five-day week, and a holiday on Friday 2027-01-15. */
  public static String mspdi(String properties, String... tasks) {
    String week =
        IntStream.rangeClosed(1, 7)
            .mapToObj(
                day ->
                    day == 1 || day == 7
                        ? element("WeekDay", fields("DayType=" + day + " DayWorking=0"))
                        : element(
                            "WeekDay",
                            fields("DayType=" + day + " DayWorking=1")
                                + "<WorkingTimes><WorkingTime>"
                                + fields("FromTime=08:00:00.000 ToTime=16:00:00.000")
                                + "</WorkingTime></WorkingTimes>"))
            .collect(joining());
    String holiday =
        fields("DayType=0 DayWorking=0")
            + element(
                "TimePeriod", fields("FromDate=2027-01-15T00:00:00 ToDate=2027-01-15T23:59:00"));
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <Project xmlns="http://schemas.microsoft.com/project"><Title>Site</Title>%s
        <Calendars><Calendar>%s<WeekDays>%s</WeekDays></Calendar></Calendars>
        <Tasks>
        %s
        </Tasks></Project>
        """
        .formatted(
            fields("StartDate=2027-01-04T08:00:00 CalendarUID=1 MinutesPerDay=480 " + properties),
            fields("UID=1 Name=Standard IsBaseCalendar=1"),
            week + element("WeekDay", holiday),
            String.join("\n", tasks));
  }

  /** A task of so many days, with more fields as {@code Key=value}, and its links. */
  public static String task(int id, String name, double days, String more, String... links) {
    String own =
        "UID=%s ID=%1$s Duration=PT%sH0M0S %s %s %s"
            .formatted(
                id,
                Math.round(8 * days),
                more.contains("DurationFormat") ? "" : "DurationFormat=7",
                more.contains("OutlineLevel") ? "" : "OutlineLevel=1",
                more);
    return element("Task", element("Name", name) + fields(own) + String.join("", links));
  }

  public static String after(int id) {
    return link(id, "FS", 0);
  }

  public static String link(int id, String type, double days) {
    return link(id, type, Math.round(4800 * days), 7);
  }

  /** The lag is in tenths of a minute or in percent, as its format says. */
  public static String link(int id, String type, long lag, int format) {
    int code = Arrays.asList("FF", "FS", "SF", "SS").indexOf(type);
    return element(
        "PredecessorLink",
        fields(
            "PredecessorUID=%s Type=%s LinkLag=%s LagFormat=%s".formatted(id, code, lag, format)));
  }

  /** An XER file with calendar 1 of 8 hours and calendar 2 of 10, each five days a week. */
  public static String xer(String... tables) {
    return "ERMHDR\t19.12\t2027-01-01\tProject\tadmin\tadmin\tdb\tProject Management\tUSD\r\n"
        + table(
            "CALENDAR clndr_id default_flag clndr_name clndr_type day_hr_cnt clndr_data",
            "1;Y;Office;CA_Base;8;" + week("16:00"),
            "2;N;Long days;CA_Base;10;" + week("18:00"))
        + String.join("", tables)
        + "%E\r\n";
  }

  public static String projects(String... rows) {
    return table(
        "PROJECT proj_id proj_short_name clndr_id plan_start_date last_recalc_date sum_base_proj_id",
        rows);
  }

  /** Rows may leave off the fields that they do not need. */
  public static String activities(String... rows) {
    return table(
        "TASK task_id proj_id task_code task_name task_type clndr_id remain_drtn_hr_cnt"
            + " act_start_date act_end_date cstr_type cstr_date restart_date reend_date",
        rows);
  }

  public static String relations(String... rows) {
    return table("TASKPRED task_pred_id proj_id pred_task_id task_id pred_type lag_hr_cnt", rows);
  }

  public static String table(String nameAndFields, String... rows) {
    String[] words = nameAndFields.split(" ", 2);
    return "%T\t"
        + words[0]
        + "\r\n%F\t"
        + words[1].replace(' ', '\t')
        + "\r\n"
        + Arrays.stream(rows)
            .map(row -> "%R\t" + row.replace(';', '\t') + "\r\n")
            .collect(joining());
  }

  public static String fields(String pairs) {
    return Arrays.stream(pairs.strip().split(" +", -1))
        .map(pair -> pair.split("=", 2))
        .map(pair -> element(pair[0], pair[1]))
        .collect(joining());
  }

  public static String element(String name, String content) {
    return "<" + name + ">" + content + "</" + name + ">";
  }

  private static String week(String end) {
    return IntStream.rangeClosed(1, 7)
        .mapToObj(
            day ->
                "(0||"
                    + day
                    + "()("
                    + (day == 1 || day == 7 ? "" : "(0||0(s|08:00|f|" + end + ")())")
                    + "))")
        .collect(joining("", "(0||CalendarData()((0||DaysOfWeek()(", "))(0||Exceptions()())))"));
  }
}
