package dtctp.cli;

import dtctp.catalogue.Solvers;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Solver;
import dtctp.planning.Session;
import dtctp.planning.Wording;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Which solver runs, and for how long. */
final class SolverOptions {
  private static final int DEFAULT_SECONDS = 60;
  private static final int QUIET_SECONDS = 3;
  private static final int MOST_THREADS = 1024;

  @Spec private CommandSpec spec;

  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description =
          "exact (the default), milp, benders, memetic, ga, tabu or greedy; for curve also nsga2.")
  private String name = "exact";

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description =
          "For all the solving together (default, if no limit is given: " + DEFAULT_SECONDS + ").")
  private @Nullable Double seconds;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description =
          "For each solve or deadline, in the solver's own unit. Without a time limit, a run repeats exactly.")
  private @Nullable Long work;

  @Option(
      names = "--stall",
      paramLabel = "N",
      description = "End a solve after this much work without an improvement.")
  private @Nullable Long stall;

  @Option(names = "--threads", paramLabel = "N", description = "Threads to solve on (default: 1).")
  private int threads = 1;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
  private long seed = 1;

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description = "For milp: scip, cp-sat or auto (the default).")
  private @Nullable String backend;

  @Option(
      names = "--param",
      paramLabel = "KEY=VALUE",
      description = "A parameter of the solver, or a setting of SCIP or CP-SAT; repeatable.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(names = "--progress", description = "Print each improvement on standard error.")
  private boolean progress;

  long seed() {
    return seed;
  }

  /** Does the solving for these questions in one session, which Ctrl-C ends early. */
  @SuppressWarnings("SystemConsoleNull") // Where there is always a console, the hint is harmless.
  <T> T run(List<Problem> questions, Function<Session, T> solving) {
    Solver solver = solver(questions);
    Session session = new Session(solver, limits(questions.get(0).project().size()));
    PrintWriter err = spec.commandLine().getErr();
    if (progress) {
      session.onProgress((problem, step) -> err.println(Wording.progress(problem, step)));
    }
    CompletableFuture<Void> longWait = new CompletableFuture<>();
    if (!progress && System.console() != null) {
      var unused =
          longWait
              .completeOnTimeout(null, QUIET_SECONDS, TimeUnit.SECONDS)
              .thenRun(() -> err.println("still searching; Ctrl-C gives the best answer so far"));
    }
    try {
      return CtrlC.during(
          () -> solving.apply(session),
          () -> {
            err.println("interrupted: giving the best answer so far; Ctrl-C again quits");
            session.interrupt();
          });
    } finally {
      longWait.cancel(false);
    }
  }

  private Solver solver(List<Problem> questions) {
    Map<String, String> given = new LinkedHashMap<>(parameters);
    if (backend != null) {
      given.put("backend", backend);
    }
    Solver solver = Solvers.create(name, given);
    for (Problem question : questions) {
      if (!solver.supports(question.model())) {
        throw new InputException(
            "solver '%s' does not support the model %s; exact, milp and memetic support all five"
                .formatted(name, question.model()));
      }
    }
    return solver;
  }

  private Limits limits(int activities) {
    if (threads > MOST_THREADS) {
      throw new InputException(
          "the thread count is %s; give at most %s".formatted(threads, MOST_THREADS));
    }
    Limits limits = Limits.none().withThreads(threads).withSeed(seed);
    if (seconds == null && work == null && stall == null) {
      return limits
          .withSeconds(DEFAULT_SECONDS)
          .withStall(Solvers.defaultStall(name, activities).orElse(limits.stall()));
    }
    return limits
        .withSeconds(seconds == null ? limits.seconds() : seconds)
        .withWork(work == null ? limits.work() : work)
        .withStall(stall == null ? limits.stall() : stall);
  }
}
