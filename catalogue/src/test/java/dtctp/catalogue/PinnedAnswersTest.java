package dtctp.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Result;
import dtctp.core.Solver;
import dtctp.instances.Generator;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * One seed and one work limit give one answer, so a change that should leave a search alone must
 * leave these answers alone. After a deliberate change, copy the solver's file from target/pinned.
 */
class PinnedAnswersTest {
  @ParameterizedTest
  @CsvSource({
    "ga, 3000",
    "tabu, 3000",
    "jenetics, 1000",
    "greedy, 1",
    "memetic, 300",
    "exact, 300"
  })
  void aWorkLimitGivesThePinnedAnswer(String name, long work) throws IOException {
    Solver solver = Solvers.create(name, Map.of());
    List<String> answers = new ArrayList<>(List.of("activities,model,objective,bound,modes_hash"));
    for (int activities : new int[] {30, 120, 400}) {
      Project project = Generator.of(activities).with("modes", "4").seed(activities).generate();
      for (CostModel model : CostModel.values()) {
        if (solver.supports(model)) {
          // In slack, absorbers appear only when more than the critical activities are disrupted.
          int gamma = model == CostModel.SLACK ? 3 * activities / 4 : activities / 4;
          Problem problem = Problem.of(project, model).theta(new BigDecimal("0.3")).gamma(gamma);
          answers.add(
              activities + "," + model + "," + line(solver.solve(problem, Limits.work(work))));
        }
      }
    }
    assertPinned(name, answers);
  }

  /** An engine's path depends on the processor's floating point, so only its proofs are pinned. */
  @ParameterizedTest
  @ValueSource(strings = {"milp", "benders"})
  void anEngineProvesThePinnedOptimum(String name) throws IOException {
    Solver solver = Solvers.create(name, Map.of());
    List<String> answers = new ArrayList<>(List.of("activities,model,status,bound"));
    for (CostModel model : CostModel.values()) {
      if (solver.supports(model)) {
        int activities = model.usesCriticality() ? 12 : 30;
        Project project = Generator.of(activities).with("modes", "4").seed(activities).generate();
        Problem problem =
            Problem.of(project, model).theta(new BigDecimal("0.3")).gamma(2 * activities / 3);
        Result result = solver.solve(problem, Limits.none());
        answers.add(
            "%s,%s,%s,%s"
                .formatted(
                    activities,
                    model,
                    result.status(),
                    result.bound().orElseThrow().toPlainString()));
      }
    }
    assertPinned(name, answers);
  }

  private static void assertPinned(String name, List<String> answers) throws IOException {
    Path file = Path.of("pinned", name + ".csv");
    Files.createDirectories(Path.of("target", "pinned"));
    Files.write(Path.of("target").resolve(file), answers);
    assertEquals(Files.readAllLines(Path.of("src/test/resources").resolve(file)), answers);
  }

  private static String line(Result result) {
    return String.join(
        ",",
        result.solution().map(solution -> solution.objective().toPlainString()).orElse(""),
        result.bound().map(BigDecimal::toPlainString).orElse(""),
        result
            .solution()
            .map(solution -> "%08x".formatted(solution.modes().hashCode()))
            .orElse(""));
  }
}
