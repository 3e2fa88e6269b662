package dtctp.benchmarks.report;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import dtctp.campaigns.store.AskedQuestion;
import dtctp.campaigns.store.CurveAnswers;
import dtctp.campaigns.store.Instance;
import dtctp.campaigns.store.Json;
import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.ProcessorUse;
import dtctp.campaigns.store.Provenance;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.RunLimits;
import dtctp.campaigns.store.SolverSetup;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.store.TracePoint;
import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Status;
import dtctp.core.curve.DeadlineAnswer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A result folder with runs whose values a test chooses. */
final class MadeUp {
  private static final Provenance HERE =
      new Provenance(
          Provenance.VERSION, "abc", "none", "17", "os", "cpu", 2, "host", "2026-01-01T00:00:00Z");

  final Path dir;
  private final Store store;
  private final List<Task> plan = new ArrayList<>();
  private final Set<Instance> kept = new HashSet<>();

  MadeUp(Path dir) {
    this.dir = dir;
    this.store = Store.create(dir);
  }

  /** A run on a project of one activity, whose mode k costs 10 k in every model. */
  MadeUpRun run(String project, String solver) {
    List<Mode> modes = IntStream.rangeClosed(1, 40).mapToObj(k -> Mode.of(1, 10L * k, 0)).toList();
    Project menu = Project.of(List.of(new Activity("a" + project.hashCode(), List.of(), modes)));
    return run(project, solver, Problem.of(menu, CostModel.HAZIR2).gamma(1));
  }

  MadeUpRun run(String project, String solver, Problem problem) {
    return new MadeUpRun(project, solver, problem);
  }

  void plan() {
    store.plan(plan);
  }

  String report(Path... bestKnownFiles) {
    plan();
    return Report.write(
        dir, new ReportOptions(List.of(bestKnownFiles), 10, List.of(), List.of(), List.of()));
  }

  String report(List<String> by, List<String> projects, List<String> versus) {
    plan();
    return Report.write(dir, new ReportOptions(List.of(), 10, by, projects, versus));
  }

  String reportBy(String factors) {
    return report(List.of(factors), List.of(), List.of());
  }

  String text(String file) {
    try {
      return Files.readString(dir.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** What the page draws for the figure that has this file. */
  JsonNode chart(String figure) throws IOException {
    String page = text("report.html");
    int start = page.indexOf("data-chart=\"", page.indexOf("figures/" + figure + "<")) + 12;
    return Json.MAPPER.readTree(
        page.substring(start, page.indexOf('"', start)).replace("&quot;", "\""));
  }

  boolean has(String file) {
    return Files.exists(dir.resolve(file));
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
  final class MadeUpRun {
    private final String project;
    private final String solver;
    private final List<TracePoint> trace = new ArrayList<>();
    private Problem problem;
    private long seed = 1;
    private Double limit = 10.0;
    private double seconds = 1;
    private long work;
    private Long workLimit;
    private Long evaluations;
    private Long budget;
    private CurveAnswers curve;
    private BigDecimal bound;
    private BigDecimal claimed;
    private BigDecimal theta;
    private ProcessorUse use;
    private List<String> command = List.of();
    private Map<String, String> parameters = Map.of();
    private Map<String, String> generator = Map.of();

    private MadeUpRun(String project, String solver, Problem problem) {
      this.project = project;
      this.solver = solver;
      this.problem = problem;
    }

    MadeUpRun model(CostModel model) {
      problem = problem.model(model);
      return this;
    }

    MadeUpRun deadline(long deadline) {
      problem = problem.deadline(deadline);
      return this;
    }

    MadeUpRun seed(long seed) {
      this.seed = seed;
      return this;
    }

    MadeUpRun limit(double seconds) {
      limit = seconds;
      return this;
    }

    MadeUpRun workLimited() {
      limit = null;
      return works(0, 100);
    }

    MadeUpRun takes(double seconds) {
      this.seconds = seconds;
      return this;
    }

    /** Labels the question, whose deadline stays as it is. */
    MadeUpRun theta(String theta) {
      this.theta = new BigDecimal(theta);
      return this;
    }

    MadeUpRun generated(String flag, String value) {
      generator = Map.of(flag, value);
      return this;
    }

    MadeUpRun parameter(String name, String value) {
      parameters = Map.of(name, value);
      return this;
    }

    MadeUpRun outside() {
      command = List.of(solver);
      return this;
    }

    MadeUpRun claims(String bound) {
      claimed = new BigDecimal(bound);
      return outside();
    }

    MadeUpRun suspended() {
      use = new ProcessorUse(0.25, 0.75, 0);
      return this;
    }

    MadeUpRun proves(long bound) {
      return proves(BigDecimal.valueOf(bound));
    }

    MadeUpRun proves(BigDecimal bound) {
      this.bound = bound;
      return this;
    }

    MadeUpRun passes(double seconds, long objective) {
      trace.add(new TracePoint(seconds, BigDecimal.valueOf(objective), null, null));
      return this;
    }

    MadeUpRun passesAtEvaluation(long count, long objective) {
      trace.add(new TracePoint(0.5, BigDecimal.valueOf(objective), null, count));
      return this;
    }

    MadeUpRun evaluates(long spent, long budget) {
      this.evaluations = spent;
      this.budget = budget;
      return this;
    }

    MadeUpRun works(long spent, long limit) {
      work = spent;
      workLimit = limit;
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
              Checker.makespan(problem.project(), modes),
              seconds,
              work,
              modes,
              trace,
              "",
              HERE,
              claimed,
              use,
              evaluations,
              null));
    }

    /**
     * Takes a word for each deadline: a cost, with ! if it is proven, or ? or x for no plan or none
     * possible.
     */
    void draws(String words) {
      Iterator<BigDecimal> deadlines = AskedQuestion.deadlines(problem).iterator();
      List<DeadlineAnswer> answers = new ArrayList<>();
      for (String word : words.split(" ", -1)) {
        BigDecimal cost = word.matches("[?x]") ? null : new BigDecimal(word.replace("!", ""));
        Status status =
            cost == null
                ? word.equals("x") ? Status.INFEASIBLE : Status.UNKNOWN
                : word.endsWith("!") ? Status.OPTIMAL : Status.FEASIBLE;
        answers.add(
            new DeadlineAnswer(
                deadlines.next(), status, cost, word.endsWith("!") ? cost : null, null, List.of()));
      }
      curve = new CurveAnswers(answers);
      ends(Outcome.DONE, curve.status(), "");
    }

    /** Ends at once, without an answer. */
    void ends(Outcome outcome) {
      ends(
          outcome,
          problem.isFeasible() ? Status.UNKNOWN : Status.INFEASIBLE,
          outcome.failed() ? solver + " gave up" : "");
    }

    void ends(Outcome outcome, Status status, String message) {
      store.write(
          new Run(
              pending(),
              outcome,
              status,
              null,
              bound,
              null,
              0,
              0,
              List.of(),
              trace,
              message,
              HERE,
              claimed,
              use,
              evaluations,
              curve));
    }

    /** Plans the run and no more. */
    Task pending() {
      String hash = Instance.of(project, problem.project()).hash();
      Instance instance = new Instance(project, hash, problem.project().size(), generator);
      if (kept.add(instance)) {
        store.keep(instance, problem.project());
      }
      Task task =
          Task.of(
              instance,
              new AskedQuestion(
                  problem.question(), theta, Integer.toString(problem.gamma()), curve != null),
              new SolverSetup(solver, solver, parameters, command),
              seed,
              new RunLimits(limit, workLimit, null, budget, 1, 512));
      plan.add(task);
      return task;
    }
  }
}
