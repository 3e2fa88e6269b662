package dtctp.cli;

import dtctp.core.Problem;
import dtctp.core.internal.OutputFile;
import dtctp.planning.OutputFolder;
import dtctp.planning.Simulation;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "simulate",
    sortOptions = false,
    description = {
      "Shows what robustness buys and costs, by drawing costs from their intervals.",
      "By default it compares the four robust models at gamma 25%% with the nominal plan."
    })
final class SimulateCommand implements Callable<Integer> {
  private static final String KEY =
      """

      exceed   draws that cost more than the robust cost
      bound    the Bertsimas-Sim limit on that chance
      price    the plan's nominal cost, above the nominal plan's
      premium  the plan's robust cost, above the nominal plan's cost
      """;

  @Spec private CommandSpec spec;
  @Mixin private SeriesOptions series;
  @Mixin private DeadlineOptions deadline;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Draws for each plan (default: 10000).")
  private int samples = 10_000;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write simulation.csv and plans.csv.")
  private @Nullable Path out;

  @Mixin private SolverOptions solver;
  @Mixin private ProjectFile file;

  @Override
  public Integer call() {
    PrintWriter err = spec.commandLine().getErr();
    List<Problem> questions =
        series.problems(file.read(err), "hazir1,hazir2,hazir3,slack", "25%").stream()
            .map(deadline::apply)
            .toList();
    Path table = claim("simulation.csv");
    Path plans = claim("plans.csv");
    Simulation simulation =
        solver.run(questions, session -> new Simulation(questions, samples, session));
    if (simulation.baseline().solution() != null) {
      spec.commandLine().getOut().print(simulation.table().console() + KEY);
      if (table != null && plans != null) {
        OutputFile.write(table, simulation.table().csv());
        OutputFile.write(plans, simulation.plans().csv());
      }
    }
    return AnswerOptions.exitStatus(simulation.baseline(), err);
  }

  private @Nullable Path claim(String name) {
    return out == null ? null : new OutputFolder(out, file.path()).claim(name);
  }
}
