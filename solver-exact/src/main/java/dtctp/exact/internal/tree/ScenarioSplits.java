package dtctp.exact.internal.tree;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Mixture;
import dtctp.exact.internal.disruption.Scenario;
import dtctp.exact.internal.disruption.Scenarios;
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

  /** Two parts of a list of candidates, and about how many ticks a blend of them gains. */
  record Cut(List<Candidate> before, List<Candidate> after, double gain) {}

  ScenarioSplits(Scenarios scenarios) {
    this.scenarios = scenarios;
  }

  /** Cuts at the blend's mean, as one branches on a fractional variable. */
  Cut cut(List<Candidate> all, Mixture mixture) {
    double mean = 0;
    for (Candidate candidate : all) {
      mean += candidate.likelihood * scenarios.position(candidate.scenario);
    }
    int place = 0;
    for (Candidate candidate : all) {
      place += scenarios.position(candidate.scenario) < mean ? 1 : 0;
    }
    double gain = place > 0 && place < all.size() ? mixture.blendingGain(place) : 0;
    return new Cut(all.subList(0, place), all.subList(place, all.size()), gain);
  }

  /** Says whether it halved any range. */
  boolean halveRanges(Subproblem problem, Mixture mixture, double gap) {
    double[] likelihood = mixture.likelihood();
    List<Candidate> finer = new ArrayList<>();
    int count = problem.candidates.size();
    for (Candidate candidate : problem.candidates) {
      List<Scenario> halves = scenarios.halves(candidate.scenario);
      if (count < MOST_CANDIDATES
          && !halves.isEmpty()
          && candidate.likelihood > LIKELY
          && candidate.rangeGain(problem.network, likelihood) > RANGE_SHARE * gap) {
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
  List<Candidate> pinned(List<Candidate> candidates) {
    List<Candidate> pinned = new ArrayList<>();
    for (Candidate candidate : candidates) {
      scenarios
          .pin(candidate.scenario, candidate.quotaPrice)
          .forEach(part -> pinned.add(candidate.part(scenarios, part)));
    }
    return pinned;
  }
}
