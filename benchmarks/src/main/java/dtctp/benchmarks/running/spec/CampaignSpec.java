package dtctp.benchmarks.running.spec;

import dtctp.benchmarks.store.Instance;
import dtctp.benchmarks.store.Question;
import dtctp.benchmarks.store.RunLimits;
import dtctp.benchmarks.store.Task;
import dtctp.core.CostModel;
import dtctp.core.Project;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Turns a spec into a {@link CampaignPlan}, or refuses it before anything runs. */
public final class CampaignSpec {
  static final int MOST_RUNS = 1_000_000;
  static final String TOO_MANY_RUNS =
      "the lists make more than %s runs; shorten them or split the campaign".formatted(MOST_RUNS);
  private static final String FORMAT = "1";

  /** What tells the rows of the results apart. */
  private record Row(
      String instance,
      CostModel model,
      BigDecimal deadline,
      int gamma,
      BigDecimal epsilon,
      BigDecimal indirectCost,
      String solver,
      long seed) {}

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<Row, Task> tasks = new LinkedHashMap<>();
  private final Set<String> unsupported = new HashSet<>();
  private final SolverDefinitions definitions;
  private final InstanceLoader instances;

  private CampaignSpec(SpecTable top, Path folder) {
    definitions = new SolverDefinitions(top.table("solver"), folder);
    instances = new InstanceLoader(folder, warnings::add);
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
        folder, List.copyOf(spec.tasks.values()), spec.instances.projects(), spec.unsupported);
  }

  private void expand(SpecGroup group) {
    Map<SolverVariant, RunLimits> solvers = new LinkedHashMap<>();
    for (List<SolverVariant> grid :
        group.required("solvers", definitions::named, "[\"exact\", \"ga\"]")) {
      grid.forEach(variant -> solvers.put(variant, limits(group, variant)));
    }
    List<Long> seeds = group.seeds();
    instances
        .of(group)
        .forEach(
            (instance, project) -> {
              List<Question> questions = group.questions(instance.name(), project);
              if (tasks.size() + (double) questions.size() * solvers.size() * seeds.size()
                  > MOST_RUNS) {
                throw group.source("seeds").fault("seeds", TOO_MANY_RUNS);
              }
              for (Question question : questions) {
                warn(group, instance, project, question);
                solvers.forEach(
                    (variant, limits) -> {
                      for (long seed : seeds) {
                        add(
                            group,
                            variant,
                            Task.of(instance, question, variant.setup(), seed, limits));
                      }
                    });
              }
            });
  }

  private static RunLimits limits(SpecGroup group, SolverVariant variant) {
    RunLimits limits = variant.limits(group.limits());
    boolean countsWork =
        !variant.setup().outside() && (limits.work() != null || limits.stall() != null);
    if (limits.seconds() == null && !countsWork) {
      throw group
          .own()
          .fault(
              "time_limit",
              "nothing would stop '%s'; add a line like time_limit = 10"
                  .formatted(variant.setup().label()));
    }
    return limits;
  }

  private void add(SpecGroup group, SolverVariant variant, Task task) {
    Question asked = task.question();
    Row row =
        new Row(
            task.instance().name(),
            asked.model(),
            asked.deadline(),
            asked.gamma(),
            asked.epsilon(),
            asked.indirectCost(),
            task.solver().label(),
            task.seed());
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
    if (!variant.supports().test(asked.model())) {
      unsupported.add(task.key());
    }
  }

  private void warn(SpecGroup group, Instance instance, Project project, Question question) {
    if (question.deadline().compareTo(project.fastestMakespan()) < 0) {
      warnings.add(
          "'%s' cannot meet the deadline %s, since its fastest makespan is %s"
              .formatted(instance.name(), question.deadline(), project.fastestMakespan()));
    }
    SpecTable deadlines = group.source("theta", "deadline");
    if (!deadlines.has("theta")
        && !deadlines.has("deadline")
        && question.indirectCost().signum() == 0) {
      warnings.add("with no theta or deadline, the deadline is the slowest makespan");
    }
    if (question.model() == CostModel.NOMINAL) {
      return;
    }
    if (!group.source("gamma").has("gamma")) {
      warnings.add("with no gamma, nothing is disrupted and every model equals nominal");
    } else if (!project.hasUncertainty()) {
      warnings.add(
          "'%s' has no cost intervals, so every model equals nominal; set uncertainty = \"20%%\""
              .formatted(instance.name()));
    }
  }
}
