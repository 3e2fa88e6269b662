package dtctp.cli;

import dtctp.instances.internal.read.Inspection;
import dtctp.instances.internal.read.Reading;
import dtctp.instances.internal.table.ReadSettings;
import dtctp.planning.plan.ProjectContext;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
      description = "The project: CSV, TSV, text or xlsx.")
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

  Path path() {
    return path;
  }

  PlannerInput read(PrintWriter warnings) {
    ReadSettings settings = ReadSettings.NONE;
    for (String key : ReadSettings.KEYS) {
      String value = spec.findOption(key).getValue();
      if (value != null) {
        settings = settings.with(key, value);
      }
    }
    Reading reading = Reading.of(path, settings);
    reading.warnings().forEach(text -> warnings.println("warning: " + text));
    ProjectContext context =
        new ProjectContext(
            String.valueOf(path.getFileName()),
            "",
            null,
            ProjectContext.normalModes(reading.project()),
            Map.of(),
            reading.addedCostOnly(),
            reading.warnings());
    return new PlannerInput(
        reading.project(), context, List.of(path), () -> Inspection.lines(reading));
  }
}
