package dtctp.exact.internal.tree;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Scenario;
import dtctp.exact.internal.disruption.Scenarios;
import dtctp.exact.internal.dual.Ascent;
import dtctp.exact.internal.network.Ticks;
import java.util.ArrayList;
import java.util.List;

/**
 * Takes away what the relaxation gains from scenarios. A scenario that covers a range is halved
 * within its subproblem, and scenarios that are blended go to different subproblems.
 */
final class ScenarioSplits {
  /** Every candidate costs time in each round of the ascent. */
  private static final int MOST_CANDIDATES = 32;

  /** A range is halved if it is this likely, and gains this share of the gap. */
  private static final double LIKELY = 0.1;

  private static final double RANGE_SHARE = 0.01;

  private final Scenarios scenarios;
  private final Ticks ticks;

  /**
   * A place in a subproblem's list of candidates, and about how many ticks a blend across it gains.
   */
  record Cut(int place, double gain) {}

  ScenarioSplits(Scenarios scenarios, Ticks ticks) {
    this.scenarios = scenarios;
    this.ticks = ticks;
  }

  /** Cuts at the blend's mean, as one branches on a fractional variable. */
  Cut cut(Subproblem problem, Ascent.Climb climb) {
    double mean = 0;
    for (Candidate candidate : problem.candidates) {
      mean += candidate.likelihood * scenarios.position(candidate.scenario);
    }
    int place = 0;
    for (Candidate candidate : problem.candidates) {
      place += scenarios.position(candidate.scenario) < mean ? 1 : 0;
    }
    boolean inside = place > 0 && place < problem.candidates.size();
    return new Cut(place, inside ? climb.blendingGain(place) : 0);
  }

  static List<Subproblem> split(Subproblem problem, Cut cut) {
    List<Candidate> all = problem.candidates;
    return List.of(
        problem.child(all.subList(0, cut.place)),
        problem.child(all.subList(cut.place, all.size())));
  }

  /** Says whether it halved any range. */
  boolean halveRanges(Subproblem problem, Ascent.Climb climb, double[] likelihood, double gap) {
    List<Candidate> finer = new ArrayList<>();
    int count = problem.candidates.size();
    for (Candidate candidate : problem.candidates) {
      List<Scenario> halves = scenarios.halves(candidate.scenario);
      if (count < MOST_CANDIDATES
          && !halves.isEmpty()
          && candidate.likelihood > LIKELY
          && climb.rangeGain(candidate, likelihood) > RANGE_SHARE * gap) {
        halves.forEach(half -> finer.add(candidate.part(scenarios, half)));
        count++;
      } else {
        finer.add(candidate);
      }
    }
    boolean halved = count > problem.candidates.size();
    problem.candidates = finer;
    return halved;
  }

  /** Pins each floating scenario at the price that its quota has now. */
  void pin(Subproblem problem) {
    List<Candidate> pinned = new ArrayList<>();
    for (Candidate candidate : problem.candidates) {
      if (candidate.scenario.isFloating()) {
        long pivot = (long) Math.max(0, Math.min(0x1p60, candidate.quotaPrice / ticks.near(1)));
        Scenarios.pin(candidate.scenario, pivot)
            .forEach(part -> pinned.add(candidate.part(scenarios, part)));
      } else {
        pinned.add(candidate);
      }
    }
    problem.candidates = pinned;
  }
}
