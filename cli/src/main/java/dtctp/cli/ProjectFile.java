package dtctp.cli;

import dtctp.core.Project;
import dtctp.instances.Projects;
import dtctp.instances.ReadOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import picocli.CommandLine.Parameters;

/** The project file of a command, and the flags that say how to read it. */
final class ProjectFile {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The project: CSV, TSV, text or xlsx.")
  private Path path;

  Path path() {
    return path;
  }

  Project read(PrintWriter warnings) {
    return Projects.read(
        path, ReadOptions.defaults().onWarning(text -> warnings.println("warning: " + text)));
  }
}
