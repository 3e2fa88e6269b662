package dtctp.campaigns.spec;

import dtctp.campaigns.store.RunLimits;
import dtctp.campaigns.store.SolverSetup;
import dtctp.campaigns.worker.ProblemFile;
import dtctp.catalogue.Solvers;
import dtctp.catalogue.Trait;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The solvers that a spec can name: the registered ones, and its {@code [solver.NAME]} tables. */
final class SolverDefinitions {
  private static final List<String> OUTSIDE_KEYS =
      Stream.concat(
              Stream.of("command", "files", "parameters", "problem_format"),
              LimitKeys.KEYS.stream())
          .toList();

  private static final String NEEDS_FORMAT_2 =
      "typed links, lags, dates and a due date need format 2 of the problem file; once"
          + " the program reads that, add problem_format = 2 to its table";

  private final List<String> registered = Solvers.names();
  private final Map<String, List<SolverVariant>> defined = new LinkedHashMap<>();

  private final SpecTable tables;
  private final Path folder;
  private final Consumer<String> warnings;
  private final Consumer<Path> used;

  /**
   * Tells {@code used} of the files of each outside solver, since the spec needs even an unused
   * one's.
   */
  SolverDefinitions(SpecTable tables, Path folder, Consumer<String> warnings, Consumer<Path> used) {
    this.used = used;
    this.tables = tables;
    this.folder = folder;
    this.warnings = warnings;
    for (String name : tables.keys()) {
      SpecTable table = tables.table(name);
      if (name.isBlank()) {
        throw tables.fault(name, "a solver needs a name");
      }
      if (!table.has("command") && !table.has("base") && !registered.contains(name)) {
        throw tables.fault(name, "give this solver a command, or a base such as base = \"ga\"");
      }
      defined.put(name, table.has("command") ? outside(name, table) : based(name, table));
    }
  }

  /** One variant, or one for each point of a grid. */
  List<SolverVariant> named(String name) {
    List<SolverVariant> variants = defined.get(name);
    if (variants != null) {
      if (tables.table(name).has("command")) {
        OutsideProgram.requireScript(tables.table(name), folder, warnings);
      }
      return variants;
    }
    if (!registered.contains(name)) {
      Set<String> known = new LinkedHashSet<>(registered);
      known.addAll(defined.keySet());
      throw new InputException(
          "unknown solver '%s'; choose one of %s, or define it in a [solver.NAME] table"
              .formatted(name, String.join(", ", known)));
    }
    return List.of(variant(name, name, Map.of(), UnaryOperator.identity()));
  }

  private static List<SolverVariant> based(String name, SpecTable table) {
    String base = table.has("base") ? table.one("base", text -> text) : name;
    List<String> known = new ArrayList<>(List.of("base"));
    Set<String> ownKeys = table.at("base", () -> Solvers.resolve(base, Map.of())).keySet();
    known.addAll(ownKeys);
    known.addAll(LimitKeys.KEYS);
    table.keys().stream()
        .filter(key -> !known.contains(key) && Solvers.takes(base, key))
        .toList()
        .forEach(known::add);
    table.allowOnly(known);
    List<String> keys = table.keys().stream().filter(key -> !key.equals("base")).sorted().toList();
    List<String> limitKeys = new ArrayList<>(LimitKeys.KEYS);
    if (ownKeys.contains("evaluations")) {
      limitKeys.remove("evaluations"); // A plug-in of an earlier release may have taken the name.
    }
    List<SolverVariant> variants = new ArrayList<>();
    for (Map<String, String> point : table.grid(keys)) {
      String label = label(name, varying(table, point));
      Map<String, String> ownLimits = new HashMap<>(point);
      ownLimits.keySet().retainAll(limitKeys);
      UnaryOperator<RunLimits> limits = LimitKeys.setter(table, ownLimits);
      Map<String, String> parameters = new HashMap<>(point);
      parameters.keySet().removeAll(limitKeys);
      try {
        variants.add(variant(label, base, parameters, limits));
      } catch (InputException e) {
        String cause = String.valueOf(e.getMessage());
        throw table.fault(keys.stream().filter(cause::contains).findFirst().orElse("base"), cause);
      }
    }
    return variants;
  }

  private static SolverVariant variant(
      String label, String base, Map<String, String> given, UnaryOperator<RunLimits> limits) {
    Solver solver = Solvers.create(base, given);
    return new SolverVariant(
        new SolverSetup(label, base, Solvers.resolve(base, given), List.of()),
        problem ->
            solver.supports(problem.model())
                ? cannotState(problem)
                    .filter(any -> Solvers.has(base, Trait.ONE_CALENDAR, given, problem.model()))
                : Optional.of("it does not serve the model " + problem.model()),
        limits);
  }

  private List<SolverVariant> outside(String name, SpecTable table) {
    table.allowOnly(OUTSIDE_KEYS);
    OutsideProgram.requireStartable(table, folder);
    List<String> command = table.list("command");
    Optional<Path> program = OutsideProgram.code(command, folder);
    List<Path> listed =
        table.list("files", pattern -> Globs.expand(folder, pattern)).stream()
            .flatMap(List::stream)
            .toList();
    Stream.concat(program.stream(), listed.stream()).forEach(used);
    Map<String, String> code = new HashMap<>();
    table
        .at("command", () -> OutsideProgram.hash(program, listed))
        .ifPresent(hash -> code.put("program_hash", hash));
    long format =
        table.has("problem_format")
            ? table.one(
                "problem_format", text -> SpecNumbers.count(text, ProblemFile.LATEST_FORMAT))
            : 1;
    SpecTable given = table.table("parameters");
    List<SolverVariant> variants = new ArrayList<>();
    for (Map<String, String> point : given.grid(given.keys().stream().sorted().toList())) {
      Map<String, String> parameters = new HashMap<>(point);
      parameters.putAll(code);
      for (Map<String, String> limits :
          table.grid(LimitKeys.KEYS.stream().filter(table::has).toList())) {
        String label = label(name, Stream.concat(varying(given, point), varying(table, limits)));
        variants.add(
            new SolverVariant(
                new SolverSetup(label, SolverSetup.OUTSIDE, parameters, command),
                problem ->
                    cannotState(problem)
                        .or(
                            () ->
                                ProblemFile.formatOf(problem) <= format
                                    ? Optional.empty()
                                    : Optional.of(NEEDS_FORMAT_2)),
                LimitKeys.setter(table, limits)));
      }
    }
    return variants;
  }

  private static Optional<String> cannotState(Problem problem) {
    return problem.beyondOneCalendar().map(what -> "it cannot state " + what);
  }

  private static Stream<String> varying(SpecTable table, Map<String, String> point) {
    return point.keySet().stream()
        .filter(key -> table.list(key).size() > 1)
        .map(key -> key + "=" + point.get(key));
  }

  private static String label(String name, Stream<String> settings) {
    String varying = settings.collect(Collectors.joining(" "));
    return varying.isEmpty() ? name : name + "(" + varying + ")";
  }
}
