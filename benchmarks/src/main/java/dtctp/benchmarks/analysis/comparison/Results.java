package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.bestknown.Registry;
import dtctp.benchmarks.store.Provenance;
import dtctp.benchmarks.store.Run;
import dtctp.benchmarks.store.Store;
import dtctp.benchmarks.store.Task;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** A store, read once. Modes go to the registry, and only a compact trial stays of each run. */
public final class Results {
  private static final int BATCH = 256;

  private final List<Trial> trials = new ArrayList<>();
  private final Map<Heat, Set<String>> entrants = new LinkedHashMap<>();
  private final Set<String> solvers = new LinkedHashSet<>();
  private final Map<Provenance, Machine> machines = new LinkedHashMap<>();
  private final Map<Object, Object> shared = new HashMap<>();
  private int planned;

  private Results() {}

  public static Results read(Store store, Registry registry) {
    Results results = new Results();
    List<Task> batch = new ArrayList<>();
    store.forEachTask(
        task -> {
          batch.add(results.plan(task));
          if (batch.size() == BATCH) {
            results.drain(batch, store::read, registry);
          }
        });
    results.drain(batch, store::read, registry);
    return results;
  }

  /** The finished runs, in the order of the plan. */
  public List<Trial> trials() {
    return Collections.unmodifiableList(trials);
  }

  /** How many runs the plan has, finished or not. */
  public int planned() {
    return planned;
  }

  /** In the order of the plan. */
  public List<String> solvers() {
    return List.copyOf(solvers);
  }

  public List<Machine> machines() {
    return List.copyOf(machines.values());
  }

  /** The solvers that the plan enters for a heat. */
  Set<String> entrants(Heat heat) {
    return entrants.getOrDefault(heat, Set.of());
  }

  private Task plan(Task task) {
    planned++;
    Task compact =
        new Task(
            task.key(),
            once(task.instance()),
            once(task.question()),
            once(task.solver()),
            task.seed(),
            once(task.limits()));
    solvers.add(compact.solver().label());
    entrants
        .computeIfAbsent(once(Heat.of(compact)), heat -> new LinkedHashSet<>())
        .add(compact.solver().label());
    return compact;
  }

  private void drain(List<Task> batch, Function<Task, Optional<Run>> read, Registry registry) {
    for (Run run : batch.parallelStream().map(read).flatMap(Optional::stream).toList()) {
      registry.add(run);
      trials.add(Trial.of(run, once(Heat.of(run.task()))));
      Machine machine = Machine.of(run.provenance());
      machines.merge(machine.provenance(), machine, Machine::and);
    }
    batch.clear();
  }

  /** One object for each value, since thousands of runs repeat it. */
  @SuppressWarnings("unchecked")
  private <T> T once(T value) {
    return (T) shared.computeIfAbsent(value, same -> same);
  }
}
