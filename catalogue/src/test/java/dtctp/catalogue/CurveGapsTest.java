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
import org.junit.jupiter.params.provider.ValueSource;

class CurveGapsTest {
  /** In these projects, a flow that is left to grow leaves gaps of 17 to 22%. */
  @ParameterizedTest
  @ValueSource(ints = {1, 4, 6})
  void exactCertifiesEveryPointOfASlackCurveClosely(int seed) {
    Project project = Generator.of(30).seed(seed).generate();
    Curve curve =
        new Curve(
            Problem.of(project, CostModel.SLACK).gamma(7),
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
    assertTrue(widest < 0.12, "a gap of " + widest);
  }
}
