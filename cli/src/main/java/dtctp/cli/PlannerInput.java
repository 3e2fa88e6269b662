package dtctp.cli;

import dtctp.core.Project;
import dtctp.planning.OutputFolder;
import dtctp.planning.plan.ProjectContext;
import dtctp.schedules.Schedule;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a command has read.
 *
 * @param inspection how the files were understood, as lines to print
 * @param schedule present if the project came from a schedule file
 */
record PlannerInput(
    Project project,
    ProjectContext context,
    List<Path> files,
    Supplier<List<String>> inspection,
    @Nullable Schedule schedule) {

  OutputFolder output(Path folder) {
    return new OutputFolder(folder, files);
  }
}
