package dtctp.cli;

import dtctp.campaigns.library.BuiltInProjects;
import dtctp.core.InputException;
import dtctp.instances.planner.InputFiles;
import dtctp.instances.planner.PlannerInput;
import dtctp.instances.planner.TableCalendar;
import dtctp.instances.reading.ReadSettings;
import java.io.File;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The project file of a command, and the flags that say how to read it. */
@SuppressWarnings("UnusedVariable") // The flags are read by name, through the spec.
final class ProjectFile {

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description =
          "The project: a table (CSV, text, xlsx), an MS Project or Primavera file, or a name such as builtin:case-study or builtin:library/n60-1.")
  private String name;

  @Option(
      names = "--uncertainty",
      paramLabel = "PERCENT",
      description = "Give a file without cost intervals a deviation, such as 20%% of each cost.")
  private String uncertainty;

  @Option(
      names = "--duration-range",
      paramLabel = "LOW%-HIGH%",
      description =
          "Let each mode without a range of its own take between these shares of its duration, such as 80%%-150%%.")
  private String durationRange;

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
      names = "--pert-mean",
      description = "Of three-point durations, use the PERT mean and not the most likely one.")
  private @Nullable Boolean pertMean;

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

  @Option(
      names = "--auto-schedule",
      description = "Let MS Project's manual tasks follow their links.")
  private @Nullable Boolean autoSchedule;

  @Option(
      names = "--missed-dates",
      paramLabel = "HOW",
      description = "For dates that a schedule already misses: recover (the default) or ignore.")
  private @Nullable String missedDates;

  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "The first day of a table's project, such as 2027-01-04; gives the plan dates.")
  private @Nullable String start;

  @Option(
      names = "--workweek",
      paramLabel = "DAYS",
      description = "With --start, the working days of a week, from Monday (default: 5).")
  private @Nullable Integer workweek;

  List<Path> paths() {
    return options == null ? List.of(path()) : List.of(path(), options);
  }

  private boolean isBuiltIn() {
    return name.startsWith(BuiltInProjects.PREFIX) && !new File(name).exists();
  }

  /** For a built-in project, its bare name, since not every system allows a colon in a path. */
  private Path path() {
    try {
      return Path.of(isBuiltIn() ? name.substring(BuiltInProjects.PREFIX.length()) : name);
    } catch (InvalidPathException e) {
      throw new InputException("'%s' is not a path: %s".formatted(name, e.getReason()), e);
    }
  }

  /** Reads the project and its options, and prints what they warn of. */
  PlannerInput read(PrintWriter warnings) {
    ReadSettings settings = ReadSettings.NONE;
    for (String key : ReadSettings.KEYS) {
      Object value = spec.findOption(key).getValue();
      settings = value == null ? settings : settings.with(key, value.toString());
    }
    InputFiles files = new InputFiles(path(), settings, new TableCalendar(start, workweek));
    PlannerInput input = isBuiltIn() ? files.read(BuiltInProjects.named(name)) : files.read();
    input.context().caveats().forEach(text -> warnings.println("warning: " + text));
    return input;
  }
}
