package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.bestknown.BestKnownValues;
import dtctp.campaigns.store.Instance;
import dtctp.campaigns.store.Provenance;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A store, read once. Modes go to the best known values, and only a summary stays of each run. */
public final class CampaignRuns {
  private static final int BATCH = 256;

  private final List<RunSummary> summaries = new ArrayList<>();
  private final Map<BenchmarkCase, Set<String>> plannedSolvers = new LinkedHashMap<>();
  private final Set<String> solvers = new LinkedHashSet<>();
  private final Map<Provenance, RunEnvironment> environments = new LinkedHashMap<>();
  private final Map<Object, Object> shared = new HashMap<>();
  private final Set<String> bounding = new HashSet<>();
  private final Map<String, DrawnCost.ModeCosts> costsOfHash = new ConcurrentHashMap<>();
  private int planned;

  private CampaignRuns() {}

  public static CampaignRuns read(Store store, BestKnownValues bestKnown) {
    CampaignRuns stored = new CampaignRuns();
    List<Task> batch = new ArrayList<>();
    store.forEachTask(
        task -> {
          batch.add(stored.plan(task));
          if (batch.size() == BATCH) {
            stored.drain(batch, store, bestKnown);
          }
        });
    stored.drain(batch, store, bestKnown);
    return stored;
  }

  /** The finished runs, in the order of the plan. */
  public List<RunSummary> summaries() {
    return Collections.unmodifiableList(summaries);
  }

  /** How many runs the plan has, finished or not. */
  public int planned() {
    return planned;
  }

  /** In the order of the plan. */
  public List<String> solvers() {
    return List.copyOf(solvers);
  }

  public List<RunEnvironment> environments() {
    return List.copyOf(environments.values());
  }

  /** Whether some run of the solver proved a bound. */
  public boolean givesBounds(String solver) {
    return bounding.contains(solver);
  }

  /** The solvers that the plan has for a case. */
  public Set<String> plannedSolvers(BenchmarkCase benchmarkCase) {
    return plannedSolvers.getOrDefault(benchmarkCase, Set.of());
  }

  private Task plan(Task task) {
    planned++;
    Task compact =
        new Task(
            task.key(),
            once(task.instance()),
            once(task.asked()),
            once(task.solver()),
            task.seed(),
            once(task.limits()));
    solvers.add(compact.solver().label());
    plannedSolvers
        .computeIfAbsent(once(BenchmarkCase.of(compact)), benchmarkCase -> new LinkedHashSet<>())
        .add(compact.solver().label());
    return compact;
  }

  private void drain(List<Task> batch, Store store, BestKnownValues bestKnown) {
    record Read(Run run, DrawnCost drawnCost) {}
    List<Read> all =
        batch.parallelStream()
            .map(store::read)
            .flatMap(Optional::stream)
            .map(run -> new Read(run, costs(run.task().instance(), store).of(run)))
            .toList();
    for (Read read : all) {
      Run run = read.run();
      RunSummary summary = RunSummary.of(run, once(BenchmarkCase.of(run.task())), read.drawnCost());
      bestKnown.add(run, summary.benchmarkCase().key());
      summaries.add(summary);
      if (summary.bound() != null) {
        bounding.add(summary.solver());
      }
      RunEnvironment environment = RunEnvironment.of(run.provenance());
      environments.merge(environment.provenance(), environment, RunEnvironment::and);
    }
    batch.clear();
  }

  private DrawnCost.ModeCosts costs(Instance instance, Store store) {
    return costsOfHash.computeIfAbsent(
        instance.hash(), hash -> new DrawnCost.ModeCosts(store.project(instance)));
  }

  /** One object for each value, since thousands of runs repeat it. */
  @SuppressWarnings("unchecked")
  private <T> T once(T value) {
    return (T) shared.computeIfAbsent(value, same -> same);
  }
}
