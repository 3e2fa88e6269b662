package dtctp.cli;

import dtctp.core.Project;
import dtctp.instances.Generator;
import dtctp.instances.Projects;
import dtctp.instances.reading.Disk;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    description = "Writes a seeded random project as plain CSV.",
    sortOptions = false)
@SuppressWarnings("UnusedVariable") // The generator's flags are read by name, through the spec.
final class GenerateCommand extends ConsoleCommand {

  @Option(names = "--activities", paramLabel = "N", description = "The number of activities.")
  private String activities;

  @Option(names = "--seed", paramLabel = "N", description = "The seed. Default: 1.")
  private String seed;

  @Option(
      names = "--density",
      paramLabel = "X",
      description = "Predecessors drawn for an activity, on average. Default: 2.")
  private String density;

  @Option(
      names = "--depth",
      paramLabel = "N",
      description = "Activities on the longest chain. Default: the square root of their number.")
  private String depth;

  @Option(
      names = "--modes",
      paramLabel = "N|A-B",
      description = "Modes of an activity. Default: 2-10.")
  private String modes;

  @Option(
      names = "--durations",
      paramLabel = "A-B",
      description = "The range of durations. Default: 3-123.")
  private String durations;

  @Option(
      names = "--shape",
      paramLabel = "NAME",
      description = "The cost curves: concave, convex or mixed. Default: mixed.")
  private String shape;

  @Option(
      names = "--uncertainty",
      paramLabel = "PERCENT",
      description =
          "A mode's deviation as a share of its cost: 20%% or a range. Default: 10%%-100%%.")
  private String uncertainty;

  @Option(
      names = "--typed",
      paramLabel = "PERCENT",
      description = "The share of links that are SS, FF or SF, such as 15%%. Default: 0.")
  private String typed;

  @Option(
      names = "--lagged",
      paramLabel = "PERCENT",
      description = "The share of links that have a lag, such as 15%%. Default: 0.")
  private String lagged;

  @Option(
      names = "--network",
      paramLabel = "FILE",
      description = "Take links and durations from a PSPLIB, MMLIB or Patterson file.")
  private @Nullable Path network;

  @Option(names = "--out", required = true, paramLabel = "FILE", description = "The file to write.")
  private Path out;

  @Override
  public Integer call() {
    Generator generator = Generator.defaults();
    for (String key : Generator.keys()) {
      Object value = spec.findOption(key).getValue();
      if (value != null) {
        generator = generator.with(key, value.toString());
      }
    }
    if (network != null) {
      Disk.requireDifferent(network, out);
    }
    Project project = generator.generate();
    Projects.write(project, out);
    if (network != null) {
      err().println("note: the resources in " + network + " are ignored; the costs are generated");
    }
    err().println("wrote " + project.size() + " activities to " + out);
    return ExitStatus.ANSWER;
  }
}
