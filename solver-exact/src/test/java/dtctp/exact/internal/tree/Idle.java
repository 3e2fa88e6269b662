package dtctp.exact.internal.tree;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.dual.Ascent;
import dtctp.exact.internal.dual.Position;
import dtctp.exact.internal.network.Windows;
import java.util.List;

/** A subproblem in neither phase. */
final class Idle extends Subproblem {
  Idle(Windows windows, List<Candidate> candidates, Position position) {
    super(windows, candidates, position);
  }

  @Override
  List<Subproblem> stage(Ascent.Climb climb) {
    return List.of(this);
  }
}
