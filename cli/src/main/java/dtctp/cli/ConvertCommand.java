package dtctp.cli;

import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.core.io.OutputFile;
import dtctp.instances.Projects;
import dtctp.instances.plain.PlainCsv;
import dtctp.instances.planner.PlannerInput;
import dtctp.instances.reading.Disk;
import dtctp.planning.presentation.CrashRule;
import dtctp.planning.presentation.OptionsTemplate;
import dtctp.planning.presentation.XlsxFile;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "convert",
    description = "Writes a project as the plain file, or a template for --options.")
final class ConvertCommand extends ConsoleCommand {
  @Mixin private ProjectFile file;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "The file to write: CSV, or a workbook if it ends in .xlsx. Default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--template",
      description = "Write the template for --options. Default: only for a schedule, as .xlsx.")
  private boolean asTemplate;

  @Option(
      names = "--crash",
      paramLabel = "CUT:PRICE",
      description =
          "Fill the template by one rule: 20%%:10%% is up to 20%% faster for 10%% more, and 20%%:500/day for 500 a day saved.")
  private @Nullable String crash;

  @Override
  public Integer call() {
    CrashRule rule = crash == null ? null : CrashRule.parse(crash);
    PlannerInput input = file.read(err());
    Project project = input.project();
    boolean bare = input.schedule().isPresent() && input.files().size() == 1;
    OptionsTemplate template =
        asTemplate || rule != null || (bare && isWorkbook())
            ? new OptionsTemplate(input, rule)
            : null;
    Path target = out;
    if (target != null) {
      input.files().forEach(source -> Disk.requireDifferent(source, target));
      OutputFile.keepingOld(target, () -> write(project, template, target))
          .ifPresent(copy -> err().println("kept the old " + target + " as " + copy));
      long count = template == null ? project.size() : template.activities();
      err().println("wrote " + count + " activities to " + target);
    } else if (template != null) {
      console().print(template.csv());
      console().flush();
    } else {
      PlainCsv.write(project, console());
    }
    if (template != null) {
      err().println(template.advice() + "; give the file as --options");
    }
    return ExitStatus.ANSWER;
  }

  private boolean isWorkbook() {
    return String.valueOf(out).toLowerCase(Locale.ROOT).endsWith(".xlsx");
  }

  private void write(Project project, @Nullable OptionsTemplate template, Path target) {
    if (isWorkbook() && template != null) {
      XlsxFile book = new XlsxFile().table("Options", template.cells());
      (project.hasCalendars() ? book : book.hidden("Activities", cells(project))).write(target);
    } else if (isWorkbook() && project.hasCalendars()) {
      throw new InputException(
          target
              + ": a workbook cannot hold the project's calendars; give a name that ends in .csv, or add --template");
    } else if (isWorkbook()) {
      new XlsxFile().table("Activities", cells(project)).write(target);
    } else if (template != null) {
      PlainCsv.requireCsvName(target);
      OutputFile.write(target, template.csv());
    } else {
      Projects.write(project, target);
    }
  }

  /** The plain file's rows, with numbers as numbers; an id such as 007 stays text. */
  private static List<List<Object>> cells(Project project) {
    List<List<String>> rows = PlainCsv.rows(project).toList();
    List<String> header = rows.get(0);
    List<List<Object>> cells = new ArrayList<>();
    for (List<String> row : rows) {
      List<Object> typed = new ArrayList<>(row);
      for (int c = header.indexOf("duration"); c < row.size() && !cells.isEmpty(); c++) {
        typed.set(c, row.get(c).isEmpty() ? "" : new BigDecimal(row.get(c)));
      }
      cells.add(typed);
    }
    return cells;
  }
}
