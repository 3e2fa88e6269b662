package dtctp.cli;

import dtctp.core.Project;
import dtctp.planning.OutputFolder;
import dtctp.planning.plan.ProjectContext;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * All that a command has read.
 *
 * @param inspection how the files were understood, as lines to print
 */
record PlannerInput(
    Project project, ProjectContext context, List<Path> files, Supplier<List<String>> inspection) {

  OutputFolder output(Path folder) {
    return new OutputFolder(folder, files);
  }
}
