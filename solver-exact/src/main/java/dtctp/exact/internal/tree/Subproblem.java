package dtctp.exact.internal.tree;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.dual.Ascent;
import dtctp.exact.internal.dual.Position;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The choices that fit some windows and one of some scenarios, and what is known of their cost. A
 * subproblem is first an {@link Exploration}, and then a {@link Branching}.
 */
abstract class Subproblem {
  final TimeNetwork network;
  Windows windows;
  List<Candidate> candidates;

  /** Where its ascent stood last, and a shared position to fall back on when memory is short. */
  Position position;

  Position fallback;
  boolean displaced;

  /** Its ascent, as long as no other has been started. */
  Ascent.@Nullable Climb climb;

  Subproblem(Windows windows, List<Candidate> candidates, Position position) {
    this.network = windows.grid.network;
    this.windows = windows;
    this.candidates = new ArrayList<>(candidates.stream().map(Candidate::new).toList());
    this.position = position;
    this.fallback = position;
  }

  Subproblem(Subproblem parent, List<Candidate> some) {
    this(new Windows(parent.windows), some, parent.position);
    fallback = parent.fallback;
  }

  /**
   * Does one stage, and returns what is left open: the subproblem itself, its parts, or nothing.
   */
  abstract List<Subproblem> stage(Ascent.Climb climb);

  /** Gives up its own position. */
  void displace() {
    position = fallback;
    displaced = true;
  }

  /** Ends its ascent, and keeps where that stood. */
  void rest() {
    if (climb != null) {
      position = climb.position();
      climb = null;
    }
  }

  /** No choice here costs fewer ticks. */
  long bound() {
    long bound = MinPlus.FAR;
    for (Candidate candidate : candidates) {
      bound = Math.min(bound, candidate.bound);
    }
    return bound;
  }

  /** Drops the candidates above the ceiling, and says whether there were any. */
  boolean prune(long ceiling) {
    return candidates.removeIf(candidate -> candidate.bound > ceiling);
  }

  /** Forbids the options that no candidate allows, and propagates; false if no choice is left. */
  boolean settle() {
    for (int option = 0; option < network.firstOption(network.problem.size); option++) {
      boolean allowed = !windows.allows(option);
      for (int c = 0; c < candidates.size() && !allowed; c++) {
        allowed = candidates.get(c).allows(option);
      }
      if (!allowed) {
        windows.forbid(option);
      }
    }
    return !candidates.isEmpty() && windows.propagate();
  }
}
