package dtctp.campaigns.spec;

import dtctp.campaigns.store.AskedQuestion;
import dtctp.campaigns.store.Instance;
import dtctp.campaigns.store.RunLimits;
import dtctp.campaigns.store.SolverSetup;
import dtctp.campaigns.store.Task;
import dtctp.catalogue.Solvers;
import dtctp.catalogue.Trait;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.question.Question;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a spec into a {@link CampaignPlan}, or refuses it before anything runs. */
public final class CampaignSpec {
  static final int MOST_RUNS = 1_000_000;
  static final String TOO_MANY_RUNS =
      "the lists make more than %s runs; shorten them or split the campaign".formatted(MOST_RUNS);
  private static final String FORMAT = "1";
  private static final String NO_EVALUATIONS =
      "it looks inside the problem, and so has no count of evaluations; give it a time_limit in a [[group]] without evaluations";

  private static final String CURVES_ONLY =
      "it serves only whole curves; give it deadline = \"all\"";

  /** What tells the rows of the results apart. */
  private record Row(
      String instance,
      Question question,
      boolean curve,
      String solver,
      long seed,
      @Nullable Double timeLimit,
      @Nullable Long workLimit,
      @Nullable Long evaluations) {}

  /** A solver under one set of limits. */
  private record Entrant(SolverVariant solver, RunLimits limits) {}

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<Row, Task> tasks = new LinkedHashMap<>();
  private final Map<String, String> unsupported = new HashMap<>();

  private final Set<Path> files = new LinkedHashSet<>();
  private final SolverDefinitions definitions;
  private final InstanceLoader instances;

  private CampaignSpec(SpecTable top, Path folder) {
    definitions = new SolverDefinitions(top.table("solver"), folder, warnings::add, files::add);
    instances = new InstanceLoader(folder, warnings::add, files::add);
  }

  public static CampaignPlan read(Path file, Consumer<String> warnings) {
    SpecTable top = SpecFile.read(file);
    if (top.has("format") && !top.one("format", FORMAT::equals)) {
      throw top.fault("format", "this dtctp reads only format " + FORMAT + "; use a newer one");
    }
    top.allowOnly(
        Stream.concat(SpecGroup.KEYS.stream(), Stream.of("solver", "group", "format")).toList());
    Path folder = file.toAbsolutePath().resolveSibling("");
    CampaignSpec spec = new CampaignSpec(top, folder);
    List<SpecTable> groups = top.blocks("group");
    groups.forEach(group -> group.allowOnly(SpecGroup.KEYS));
    for (SpecTable own : groups.isEmpty() ? List.of(top) : groups) {
      spec.expand(new SpecGroup(own, top));
    }
    spec.warnings.forEach(warnings);
    return new CampaignPlan(
        file.toAbsolutePath(),
        List.copyOf(spec.files),
        List.copyOf(spec.tasks.values()),
        spec.instances.projects,
        spec.unsupported);
  }

  private void expand(SpecGroup group) {
    Set<Entrant> entrants = new LinkedHashSet<>();
    List<List<SolverVariant>> grids =
        group.required("solvers", definitions::named, "[\"exact\", \"ga\"]");
    for (RunLimits inherited : group.limits()) {
      grids.stream()
          .flatMap(List::stream)
          .forEach(solver -> entrants.add(new Entrant(solver, limits(group, solver, inherited))));
    }
    List<Long> seeds = group.seeds();
    for (Map.Entry<Instance, Project> entry : instances.of(group).entrySet()) {
      Instance instance = entry.getKey();
      SpecGroup asking = instances.isFromLibrary(instance) ? group.withStandardQuestions() : group;
      List<AskedQuestion> questions = asking.questions(instance.name(), entry.getValue());
      if (tasks.size() + (double) questions.size() * entrants.size() * seeds.size() > MOST_RUNS) {
        throw group.source("seeds").fault("seeds", TOO_MANY_RUNS);
      }
      for (AskedQuestion asked : questions) {
        Problem problem = Problem.of(entry.getValue(), asked.question());
        SpecWarnings.ofQuestion(asking, instance.name(), problem, warnings::add);
        for (Entrant entrant : entrants) {
          Optional<String> refusal = refusal(entrant, problem, asked.curve());
          for (long seed : seeds) {
            Task task = Task.of(instance, asked, entrant.solver().setup(), seed, entrant.limits());
            add(group, task);
            refusal.ifPresent(reason -> unsupported.put(task.key(), reason));
          }
        }
      }
    }
    SpecWarnings.ofKeys(group, warnings::add);
  }

  private Optional<String> refusal(Entrant entrant, Problem problem, boolean curve) {
    SolverSetup setup = entrant.solver().setup();
    Predicate<Trait> has =
        trait -> Solvers.has(setup.base(), trait, setup.parameters(), problem.model());
    boolean uncounted =
        entrant.limits().evaluations() != null
            && has.test(Trait.BUILT_IN)
            && !has.test(Trait.WORK_IS_EVALUATIONS);
    boolean needsCurve = !curve && has.test(Trait.CURVES_ONLY);
    Optional<String> refusal =
        uncounted
            ? Optional.of(NO_EVALUATIONS)
            : needsCurve ? Optional.of(CURVES_ONLY) : entrant.solver().refusal().apply(problem);
    if (refusal.isPresent() && (uncounted || needsCurve || setup.outside())) {
      warnings.add(
          "'%s' is left out of some questions: %s".formatted(setup.label(), refusal.get()));
    }
    return refusal;
  }

  private static RunLimits limits(SpecGroup group, SolverVariant variant, RunLimits inherited) {
    RunLimits limits = variant.limits().apply(inherited);
    boolean counted = variant.setup().outside() ? limits.evaluations() != null : limits.hasCount();
    if (limits.seconds() == null && !counted) {
      throw group
          .own()
          .fault(
              "time_limit",
              "nothing would stop '%s'; add a line like time_limit = 10"
                  .formatted(variant.setup().label()));
    }
    return limits;
  }

  private void add(SpecGroup group, Task task) {
    Row row =
        new Row(
            task.instance().name(),
            task.question(),
            task.asked().curve(),
            task.solver().label(),
            task.seed(),
            task.limits().seconds(),
            task.limits().work(),
            task.limits().evaluations());
    Task earlier = tasks.putIfAbsent(row, task);
    if (earlier != null && !earlier.key().equals(task.key())) {
      throw group
          .own()
          .fault(
              "solvers",
              ("'%s' would answer one question on '%s' twice, with different settings, and the"
                      + " tables would mix them; give each setting a [solver.NAME] table")
                  .formatted(row.solver(), row.instance()));
    }
  }
}
