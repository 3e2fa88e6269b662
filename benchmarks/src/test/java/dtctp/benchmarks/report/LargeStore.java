package dtctp.benchmarks.report;

import dtctp.campaigns.store.AskedQuestion;
import dtctp.campaigns.store.Instance;
import dtctp.campaigns.store.Outcome;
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
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.instances.Generator;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Stores 100,000 made-up runs for {@code scripts/measure-report}: 125 projects of 30 to 1,000
 * activities, 32 questions each, 5 solvers and 5 seeds, with true modes and 30 trace points.
 */
public final class LargeStore {
  private static final int[] SIZES = {30, 60, 200, 500, 1000};
  private static final RunLimits LIMITS = new RunLimits(10.0, null, null, null, 1, 1024);
  private static final Provenance NOWHERE =
      new Provenance(
          "1", "none", "none", "none", "none", "none", 1, "none", "2026-01-01T00:00:00Z");

  private final Store store;

  private LargeStore(Store store) {
    this.store = store;
  }

  public static void main(String[] args) {
    LargeStore large = new LargeStore(Store.create(Path.of(args[0])));
    large.store.plan(
        IntStream.range(0, 125).parallel().mapToObj(large::project).flatMap(List::stream).toList());
  }

  private List<Task> project(int number) {
    Project project = Generator.of(SIZES[number % SIZES.length]).seed(number).generate();
    Instance instance = Instance.of("p" + number, project);
    store.keep(instance, project);
    Random random = new Random(number);
    List<Task> tasks = new ArrayList<>();
    for (CostModel model : List.of(CostModel.values()).subList(1, 5)) {
      for (BigDecimal theta : List.of(new BigDecimal("0.15"), new BigDecimal("0.3"))) {
        for (int percent : new int[] {10, 25, 50, 75}) {
          Problem problem =
              Problem.of(project, model).theta(theta).gamma(project.size() * percent / 100);
          tasks.addAll(
              runs(
                  instance,
                  new AskedQuestion(problem.question(), theta, percent + "%"),
                  plans(problem, random),
                  random));
        }
      }
    }
    return tasks;
  }

  private List<Task> runs(
      Instance instance, AskedQuestion question, List<Solution> plans, Random random) {
    List<Task> tasks = new ArrayList<>();
    for (int solver = 0; solver < 5; solver++) {
      SolverSetup setup = new SolverSetup("s" + solver, "s" + solver, Map.of(), List.of());
      for (int seed = 1; seed <= 5; seed++) {
        Task task = Task.of(instance, question, setup, seed, LIMITS);
        Solution plan = plans.get(Math.min(plans.size() - 1, random.nextInt(solver + 2)));
        BigDecimal bound = solver < 2 ? plan.nominalCost().multiply(new BigDecimal("0.5")) : null;
        List<TracePoint> trace = new ArrayList<>();
        for (int left = 29; left >= 0; left--) {
          BigDecimal objective = plan.objective().add(BigDecimal.valueOf(100L * left));
          trace.add(
              new TracePoint(
                  (9 + random.nextDouble()) * Math.pow(0.8, left), objective, bound, null));
        }
        store.write(
            new Run(
                task,
                Outcome.DONE,
                Status.FEASIBLE,
                plan.objective(),
                bound,
                plan.makespan(),
                10,
                0,
                plan.modes(),
                trace,
                "",
                NOWHERE,
                null,
                null,
                null,
                null));
        tasks.add(task);
      }
    }
    return tasks;
  }

  /** Three plans near the fastest one, cheapest first. */
  private static List<Solution> plans(Problem problem, Random random) {
    List<Solution> plans = new ArrayList<>();
    while (plans.size() < 3) {
      List<Integer> modes = new ArrayList<>();
      for (Activity activity : problem.project().activities()) {
        List<Mode> all = activity.modes();
        int fastest = all.indexOf(Collections.min(all, Comparator.comparing(Mode::duration)));
        modes.add(1 + (random.nextInt(20) == 0 ? random.nextInt(all.size()) : fastest));
      }
      Checker.check(problem, modes).ifPresent(plans::add);
    }
    plans.sort(Comparator.comparing(Solution::objective));
    return plans;
  }
}
