package dtctp.benchmarks.micro;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.FlatProblem;
import dtctp.ga.MemeticSolver;
import dtctp.ga.memetic.SteadySweeps;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One evaluation and one sweep, on the kind of choices that a search meets. */
@State(Scope.Thread)
public class InnerLoops {
  private static final int CHOICES = 64;

  @Param("1000")
  public int activities;

  @Param({"hazir1", "slack"})
  public String model;

  private final int[][] choices = new int[CHOICES][];
  private Evaluator evaluator;
  private SteadySweeps sweeper;
  private int next;

  @Setup
  public void prepare() {
    Problem problem = Workload.of(activities, CostModel.named(model));
    FlatProblem flat = new FlatProblem(problem);
    // A hazir2 solution has few critical activities, so slack must play out its stretches.
    Problem start = problem.model() == CostModel.SLACK ? problem.model(CostModel.HAZIR2) : problem;
    int[] choice =
        flat.toChoice(
            new MemeticSolver().solve(start, Limits.work(40)).solution().orElseThrow().modes());
    evaluator = new Evaluator(flat, false);
    sweeper = new SteadySweeps(flat, choice);
    for (int k = 0; k < CHOICES; k++) {
      choices[k] = sweeper.sweep().clone();
    }
  }

  @Benchmark
  public long evaluation() {
    next = (next + 1) % CHOICES;
    return evaluator.evaluate(choices[next]);
  }

  @Benchmark
  public int[] sweep() {
    return sweeper.sweep();
  }
}
