package dtctp.exact.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.Starts;
import dtctp.exact.internal.Tangles;
import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Scenarios;
import dtctp.exact.internal.dual.Ascent;
import dtctp.exact.internal.dual.Passes;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScenarioSplitsTest {
  @ParameterizedTest
  @EnumSource(names = {"HAZIR1", "SLACK"})
  void halvingAndCuttingLoseNoScenario(CostModel model) {
    ScaledProblem scaled =
        new ScaledProblem(Tangles.problem(1, model, 20, 5).gamma(model.stretches() ? 18 : 8));
    TimeNetwork network = new TimeNetwork(scaled, scaled.graph);
    Windows windows = new Windows(new TimeGrid(network, 1));
    windows.propagate();
    Scenarios scenarios = new Scenarios(network);
    ScenarioSplits splits = new ScenarioSplits(scenarios);
    List<Candidate> wide =
        Starts.scenarios(scenarios).stream().map(each -> new Candidate(scenarios, each)).toList();
    Passes passes = new Passes(network, new Meter(new Search(scaled.problem, Limits.none())), 1);
    Ascent ascent = new Ascent(passes);
    Subproblem problem = new Idle(windows, wide, Starts.position(ascent, windows));
    Ascent.Climb climb = ascent.start(windows, problem.candidates, problem.position, false);
    climb.run(5, network.ticks.near(1), network.ticks.near(0.1), null);

    ScenarioSplits.Cut cut = splits.cut(problem.candidates, climb.mixture);
    assertEquals(
        problem.candidates, Stream.concat(cut.before().stream(), cut.after().stream()).toList());

    problem.candidates.forEach(candidate -> candidate.likelihood = 1);
    assertTrue(splits.halveRanges(problem, climb.mixture, -1));
    assertEquals(
        wide.stream()
            .map(whole -> whole.scenario)
            .flatMap(
                whole ->
                    scenarios.halves(whole).isEmpty()
                        ? Stream.of(whole)
                        : scenarios.halves(whole).stream())
            .toList(),
        problem.candidates.stream().map(part -> part.scenario).toList());
  }
}
