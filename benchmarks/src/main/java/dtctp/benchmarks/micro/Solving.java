package dtctp.benchmarks.micro;

import dtctp.catalogue.Solvers;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Solver;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.Map;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole solves of {@code hazir1}: to a proof, or for a heuristic to within 1% of the optimum. */
@State(Scope.Thread)
public class Solving {
  static final int LIMIT_SECONDS = 3;
  private static final BigDecimal NEAR = new BigDecimal("1.01");

  @Param("20")
  public int activities;

  @Param({"milp", "exact", "ga", "memetic"})
  public String solver;

  private Problem problem;
  private Solver subject;
  private Limits limits;
  private long seed;

  /** Counts the solves that the time limit ended, whose times are only lower bounds. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Misses {
    public int cutOff;
  }

  @Setup
  public void prepare() {
    problem = Workload.of(activities, CostModel.HAZIR1);
    subject = Solvers.create(solver, Map.of());
    limits = Limits.seconds(LIMIT_SECONDS);
    if (solver.equals("ga") || solver.equals("memetic")) {
      // The bound is the optimum once proven, and errs on the strict side otherwise.
      Result proof = Solvers.create("exact", Map.of()).solve(problem, Limits.seconds(60));
      limits = limits.withTarget(proof.bound().orElseThrow().multiply(NEAR));
    }
  }

  @Benchmark
  public Result solve(Misses misses) {
    Result result = subject.solve(problem, limits.withSeed(++seed));
    if (result.status() != Status.OPTIMAL && result.seconds() >= LIMIT_SECONDS) {
      misses.cutOff++;
    }
    return result;
  }
}
