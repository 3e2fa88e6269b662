package dtctp.benchmarks.report;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dtctp.benchmarks.store.Instance;
import dtctp.benchmarks.store.Outcome;
import dtctp.benchmarks.store.Provenance;
import dtctp.benchmarks.store.Question;
import dtctp.benchmarks.store.Run;
import dtctp.benchmarks.store.RunLimits;
import dtctp.benchmarks.store.SolverSetup;
import dtctp.benchmarks.store.Store;
import dtctp.benchmarks.store.Task;
import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Project;
import dtctp.core.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A result folder with runs whose values a test chooses. */
final class MadeUp {
  private static final Provenance HERE =
      new Provenance("1", "abc", "none", "17", "os", "cpu", 2, "host", "2026-01-01T00:00:00Z");

  final Path dir;
  private final Store store;
  private final List<Task> plan = new ArrayList<>();
  private final Set<Instance> kept = new HashSet<>();

  MadeUp(Path dir) {
    this.dir = dir;
    this.store = Store.create(dir);
  }

  /** A run on a project of one activity, whose mode k costs 10 k in every model. */
  Entry run(String project, String solver) {
    List<Mode> modes = IntStream.rangeClosed(1, 40).mapToObj(k -> Mode.of(1, 10L * k, 0)).toList();
    Project menu = Project.of(List.of(new Activity("a" + project.hashCode(), List.of(), modes)));
    return run(project, solver, Problem.of(menu, CostModel.HAZIR2).gamma(1));
  }

  Entry run(String project, String solver, Problem problem) {
    return new Entry(project, solver, problem);
  }

  String report(Path... registries) {
    store.plan(plan);
    return Report.write(dir, List.of(registries), 10);
  }

  /** These columns of a CSV file in the folder, a line for each row. */
  String read(String file, String columns) {
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(dir.resolve(file))) {
      return csv.stream()
          .map(
              row ->
                  String.join(
                          "|", Arrays.stream(columns.split(" ", -1)).map(row::getField).toList())
                      + "\n")
          .collect(Collectors.joining());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** One run. It has 10 seconds and takes 1, unless told otherwise. */
  final class Entry {
    private final String project;
    private final String solver;
    private final List<Progress> trace = new ArrayList<>();
    private Problem problem;
    private long seed = 1;
    private double limit = 10;
    private BigDecimal bound;

    private Entry(String project, String solver, Problem problem) {
      this.project = project;
      this.solver = solver;
      this.problem = problem;
    }

    Entry model(CostModel model) {
      problem = problem.model(model);
      return this;
    }

    Entry deadline(long deadline) {
      problem = problem.deadline(deadline);
      return this;
    }

    Entry seed(long seed) {
      this.seed = seed;
      return this;
    }

    Entry limit(double seconds) {
      limit = seconds;
      return this;
    }

    Entry proves(long bound) {
      this.bound = BigDecimal.valueOf(bound);
      return this;
    }

    Entry passes(double seconds, long objective) {
      trace.add(new Progress(seconds, BigDecimal.valueOf(objective), null));
      return this;
    }

    void finds(int cost) {
      finds(List.of(cost / 10));
    }

    void finds(List<Integer> modes) {
      BigDecimal objective = Checker.check(problem, modes).orElseThrow().objective();
      Status status =
          bound != null && objective.compareTo(bound) == 0 ? Status.OPTIMAL : Status.FEASIBLE;
      store.write(
          new Run(
              pending(),
              Outcome.DONE,
              status,
              objective,
              bound,
              null,
              1,
              0,
              modes,
              trace,
              "",
              HERE));
    }

    /** Ends at once, without an answer. */
    void ends(Outcome outcome) {
      Status status = problem.isFeasible() ? Status.UNKNOWN : Status.INFEASIBLE;
      String message = outcome.failed() ? solver + " gave up" : "";
      store.write(
          new Run(
              pending(), outcome, status, null, bound, null, 0, 0, List.of(), trace, message,
              HERE));
    }

    /** Plans the run and no more. */
    Task pending() {
      Instance instance = Instance.of(project, problem.project());
      if (kept.add(instance)) {
        store.keep(instance, problem.project());
      }
      Task task =
          Task.of(
              instance,
              Question.of(problem, null, Integer.toString(problem.gamma())),
              new SolverSetup(solver, solver, Map.of(), List.of()),
              seed,
              new RunLimits(limit, null, null, 1, 512));
      plan.add(task);
      return task;
    }
  }
}
