package dtctp.cli;

import dtctp.core.Problem;
import dtctp.core.estimate.DurationRange;
import dtctp.core.io.OutputFile;
import dtctp.instances.planner.PlannerInput;
import dtctp.output.text.TextTable;
import dtctp.planning.OutputFolder;
import dtctp.planning.Wording;
import dtctp.planning.presentation.AnswerJson;
import dtctp.planning.risk.Draws;
import dtctp.planning.simulation.FinishReport;
import dtctp.planning.simulation.Simulation;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "simulate",
    sortOptions = false,
    description = {
      "Shows what robustness buys and costs, by drawing costs from their intervals.",
      "Where durations have ranges, it also gives the chance of being on time.",
      "By default it compares the four robust models at gamma 25%% with the nominal plan."
    })
final class SimulateCommand extends ConsoleCommand {
  private static final Map<String, Function<Simulation, String>> FILES = new LinkedHashMap<>();
  private static final Map<String, Function<FinishReport, String>> FINISH_FILES =
      new LinkedHashMap<>();

  static {
    FILES.put("simulation.csv", done -> done.table().csv());
    FILES.put("plans.csv", done -> done.plans().csv());
    FILES.put("drivers.csv", done -> done.drivers().csv());
    FILES.put("simulation.svg", Simulation::figure);
    FINISH_FILES.put("finish.csv", report -> report.table().csv());
    FINISH_FILES.put("driving.csv", report -> report.driving().csv());
    FINISH_FILES.put("finish.svg", FinishReport::figure);
  }

  @Mixin private SeriesOptions series;
  @Mixin private DeadlineOptions deadline;

  @Option(
      names = "--modes",
      paramLabel = "1,3,2,...",
      description =
          "Simulate these modes, and solve nothing: one for each activity, in file order.")
  private @Nullable String modes;

  @Mixin private DrawOptions drawing;

  @Option(names = "--json", description = "Print one JSON object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description =
          "Also write simulation.svg, simulation.csv, drivers.csv and plans.csv; with ranges also finish.svg, finish.csv and driving.csv.")
  private @Nullable Path out;

  @Mixin private SolverOptions solver;
  @Mixin private ProjectFile file;

  @Override
  public Integer call() {
    return OutputFolder.renewing(out, names(), file.paths(), err()::println, this::simulate);
  }

  private int simulate() {
    PlannerInput input = file.read(err());
    boolean onlyDurationsVary =
        DurationRange.isIn(input.project()) && !input.project().hasUncertainty();
    List<Problem> questions =
        series
            .problems(input, onlyDurationsVary ? "nominal" : "hazir1,hazir2,hazir3,slack", "25%")
            .stream()
            .map(question -> deadline.apply(question, input))
            .toList();
    Draws draws = drawing.of(input, solver.seed());
    if (out != null) {
      names().forEach(new OutputFolder(out, input.files())::claim);
    }
    Simulation simulation =
        modes == null
            ? solver.run(questions, session -> Simulation.ofBestPlans(questions, draws, session))
            : Simulation.ofModes(questions, ModeList.parse(modes, input), draws);
    Optional<FinishReport> finishes = simulation.finishes(input.context());
    boolean planned = simulation.baseline.solution() != null;
    if (json) {
      Map<String, TextTable> tables = new LinkedHashMap<>(Map.of("costs", simulation.table()));
      finishes.ifPresent(report -> tables.put("finishes", report.table()));
      finishes.ifPresent(report -> tables.put("driving", report.driving()));
      console().print(AnswerJson.of(simulation.baseline, input.context(), tables));
    } else {
      String added = input.context().addedCostOnly() ? Wording.ADDED_COST + "\n" : "";
      console()
          .print(
              planned
                  ? simulation.table().console()
                      + simulation.key()
                      + simulation.mainDrivers()
                      + added
                  : "");
      console().print(finishes.map(FinishReport::text).orElse(""));
    }
    if (planned) {
      if (!deadline.isGiven()) {
        AnswerOptions.warnOfLooseDeadline(simulation.baseline, err());
      }
      write(FILES, simulation);
    }
    finishes.ifPresent(report -> write(FINISH_FILES, report));
    return AnswerOptions.exitStatus(simulation.baseline, input.context(), err());
  }

  private static List<String> names() {
    return Stream.concat(FILES.keySet().stream(), FINISH_FILES.keySet().stream()).toList();
  }

  private <T> void write(Map<String, Function<T, String>> files, T source) {
    Path folder = out;
    if (folder != null) {
      files.forEach(
          (name, content) -> OutputFile.write(folder.resolve(name), content.apply(source)));
    }
  }
}
