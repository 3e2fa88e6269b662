package example;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Evaluation;
import dtctp.core.FastEvaluator;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Result;
import dtctp.ga.MemeticSolver;
import java.util.List;

/** Builds a project of two activities and solves it. */
public final class SolveOne {
  private SolveOne() {}

  public static void main(String[] args) {
    Activity dig = new Activity("dig", List.of(), List.of(Mode.of(4, 10, 2), Mode.of(2, 15, 6)));
    Activity pour =
        new Activity("pour", List.of("dig"), List.of(Mode.of(6, 13, 3), Mode.of(3, 25, 4)));
    Problem problem =
        Problem.of(Project.of(List.of(dig, pour)), CostModel.SLACK).deadline(8).gamma(1);
    Result result = new MemeticSolver().solve(problem, Limits.work(500));
    System.out.println(result.solution().orElseThrow());

    FastEvaluator evaluator = new FastEvaluator(problem);
    Evaluation slow = evaluator.evaluate(List.of(1, 1));
    System.out.println(slow.isOnTime() ? slow.objective() : "late by " + slow.lateness());
  }
}
