package dtctp.instances.planner;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Phrases;
import dtctp.instances.internal.read.OptionsTable;
import dtctp.instances.internal.read.Reading;
import dtctp.instances.plain.PlainCsv;
import dtctp.instances.reading.Disk;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.ReadSettings;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a project together from its file, its table of options and its calendar. */
public record InputFiles(Path path, ReadSettings settings, TableCalendar calendar) {
  public PlannerInput read() {
    byte[] bytes = Disk.read(path);
    return ScheduleFormat.of(bytes)
        .map(format -> schedule(bytes, format))
        .orElseGet(() -> table(bytes));
  }

  /** As if the file held this project. */
  public PlannerInput read(Project project) {
    StringWriter text = new StringWriter();
    PlainCsv.write(project, text);
    return table(text.toString().getBytes(UTF_8));
  }

  private PlannerInput table(byte[] bytes) {
    if (settings.project().isPresent()) {
      throw new FileFault(
          path.toString(),
          "is a table, and --project picks from a Primavera file; for a workbook, give --sheet");
    }
    if (PlainCsv.hasCalendars(bytes)) {
      return plainWithCalendars(bytes);
    }
    Reading reading = Reading.of(path.toString(), bytes, settings.ofNetwork());
    Project read = reading.project();
    DurationUnit unit = reading.shape().unit();
    WorkCalendar days = calendar.of(unit);
    ModeChoices choices =
        ModeChoices.of(read.activities(), Map.of(), reading.shape().addedCostOnly());
    OptionsTable options = options(choices);
    if (options != null) {
      DurationUnit own = options.shape().unit();
      if (unit != null && own != null && own != unit) {
        throw otherUnit(options, unit + "s");
      }
      unit = unit == null ? own : unit;
      choices = choices.with(options, (activity, time) -> time, days, choices);
    }
    choices = ranged(choices);
    Project project =
        choices.activities().equals(read.activities()) ? read : Project.of(choices.activities());
    String unitName = days != null ? "day" : Objects.toString(unit, "");
    List<String> warnings = new ArrayList<>(reading.warnings());
    if (settings.autoSchedule() || settings.ignoresMissedDates()) {
      warnings.add(path + ": is a table, so --auto-schedule and --missed-dates are not used");
    }
    ProjectContext context =
        context(
            "", unitName, days, choices, new Schedule.Modelled(project, List.of()), null, warnings);
    return new PlannerInput(
        project, context, files(), () -> Inspection.of(reading, options), Optional.empty());
  }

  /** No other table states calendars, so nothing of its layout is guessed. */
  private PlannerInput plainWithCalendars(byte[] bytes) {
    if (!calendar.equals(TableCalendar.NONE)) {
      throw new FileFault(
          path.toString(), "has its own calendars; leave out --start and --workweek");
    }
    Project stated = PlainCsv.read(path.toString(), bytes);
    WorkCalendar days =
        ProjectCalendars.of(stated.activities())
            .orElseThrow(
                () ->
                    new FileFault(
                        path.toString(), "names no activity's calendar; fill in that column"))
            .main;
    BigDecimal share =
        settings.uncertainty().filter(any -> !stated.hasUncertainty()).orElse(BigDecimal.ZERO);
    List<Activity> activities =
        stated.activities().stream()
            .map(
                one ->
                    one.withModes(
                        one.modes().stream()
                            .map(
                                mode ->
                                    new Mode(
                                        mode.duration(),
                                        mode.cost(),
                                        mode.deviation().add(mode.cost().multiply(share)),
                                        mode.range()))
                            .toList()))
            .toList();
    ModeChoices own = ModeChoices.of(activities, Map.of(), false);
    OptionsTable options = options(own);
    if (options != null
        && Objects.requireNonNullElse(options.shape().unit(), DurationUnit.DAY)
            != DurationUnit.DAY) {
      throw otherUnit(options, "days");
    }
    ModeChoices choices =
        ranged(options == null ? own : own.with(options, (activity, time) -> time, days, own));
    Project project = Project.of(choices.activities());
    ProjectContext context =
        context(
            "", "day", days, choices, new Schedule.Modelled(project, List.of()), null, List.of());
    return new PlannerInput(
        project, context, files(), () -> Inspection.ofPlain(options, project), Optional.empty());
  }

  private PlannerInput schedule(byte[] bytes, ScheduleFormat format) {
    if (!calendar.equals(TableCalendar.NONE)) {
      throw new InputException("a schedule has its own calendar; leave out --start and --workweek");
    }
    Iterator<Schedule.Opener> openers =
        ServiceLoader.load(Schedule.Opener.class, Schedule.class.getClassLoader()).iterator();
    if (!openers.hasNext()) {
      throw new InputException(
          "%s: is a schedule, in %s; put dtctp-schedules on the class path, or make a table with: dtctp convert FILE --out plain.csv"
              .formatted(path, format));
    }
    Schedule.Opener opener = openers.next();
    Schedule schedule = opener.open(path.toString(), bytes, format, settings);
    ModeChoices own = schedule.ownModes();
    // A template may have been written while the manual tasks were still held to their dates.
    ModeChoices pinned =
        settings.autoSchedule() && settings.options().isPresent()
            ? opener
                .open(path.toString(), bytes, format, settings.with("auto-schedule", "false"))
                .ownModes()
            : own;
    OptionsTable table = options(pinned);
    OptionsTable options = table == null ? null : table.only(own.currentById().keySet());
    WorkCalendar days = schedule.calendar();
    List<String> warnings = new ArrayList<>();
    ModeChoices choices =
        ranged(
            options == null
                ? own
                : own.with(options, inDays(options, schedule, warnings::add), days, pinned));
    Schedule.Modelled model =
        schedule.model(choices, text -> warnings.add(Phrases.line(path + ": " + text)));
    Project project = model.project();
    ProjectContext context =
        context(schedule.title(), "day", days, choices, model, schedule, warnings);
    Supplier<List<String>> inspection = () -> Inspection.of(schedule, options, project);
    return new PlannerInput(project, context, files(), inspection, Optional.of(schedule));
  }

  private ModeChoices ranged(ModeChoices choices) {
    return settings.durationRange().map(choices::with).orElse(choices);
  }

  private @Nullable OptionsTable options(ModeChoices choices) {
    return settings
        .options()
        .map(file -> OptionsTable.read(file, settings, choices.currentById()))
        .orElse(null);
  }

  /** The calendar says how long a day is, but not what the table's author means by a week. */
  private BiFunction<Activity, BigDecimal, BigDecimal> inDays(
      OptionsTable options, Schedule schedule, Consumer<String> warnings) {
    Function<Activity, WorkCalendar> days =
        activity -> EarliestTimes.calendarOf(activity, schedule.calendar());
    return switch (Objects.requireNonNullElse(options.shape().unit(), DurationUnit.DAY)) {
      case MINUTE -> (activity, time) -> days.apply(activity).days(time.doubleValue());
      case HOUR -> (activity, time) -> days.apply(activity).days(60 * time.doubleValue());
      case DAY -> whichDays(options, schedule, warnings);
      default -> throw otherUnit(options, "working days");
    };
  }

  /** Days are as long as the planner's program shows them, unless the table has the template's. */
  private static BiFunction<Activity, BigDecimal, BigDecimal> whichDays(
      OptionsTable options, Schedule schedule, Consumer<String> warnings) {
    BiFunction<Activity, BigDecimal, BigDecimal> shown =
        (activity, time) -> {
          WorkCalendar days = EarliestTimes.calendarOf(activity, schedule.calendar());
          int minutes = schedule.shownMinutesPerDay(activity.id());
          return minutes == days.minutesPerDay() ? time : days.days(time.doubleValue() * minutes);
        };
    List<Activity> unlike =
        schedule.ownModes().activities().stream()
            .filter(
                one ->
                    options.rows().containsKey(one.id())
                        && shown.apply(one, BigDecimal.ONE).compareTo(BigDecimal.ONE) != 0)
            .toList();
    if (unlike.isEmpty()) {
      return shown;
    }
    int votes = 0;
    for (Activity activity : unlike) {
      BigDecimal own = activity.modes().get(0).duration();
      for (Mode mode : Objects.requireNonNull(options.rows().get(activity.id())).modes()) {
        votes +=
            (mode.duration().compareTo(own) == 0 ? 1 : 0)
                - (shown.apply(activity, mode.duration()).compareTo(own) == 0 ? 1 : 0);
      }
    }
    warnings.accept(
        options.file()
            + (votes > 0
                ? ": its days were read as working days, as in the template"
                : ": its days were read as the schedule's program shows them, and converted to working days"));
    return votes > 0 ? (activity, time) -> time : shown;
  }

  private InputException otherUnit(OptionsTable options, String wanted) {
    return new InputException(
        "%s: its durations are in %ss, and the project's in %s; convert them with --units %2$s=N"
            .formatted(settings.options().orElseThrow(), options.shape().unit(), wanted));
  }

  private ProjectContext context(
      String title,
      String unit,
      @Nullable WorkCalendar days,
      ModeChoices choices,
      Schedule.Modelled model,
      @Nullable Schedule schedule,
      List<String> warnings) {
    List<Mode> current = new ArrayList<>(choices.current());
    current.addAll(Collections.nCopies(model.project().size() - current.size(), Mode.of(0, 0, 0)));
    String name = title.isEmpty() ? String.valueOf(path.getFileName()) : title;
    List<String> caveats = Stream.concat(warnings.stream(), choices.warnings().stream()).toList();
    return new ProjectContext(
        name,
        unit,
        days,
        current,
        choices.actuals(),
        schedule == null ? Set.of() : schedule.startMilestones(),
        model.missedDates(),
        schedule == null ? Map.of() : schedule.wbs(),
        schedule == null ? null : schedule.dataDate(),
        choices.addedCostOnly(),
        caveats);
  }

  private List<Path> files() {
    return Stream.concat(Stream.of(path), settings.options().stream()).toList();
  }
}
