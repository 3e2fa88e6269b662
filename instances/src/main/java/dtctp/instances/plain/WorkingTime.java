package dtctp.instances.plain;

import dtctp.core.InputException;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.calendar.WorkCalendar.Shift;
import dtctp.instances.reading.Text;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A calendar in one cell of the plain file: its start, the days of its usual week, and the dates
 * that differ, as in {@code from 2027-03-01T08:00; Mon 08:00-12:00 13:00-17:00; 2027-03-08}.
 */
public final class WorkingTime {
  private static final List<String> DAYS = List.of("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun");
  private static final Pattern SHIFT = Pattern.compile("(\\d\\d):([0-5]\\d)-(\\d\\d):([0-5]\\d)");

  private WorkingTime() {}

  public static String text(WorkCalendar calendar) {
    List<String> parts = new ArrayList<>(List.of("from " + calendar.origin()));
    for (int day = 0; day < DAYS.size(); day++) {
      if (!calendar.week().get(day).isEmpty()) {
        parts.add(DAYS.get(day) + text(calendar.week().get(day)));
      }
    }
    calendar.exceptions().forEach((date, shifts) -> parts.add(date + text(shifts)));
    return String.join("; ", parts);
  }

  static WorkCalendar calendar(String name, String text) {
    List<List<Shift>> week = new ArrayList<>(Collections.nCopies(DAYS.size(), List.of()));
    Map<LocalDate, List<Shift>> exceptions = new HashMap<>();
    LocalDateTime origin = null;
    for (String part : text.strip().split(" *; *", -1)) {
      List<String> words = List.of(part.split(" +", -1));
      try {
        if (words.size() == 2 && words.get(0).equals("from") && words.get(1).matches("\\d.*")) {
          origin = LocalDateTime.parse(words.get(1));
        } else if (DAYS.contains(words.get(0))) {
          week.set(DAYS.indexOf(words.get(0)), shifts(words));
        } else {
          exceptions.put(LocalDate.parse(words.get(0)), shifts(words));
        }
      } catch (DateTimeParseException e) {
        throw unreadable(part);
      }
    }
    if (origin == null) {
      throw new InputException(
          "the calendar has no start; begin its working time like: from 2027-03-01T08:00");
    }
    return new WorkCalendar(name, origin, week, exceptions);
  }

  private static String text(List<Shift> shifts) {
    return shifts.stream()
        .map(
            shift ->
                String.format(
                    Locale.ROOT,
                    " %02d:%02d-%02d:%02d",
                    shift.from() / 60,
                    shift.from() % 60,
                    shift.to() / 60,
                    shift.to() % 60))
        .collect(Collectors.joining());
  }

  /** Those after the first word. */
  private static List<Shift> shifts(List<String> words) {
    return WorkCalendar.merged(words.stream().skip(1).map(WorkingTime::shift));
  }

  private static Shift shift(String word) {
    Matcher times = SHIFT.matcher(word);
    IntUnaryOperator minute =
        group ->
            60 * Integer.parseInt(times.group(group)) + Integer.parseInt(times.group(group + 1));
    if (!times.matches()
        || minute.applyAsInt(1) >= minute.applyAsInt(3)
        || minute.applyAsInt(3) > WorkCalendar.DAY) {
      throw unreadable(word);
    }
    return new Shift(minute.applyAsInt(1), minute.applyAsInt(3));
  }

  private static InputException unreadable(String part) {
    return new InputException(
        "%s is no working time; write it like Mon 08:00-16:00, or 2027-03-08 for a day off"
            .formatted(Text.shown(part)));
  }
}
