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

/** The choices that fit some windows and one of some scenarios, and what is known of their cost. */
final class Subproblem {
  Windows windows;
  List<Candidate> candidates;

  /** Where its ascent stood last, and a shared position to fall back on when memory is short. */
  Position position;

  Position fallback;
  boolean displaced;

  /** Its ascent, as long as no other has been started. */
  Ascent.@Nullable Climb climb;

  double temperature;

  /** The split that made it, until it is known what that gained. */
  @Nullable Split origin;

  /** The place of its grid in the list from coarse to fine. */
  int level;

  /** How many stages of the ascent it has had since its last large change. */
  int stages;

  /** What its last stage certified, in ticks, and how much that was above the stage before. */
  long certified;

  long gain;

  /**
   * Whether its windows may be narrowed. From then on each choice must keep one representation, so
   * its grid and rates stay as they are, and no scenario floats.
   */
  boolean narrowing;

  Subproblem(Windows windows, List<Candidate> candidates, Position position, double temperature) {
    this.windows = windows;
    this.candidates = candidates;
    this.position = position;
    this.fallback = position;
    this.temperature = temperature;
  }

  /** A copy with some of the candidates, whose windows can be restricted. */
  Subproblem child(List<Candidate> some) {
    List<Candidate> copies = new ArrayList<>();
    some.forEach(candidate -> copies.add(new Candidate(candidate)));
    Subproblem child = new Subproblem(new Windows(windows), copies, position, temperature);
    child.fallback = fallback;
    child.level = level;
    child.narrowing = narrowing;
    return child;
  }

  /** Ends its ascent, and keeps where that stood. */
  void rest() {
    if (climb != null) {
      position = climb.position();
      climb = null;
    }
  }

  /** Takes the bound that a stage's prices gave. */
  void record(long bound) {
    gain = stages++ == 0 ? 0 : Math.max(0, bound - certified);
    certified = bound;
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
    TimeNetwork network = windows.grid.network;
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
