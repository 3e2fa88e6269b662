package dtctp.exact.internal.disruption;

import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import java.util.Arrays;

/** A scenario that a subproblem has not ruled out, and what is known of it there. */
public final class Candidate {
  public final Scenario scenario;

  /** No choice that fits it costs fewer ticks. */
  public long bound;

  /** The Lagrange multiplier of its quota, in ticks. */
  public double quotaPrice;

  /** Its weight in the last {@link Mixture}. */
  public double likelihood;

  final Role[] roles;
  public final int quota;

  public Candidate(Scenarios scenarios, Scenario scenario) {
    this.scenario = scenario;
    roles = scenarios.roles(scenario);
    quota = scenario.quota(scenarios.gamma);
  }

  public Candidate(Candidate other) {
    scenario = other.scenario;
    roles = other.roles;
    quota = other.quota;
    bound = other.bound;
    quotaPrice = other.quotaPrice;
  }

  /** One of several scenarios that cover this one. */
  public Candidate part(Scenarios scenarios, Scenario part) {
    Candidate candidate = new Candidate(scenarios, part);
    candidate.bound = bound;
    candidate.quotaPrice = quotaPrice;
    return candidate;
  }

  public Role role(int option) {
    return roles[option];
  }

  public boolean allows(int option) {
    return roles[option] != Role.IMPOSSIBLE;
  }

  /** About how many ticks it saves by covering a range of scenarios instead of one. */
  public double rangeGain(TimeNetwork network, double[] optionLikelihood) {
    if (scenario.hasAbsorbers()) {
      return (scenario.lastAbsorber() - scenario.firstAbsorber()) * Math.abs(quotaPrice) / 2;
    }
    double inBand = 0;
    for (int option = 0; option < roles.length; option++) {
      inBand += roles[option] == Role.MAY_PAY ? optionLikelihood[option] : 0;
    }
    // With the price outside the band, all of its options are treated alike, as one threshold
    // would.
    double below = quotaPrice - network.ticks.near((double) scenario.low());
    double above = network.ticks.near((double) scenario.high()) - quotaPrice;
    return inBand * Math.max(0, Math.min(below, above)) / 2;
  }

  /**
   * The least that the activities can pay in this scenario if each option also has a price and the
   * links are ignored; FAR if the quota cannot be met. Each activity takes its best option that
   * counts or its best that does not, so the quota goes to those that lose least by counting.
   */
  public long leastPayment(Windows windows, long[] price) {
    TimeNetwork network = windows.grid.network;
    long[] extra = new long[network.problem.size];
    int undecided = 0;
    int wanted = quota;
    long sum = 0;
    for (int j = 0; j < extra.length; j++) {
      long counted = MinPlus.FAR;
      long spared = MinPlus.FAR;
      for (int o = network.firstOption(j); o < network.firstOption(j + 1); o++) {
        Role role = windows.allows(o) ? roles[o] : Role.IMPOSSIBLE;
        if (role.canCount) {
          long paid = role.paysIfCounted ? network.variants[o / 2].deviation() : 0;
          counted = Math.min(counted, price[o] + network.ticks.of(paid));
        }
        if (role.canBeSpared) {
          spared = Math.min(spared, price[o]);
        }
      }
      if (counted == MinPlus.FAR && spared == MinPlus.FAR) {
        return MinPlus.FAR;
      }
      if (spared == MinPlus.FAR) {
        sum += counted;
        wanted--;
      } else {
        sum += spared;
        if (counted != MinPlus.FAR) {
          extra[undecided++] = counted - spared;
        }
      }
    }
    if (wanted < 0 || wanted > undecided) {
      return MinPlus.FAR;
    }
    Arrays.sort(extra, 0, undecided);
    for (int k = 0; k < wanted; k++) {
      sum += extra[k];
    }
    return sum;
  }
}
