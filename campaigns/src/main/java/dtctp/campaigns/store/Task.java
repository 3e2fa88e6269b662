package dtctp.campaigns.store;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * One run to be made. Its key covers all that the spec can change, and no name or label, so
 * renaming reruns nothing and tasks that differ only in names share one run.
 */
public record Task(
    String key,
    Instance instance,
    Question question,
    SolverSetup solver,
    long seed,
    RunLimits limits) {

  /** Every key starts with the first release's number, so that later ones find its runs. */
  private static final String KEY_SCHEME = "1.0.0";

  /** A task with all of the solver's parameters in its key. */
  public static Task of(
      Instance instance, Question question, SolverSetup solver, long seed, RunLimits limits) {
    return of(instance, question, solver, new TreeMap<>(solver.parameters()), seed, limits);
  }

  /** The same, with only these of the solver's parameters in its key. */
  public static Task of(
      Instance instance,
      Question question,
      SolverSetup solver,
      NavigableMap<String, String> keyed,
      long seed,
      RunLimits limits) {
    Digest key = new Digest().add(KEY_SCHEME, instance.hash(), seed);
    key.add(question.model(), question.deadline(), question.gamma());
    key.add(question.epsilon(), question.indirectCost());
    if (question.due() != null) {
      key.add("due", question.due(), question.penalty(), question.bonus());
    }
    key.add(limits.seconds(), limits.work(), limits.stall(), limits.threads(), limits.memoryMib());
    key.add(solver.base(), keyed.size());
    keyed.forEach(key::add);
    solver.command().forEach(key::add);
    return new Task(key.hex(), instance, question, solver, seed, limits);
  }

  Task withParameters(Map<String, String> parameters) {
    SolverSetup setup =
        new SolverSetup(solver.label(), solver.base(), parameters, solver.command());
    return new Task(key, instance, question, setup, seed, limits);
  }
}
