package dtctp.benchmarks.micro;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.solving.ScaledProblem;
import dtctp.milp.formulation.Formulation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Building the textbook MIP, before any back end sees it. */
@State(Scope.Thread)
public class Modelling {
  @Param("1000")
  public int activities;

  @Param({"hazir1", "hazir2"})
  public String model;

  private Problem problem;

  @Setup
  public void prepare() {
    problem = Workload.of(activities, CostModel.named(model));
  }

  @Benchmark
  public Formulation building() {
    return Formulation.of(new ScaledProblem(problem));
  }
}
