package dtctp.catalogue;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.curve.Curve;
import dtctp.core.curve.CurveSearch;
import dtctp.core.curve.CurveSolver;
import dtctp.instances.Generator;
import java.math.BigDecimal;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurveGapsTest {
  /** In these projects, a flow that is left to grow loses half of the bound. */
  @ParameterizedTest
  @CsvSource({"30, 4", "20, 2"})
  void exactCertifiesEveryPointOfASlackCurveClosely(int activities, int seed) {
    Project project = Generator.of(activities).seed(seed).generate();
    Curve curve =
        new Curve(
            Problem.of(project, CostModel.SLACK).gamma(activities / 4),
            LongStream.rangeClosed(
                    project.fastestMakespan().longValue(), project.slowestMakespan().longValue())
                .mapToObj(BigDecimal::valueOf)
                .toList());
    CurveSolver.run(
        Solvers.create("exact", Map.of()),
        new CurveSearch(
            curve, new Search(curve.question(curve.last), Limits.work(20_000)), Long.MAX_VALUE));
    double widest =
        IntStream.rangeClosed(0, curve.last).mapToDouble(curve::gap).max().orElseThrow();
    assertTrue(widest < 0.2, "a gap of " + widest);
  }
}
