package dtctp.cli;

import dtctp.core.Project;
import dtctp.core.io.OutputFile;
import dtctp.instances.Projects;
import dtctp.instances.plain.PlainCsv;
import dtctp.instances.planner.PlannerInput;
import dtctp.instances.reading.Disk;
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
    description =
        "Writes a project as the plain file, which also serves as a template for --options.")
final class ConvertCommand extends ConsoleCommand {
  @Mixin private ProjectFile file;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "The file to write: CSV, or a workbook if it ends in .xlsx. Default: standard output.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    PlannerInput input = file.read(err());
    Project project = input.project();
    if (out == null) {
      PlainCsv.write(project, console());
      return ExitStatus.ANSWER;
    }
    input.files().forEach(source -> Disk.requireDifferent(source, out));
    Path target = out;
    Runnable write =
        out.toString().toLowerCase(Locale.ROOT).endsWith(".xlsx")
            ? () -> new XlsxFile().table("Activities", cells(project)).write(target)
            : () -> Projects.write(project, target);
    OutputFile.keepingOld(out, write)
        .ifPresent(copy -> err().println("kept the old " + target + " as " + copy));
    err().println("wrote " + project.size() + " activities to " + out);
    if (input.schedule().isPresent() && input.files().size() == 1) {
      err()
          .println(
              "under an activity, add a row with its id, duration and cost for each other way to do it;"
                  + " then give the file as --options");
    }
    return ExitStatus.ANSWER;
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
