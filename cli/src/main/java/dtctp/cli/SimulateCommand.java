package dtctp.cli;

import dtctp.core.Problem;
import dtctp.core.io.OutputFile;
import dtctp.instances.planner.PlannerInput;
import dtctp.planning.OutputFolder;
import dtctp.planning.Wording;
import dtctp.planning.simulation.Simulation;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    sortOptions = false,
    description = {
      "Shows what robustness buys and costs, by drawing costs from their intervals.",
      "By default it compares the four robust models at gamma 25%% with the nominal plan."
    })
final class SimulateCommand extends ConsoleCommand {
  private static final Map<String, Function<Simulation, String>> FILES = new LinkedHashMap<>();

  static {
    FILES.put("simulation.csv", done -> done.table().csv());
    FILES.put("plans.csv", done -> done.plans().csv());
    FILES.put("drivers.csv", done -> done.drivers().csv());
    FILES.put("simulation.svg", Simulation::figure);
  }

  @Mixin private SeriesOptions series;
  @Mixin private DeadlineOptions deadline;

  @Option(
      names = "--modes",
      paramLabel = "1,3,2,...",
      description =
          "Simulate these modes, and solve nothing: one for each activity, in file order.")
  private @Nullable String modes;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Draws for each plan (default: 10000).")
  private int samples = 10_000;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write simulation.svg, simulation.csv, drivers.csv and plans.csv.")
  private @Nullable Path out;

  @Mixin private SolverOptions solver;
  @Mixin private ProjectFile file;

  @Override
  public Integer call() {
    return OutputFolder.renewing(
        out, List.copyOf(FILES.keySet()), file.paths(), err()::println, this::simulate);
  }

  private int simulate() {
    PlannerInput input = file.read(err());
    List<Problem> questions =
        series.problems(input, "hazir1,hazir2,hazir3,slack", "25%").stream()
            .map(question -> deadline.apply(question, input))
            .toList();
    Map<Path, Function<Simulation, String>> files = new LinkedHashMap<>();
    if (out != null) {
      OutputFolder folder = new OutputFolder(out, input.files());
      FILES.forEach((name, content) -> files.put(folder.claim(name), content));
    }
    Simulation simulation =
        modes == null
            ? solver.run(questions, session -> Simulation.ofBestPlans(questions, samples, session))
            : Simulation.ofModes(questions, ModeList.parse(modes), samples, solver.seed());
    if (simulation.baseline.solution() != null) {
      console().print(simulation.table().console() + simulation.key() + simulation.mainDrivers());
      if (input.context().addedCostOnly()) {
        console().println(Wording.ADDED_COST);
      }
      if (!deadline.isGiven()) {
        AnswerOptions.warnOfLooseDeadline(simulation.baseline, err());
      }
      files.forEach((path, content) -> OutputFile.write(path, content.apply(simulation)));
    }
    return AnswerOptions.exitStatus(simulation.baseline, input.context(), err());
  }
}
