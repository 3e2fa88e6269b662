package dtctp.core.testing;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Link;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.Solution;
import dtctp.core.calendar.ActivityCalendar;
import dtctp.core.calendar.ActivityCalendar.Ends;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.calendar.WorkCalendar.Shift;
import dtctp.core.question.TimeRates;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Seeded awkward problems on several calendars, with rates on milestones and by calendar day. */
public final class RandomCalendars {
  private static final LocalDateTime MONDAY = LocalDateTime.parse("2027-03-01T08:00");

  private RandomCalendars() {}

  /** A feasible problem that is small enough to enumerate. */
  public static Problem small(long seed, CostModel model) {
    return sized(seed, model, 2 + new Random(seed * 0x2545F4914F6CDD1DL).nextInt(6), 1);
  }

  /**
   * Of so many activities, about this share has a choice of modes. One in eight has rates and no
   * calendar.
   */
  public static Problem sized(long seed, CostModel model, int activities, double share) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L + 2);
    Problem linked = RandomProblems.linked(seed, model, activities, 3);
    boolean dated = random.nextInt(8) > 0;
    List<WorkCalendar> calendars =
        Stream.generate(() -> calendar(random)).limit(1 + random.nextInt(3)).toList();
    Supplier<WorkCalendar> any = () -> calendars.get(random.nextInt(calendars.size()));
    List<Activity> all = new ArrayList<>();
    for (Activity activity : linked.project().activities()) {
      Ends ends = List.of(Ends.values()).get(random.nextInt(4) == 0 ? random.nextInt(3) : 0);
      List<Link> links =
          activity.links().stream()
              .map(
                  link ->
                      new Link(
                          link.predecessor(), link.type(), link.lag(), dated ? any.get() : null))
              .toList();
      all.add(
          activity
              .withFinishBy(null)
              .withLinks(links)
              .withModes(
                  random.nextDouble() < share ? activity.modes() : activity.modes().subList(0, 1))
              .withCalendar(
                  dated ? new ActivityCalendar(calendars.get(0), any.get(), ends) : null));
    }
    Project free = Project.of(all);
    Problem open = Problem.of(free, CostModel.NOMINAL).deadline(20_000);
    Solution witness =
        Stream.generate(() -> Checker.check(open, RandomProblems.modes(random, free)).orElseThrow())
            .limit(1 + random.nextInt(8))
            .min(Comparator.comparing(Solution::makespan))
            .orElseThrow();
    List<TimeRates> rates = new ArrayList<>();
    for (int j = 0; j < activities; j++) {
      ScheduledActivity row = witness.schedule().get(j);
      if (random.nextInt(7) == 0) {
        all.set(
            j,
            all.get(j)
                .withFinishBy(
                    (row.own() == null ? row.finish() : row.own().finish())
                        .add(BigDecimal.valueOf(random.nextInt(4)))));
      }
      if (random.nextInt(2 * activities) == 0) {
        boolean byCalendar = dated && random.nextBoolean();
        rates.add(
            new TimeRates(
                random.nextInt(3) == 0 ? null : row.activity().id(),
                byCalendar,
                rate(random),
                row.finish().setScale(0, RoundingMode.FLOOR),
                rate(random),
                rate(random)));
      }
    }
    BigDecimal room = BigDecimal.valueOf(random.nextInt(3) == 0 ? 0 : random.nextInt(60), 1);
    return linked.project(Project.of(all)).deadline(witness.makespan().add(room)).rates(rates);
  }

  private static BigDecimal rate(Random random) {
    return BigDecimal.valueOf(random.nextBoolean() ? 0 : random.nextInt(200), 1);
  }

  /**
   * Office hours of several kinds, or the clock; often with holidays, a long stop and an extra day.
   */
  public static WorkCalendar calendar(Random random) {
    List<Shift> day =
        List.of(
                List.of(new Shift(480, 960)),
                List.of(new Shift(480, 720), new Shift(780, 1020)),
                List.of(new Shift(420, 1020)),
                List.of(new Shift(510, 960)),
                List.of(new Shift(0, 1440)))
            .get(random.nextInt(5));
    int days = 4 + random.nextInt(4);
    Map<LocalDate, List<Shift>> exceptions = new HashMap<>();
    for (int k = random.nextInt(4); k > 0; k--) {
      LocalDate from = MONDAY.toLocalDate().plusDays(random.nextInt(45) - 3);
      List<Shift> instead = random.nextInt(4) == 0 ? List.of(new Shift(600, 840)) : List.of();
      from.datesUntil(from.plusDays(random.nextInt(4) == 0 ? 12 : 1))
          .forEach(date -> exceptions.put(date, instead));
    }
    return new WorkCalendar(
        "c" + random.nextInt(1000),
        MONDAY,
        IntStream.range(0, 7).mapToObj(k -> k < days ? day : List.<Shift>of()).toList(),
        exceptions);
  }
}
