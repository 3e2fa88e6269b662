package dtctp.exact.internal;

import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Scenario;
import dtctp.exact.internal.disruption.Scenarios;
import dtctp.exact.internal.dual.Ascent;
import dtctp.exact.internal.dual.Position;
import dtctp.exact.internal.linear.Arcs;
import dtctp.exact.internal.linear.Flow;
import dtctp.exact.internal.linear.LinearRelaxation;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.util.List;

/** What a proof starts from, for tests of its later steps. */
public final class Starts {
  private Starts() {}

  public static Meter meter(TimeNetwork network) {
    return new Meter(new Search(network.problem.problem, Limits.none()));
  }

  /** With thresholds from the shortest modes. */
  public static List<Scenario> scenarios(Scenarios scenarios) {
    return scenarios.all(new double[scenarios.network.options()]);
  }

  public static Position position(Ascent ascent, Windows windows) {
    TimeNetwork network = windows.grid.network;
    Arcs arcs = new Arcs(network);
    Candidate undisrupted = new Candidate(new Scenarios(network), Scenario.UNDISRUPTED);
    Flow flow = new LinearRelaxation(arcs, windows, undisrupted, meter(network)).first();
    return ascent.position(arcs, flow, windows);
  }
}
