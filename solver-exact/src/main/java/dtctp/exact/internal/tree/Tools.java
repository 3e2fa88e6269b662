package dtctp.exact.internal.tree;

import dtctp.exact.internal.dual.Certifier;
import dtctp.exact.internal.network.TimeGrid;
import java.util.List;

/** What all subproblems of one tree share. The grids run from coarse to fine. */
record Tools(
    List<TimeGrid> grids,
    Certifier certifier,
    ScenarioSplits scenarioSplits,
    TimeSplits timeSplits,
    Incumbent incumbent,
    long bytes) {}
