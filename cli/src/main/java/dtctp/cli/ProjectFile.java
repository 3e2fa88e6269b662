package dtctp.cli;

import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.instances.internal.Disk;
import dtctp.instances.internal.read.Inspection;
import dtctp.instances.internal.read.OptionsTable;
import dtctp.instances.internal.read.Reading;
import dtctp.instances.internal.table.DurationUnit;
import dtctp.instances.internal.table.ReadSettings;
import dtctp.instances.planner.ModeChoices;
import dtctp.instances.planner.WorkCalendar;
import dtctp.planning.plan.ProjectContext;
import dtctp.schedules.Schedule;
import dtctp.schedules.ScheduleFormat;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The project file of a command, and the flags that say how to read it. */
@SuppressWarnings("UnusedVariable") // The flags are read by name, through the spec.
final class ProjectFile {
  /** With --options, the other reading flags describe that table alone. */
  private static final List<String> SHARED_KEYS = List.of("uncertainty", "encoding", "units");

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The project: a table (CSV, text, xlsx), or an MS Project or Primavera file.")
  private Path path;

  @Option(
      names = "--uncertainty",
      paramLabel = "PERCENT",
      description = "Give a file without cost intervals a deviation, such as 20%% of each cost.")
  private String uncertainty;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, such as windows-1256. Default: detected.")
  private String encoding;

  @Option(
      names = "--separator",
      paramLabel = "MARK",
      description = "comma, semicolon, tab, pipe, space or another mark. Default: detected.")
  private String separator;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma. Default: detected.")
  private String decimal;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook's sheet, by name or number. Default: the one with a project.")
  private String sheet;

  @Option(
      names = "--columns",
      paramLabel = "ROLE=NAME,...",
      description = "Say what columns hold, by name or number: cost=Price,ignore=7.")
  private String columns;

  @Option(
      names = "--units",
      paramLabel = "UNIT=N,...",
      description = "Convert durations in mixed units: week=5,day=1.")
  private String units;

  @Option(
      names = "--crash-step",
      paramLabel = "X",
      description = "The spacing of the modes between a normal and a crash duration. Default: 1.")
  private String crashStep;

  @Option(
      names = "--options",
      paramLabel = "FILE",
      description = "A table of modes for the project's activities, matched by id.")
  private @Nullable Path options;

  @Option(
      names = "--project",
      paramLabel = "NAME",
      description = "Which project of a Primavera file to read, by id or name.")
  private @Nullable String project;

  @Mixin private CalendarOptions calendar;

  Path path() {
    return path;
  }

  /** Reads the project and its options, and prints what they warn of. */
  PlannerInput read(PrintWriter warnings) {
    byte[] bytes = Disk.read(path);
    ScheduleFormat format = ScheduleFormat.of(bytes).orElse(null);
    PlannerInput input = format == null ? table(bytes) : schedule(bytes, format);
    input.context().caveats().forEach(text -> warnings.println("warning: " + text));
    return input;
  }

  private PlannerInput table(byte[] bytes) {
    if (project != null) {
      throw new InputException(
          path
              + ": is a table, and --project picks from a Primavera file; for a workbook, give --sheet");
    }
    ReadSettings settings =
        options == null ? settings(ReadSettings.KEYS) : settings(SHARED_KEYS).withOptionalCosts();
    Reading reading = Reading.of(path.toString(), bytes, settings);
    DurationUnit unit = reading.unit();
    WorkCalendar days = calendar.forTable(unit);
    ModeChoices choices = ModeChoices.of(reading.project(), reading.addedCostOnly());
    List<String> lines = new ArrayList<>();
    if (options != null) {
      OptionsTable table = optionsTable(options, choices, lines);
      if (unit != null && table.unit() != null && table.unit() != unit) {
        throw otherUnit(table, unit + "s");
      }
      choices = choices.with(table, time -> time, Map.of());
      unit = unit == null ? table.unit() : unit;
    }
    Project read = options == null ? reading.project() : choices.applyTo(reading.project());
    ProjectContext context =
        new ProjectContext(
            String.valueOf(path.getFileName()),
            days != null ? "day" : unit == null ? "" : unit.toString(),
            days,
            choices.current(),
            Map.of(),
            choices.addedCostOnly(),
            joined(reading.warnings(), choices.warnings()));
    return new PlannerInput(
        read, context, files(), () -> joined(Inspection.lines(reading), lines), null);
  }

  private PlannerInput schedule(byte[] bytes, ScheduleFormat format) {
    calendar.requireUnset();
    ReadSettings settings = settings(ReadSettings.KEYS);
    Schedule schedule = Schedule.read(path.toString(), bytes, format, project, settings);
    ModeChoices choices = schedule.ownModes(settings.uncertainty().orElse(BigDecimal.ZERO));
    List<String> lines = new ArrayList<>();
    if (options != null) {
      OptionsTable table = optionsTable(options, choices, lines);
      choices = choices.with(table, inDays(table, schedule.calendar()), schedule.actuals());
    }
    Schedule.WithModes read = schedule.with(choices);
    ProjectContext context =
        new ProjectContext(
            schedule.title().isEmpty() ? String.valueOf(path.getFileName()) : schedule.title(),
            "day",
            schedule.calendar(),
            read.current(),
            schedule.actuals(),
            choices.addedCostOnly(),
            joined(read.warnings(), choices.warnings()));
    return new PlannerInput(
        read.project(),
        context,
        files(),
        () -> joined(joined(schedule.inspection(), lines), Inspection.lines(read.project())),
        schedule);
  }

  private OptionsTable optionsTable(Path file, ModeChoices choices, List<String> inspection) {
    OptionsTable table =
        OptionsTable.read(file, settings(ReadSettings.KEYS), choices.currentDurations());
    inspection.add(
        "%-16s%s: rows for %s of %s activities"
            .formatted("options", file, table.entries().size(), choices.ids().size()));
    inspection.addAll(table.lines());
    return table;
  }

  /** The calendar says how long a day is, but not what the table's author means by a week. */
  private UnaryOperator<BigDecimal> inDays(OptionsTable table, WorkCalendar days) {
    DurationUnit unit = table.unit();
    if (unit == DurationUnit.HOUR || unit == DurationUnit.MINUTE) {
      return time -> days.days(time.doubleValue() * (unit == DurationUnit.HOUR ? 60 : 1));
    }
    if (unit != null && unit != DurationUnit.DAY) {
      throw otherUnit(table, "working days");
    }
    return time -> time;
  }

  private InputException otherUnit(OptionsTable table, String wanted) {
    return new InputException(
        "%s: its durations are in %ss, and the project's in %s; convert them with --units %2$s=N"
            .formatted(options, table.unit(), wanted));
  }

  private ReadSettings settings(List<String> keys) {
    ReadSettings settings = ReadSettings.NONE;
    for (String key : keys) {
      String value = spec.findOption(key).getValue();
      if (value != null) {
        settings = settings.with(key, value);
      }
    }
    return settings;
  }

  private List<Path> files() {
    return options == null ? List.of(path) : List.of(path, options);
  }

  private static List<String> joined(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
