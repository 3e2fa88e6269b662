package dtctp.campaigns.store;

import com.fasterxml.jackson.annotation.JsonProperty;
import dtctp.catalogue.Solvers;
import dtctp.catalogue.Trait;
import dtctp.core.question.Question;
import java.util.Map;

/**
 * One run to be made. Its key covers all that the spec can change, and no name or label, so
 * renaming reruns nothing and tasks that differ only in names share one run.
 */
public record Task(
    String key,
    Instance instance,
    @JsonProperty("question") AskedQuestion asked,
    SolverSetup solver,
    long seed,
    RunLimits limits) {

  /** Every key starts with the first release's number, so that later ones find its runs. */
  private static final String KEY_SCHEME = "1.0.0";

  public static Task of(
      Instance instance, AskedQuestion asked, SolverSetup solver, long seed, RunLimits limits) {
    Map<String, String> keyed =
        Solvers.keyedParameters(solver.base(), solver.parameters(), asked.question().model());
    Digest key = new Digest().add(KEY_SCHEME, instance.hash(), seed);
    key.add(asked.question().key().toArray());
    key.add(limits.seconds(), limits.work(), limits.stall(), limits.threads(), limits.memoryMib());
    key.add(solver.base(), keyed.size());
    keyed.forEach(key::add);
    solver.command().forEach(key::add);
    if (limits.evaluations() != null) {
      key.add("evaluations", limits.evaluations());
    }
    if (asked.curve()) {
      key.add("curve");
    }
    return new Task(key.hex(), instance, asked, solver, seed, limits);
  }

  public Question question() {
    return asked.question();
  }

  /** Whether its solver, with these parameters and on this model, has the trait. */
  public boolean has(Trait trait) {
    return Solvers.has(solver.base(), trait, solver.parameters(), question().model());
  }

  /** A word that two tasks share only if a unit of work means the same in both. */
  public String workUnit() {
    return solver.outside()
        ? String.join(" ", solver.command())
        : Solvers.workUnit(solver.base(), solver.parameters(), question().model());
  }

  Task withParameters(Map<String, String> parameters) {
    SolverSetup setup =
        new SolverSetup(solver.label(), solver.base(), parameters, solver.command());
    return new Task(key, instance, asked, setup, seed, limits);
  }
}
