package dtctp.core.calendar;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.InputException;
import dtctp.core.calendar.WorkCalendar.Shift;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** Holds the calendar against a list of every working minute. */
class WorkCalendarTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 1, 4);
  private static final int DAYS = 30;

  @Test
  void agreesWithCountingMinutes() {
    Random random = new Random(1);
    for (int round = 0; round < 20; round++) {
      List<List<Shift>> week = Stream.generate(() -> shifts(random)).limit(7).toList();
      Map<LocalDate, List<Shift>> exceptions = new HashMap<>();
      random
          .ints(round, -5, DAYS)
          .forEach(day -> exceptions.put(MONDAY.plusDays(day), shifts(random)));
      Function<LocalDate, List<Shift>> shifts =
          date -> exceptions.getOrDefault(date, week.get(date.getDayOfWeek().getValue() - 1));
      LocalDateTime origin = MONDAY.atStartOfDay().plusMinutes(random.nextInt(1440));
      List<LocalDateTime> worked =
          Stream.iterate(origin, moment -> moment.plusMinutes(1))
              .limit(1440L * DAYS)
              .filter(moment -> isWorked(moment, shifts))
              .toList();
      WorkCalendar calendar = new WorkCalendar("", origin, week, exceptions);
      int day = calendar.minutesPerDay();
      for (int question = 0; question < 100; question++) {
        int minutes = random.nextInt(worked.size());
        BigDecimal time = calendar.days(minutes);
        assertEquals(worked.get(minutes), calendar.start(time));
        assertEquals(
            minutes == 0 ? worked.get(0) : worked.get(minutes - 1).plusMinutes(1),
            calendar.finish(time));
        LocalDateTime moment = origin.plusMinutes(random.nextInt(1440 * DAYS) - 1440);
        BigDecimal before = BigDecimal.valueOf(worked.stream().filter(moment::isAfter).count());
        assertEquals(
            Decimals.normal(before.divide(BigDecimal.valueOf(day), 6, RoundingMode.FLOOR)),
            calendar.timeOf(moment));
        assertEquals(
            Decimals.normal(before.divide(BigDecimal.valueOf(day), 6, RoundingMode.CEILING)),
            calendar.limitAt(moment));
      }
    }
  }

  @Test
  void oneTimeIsAnEveningAndTheNextWorkingMorning() {
    WorkCalendar week = WorkCalendar.weekly(MONDAY, 5);
    BigDecimal five = BigDecimal.valueOf(5);
    assertEquals(MONDAY.plusDays(4).atTime(17, 0), week.finish(five));
    assertEquals(MONDAY.plusDays(7).atTime(8, 0), week.start(five));
    assertEquals("5 (2027-01-08)", week.text(five));
    assertEquals(MONDAY.plusDays(5).atTime(8, 0), WorkCalendar.weekly(MONDAY, 6).start(five));
  }

  @Test
  void workUntilMidnightEndsOnItsOwnDay() {
    WorkCalendar nights =
        new WorkCalendar(
            "",
            MONDAY.atStartOfDay(),
            Collections.nCopies(7, List.of(new Shift(960, 1440))),
            Map.of());
    assertEquals(Optional.of(MONDAY), nights.finishDate(BigDecimal.ONE));
  }

  @Test
  void timesBeyondTwoCenturiesHaveNoDate() {
    WorkCalendar week = WorkCalendar.weekly(MONDAY, 5);
    BigDecimal far = BigDecimal.valueOf(60_000);
    assertTrue(week.covers(BigDecimal.valueOf(50_000)));
    assertEquals("60000", week.text(far));
    assertRefused(() -> week.start(far), "working day 60000", "200 years");
    assertRefused(() -> week.timeOf(MONDAY.plusYears(201).atStartOfDay()), "2228-01-04");
  }

  /** None, one or two, which may start or end at midnight. */
  private static List<Shift> shifts(Random random) {
    int[] hours = random.ints(0, 25).distinct().limit(2L * random.nextInt(3)).sorted().toArray();
    return IntStream.range(0, hours.length / 2)
        .mapToObj(k -> new Shift(60 * hours[2 * k], 60 * hours[2 * k + 1]))
        .toList();
  }

  private static boolean isWorked(LocalDateTime moment, Function<LocalDate, List<Shift>> shifts) {
    int minute = moment.toLocalTime().toSecondOfDay() / 60;
    return shifts.apply(moment.toLocalDate()).stream()
        .anyMatch(shift -> shift.from() <= minute && minute < shift.to());
  }

  private static void assertRefused(Executable asking, String... parts) {
    String message = assertThrows(InputException.class, asking).getMessage();
    assertTrue(Stream.of(parts).allMatch(message::contains), message);
  }
}
