package dtctp.cli;

import dtctp.core.Project;
import dtctp.instances.Projects;
import dtctp.instances.internal.Disk;
import dtctp.instances.internal.PlainCsv;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "convert", description = "Writes a project file as plain CSV.")
final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ProjectFile file;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "The file to write. Default: standard output.")
  private @Nullable Path out;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    Project project = file.read(err);
    if (out == null) {
      PlainCsv.write(project, spec.commandLine().getOut());
    } else {
      Disk.requireDifferent(file.path(), out);
      Projects.write(project, out);
      err.println("wrote " + project.size() + " activities to " + out);
    }
    return ExitStatus.ANSWER;
  }
}
