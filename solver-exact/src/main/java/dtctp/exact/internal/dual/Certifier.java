package dtctp.exact.internal.dual;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.dual.Passes.Pass;
import dtctp.exact.internal.minplus.CostRow;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns wherever the ascent stands into valid statements, by exact passes on a rounded copy of its
 * prices. The passes bound the cost of a choice with its options' charges in place of deviations.
 * Each scenario then adds the least by which its true payments can exceed those charges.
 */
public final class Certifier {

  /** Exact passes win back much of what smoothing lost. They go forward and back in turn. */
  private static final int PASSES = 2;

  private static final int PASSES_TO_NARROW = 4;

  private final Passes passes;
  private final TimeNetwork network;
  private final FactorGraph graph;
  private final Charges charges;
  private final long[] price;

  public Certifier(Passes passes) {
    this.passes = passes;
    network = passes.network;
    graph = passes.graph;
    charges = passes.charges;
    price = new long[network.options()];
  }

  /**
   * Raises the candidates' bounds, after an ascent on these windows.
   *
   * @return the least bound that these prices give, which an earlier one may exceed
   */
  public long certify(Windows windows, List<Candidate> candidates, long ceiling) {
    return run(windows, candidates, ceiling, null);
  }

  /** As {@link #certify}, and returns the windows without what costs more than the ceiling. */
  public Windows narrow(Windows windows, List<Candidate> candidates, long ceiling) {
    Windows narrowed = new Windows(windows);
    run(windows, candidates, ceiling, narrowed);
    return narrowed;
  }

  private long run(
      Windows windows, List<Candidate> candidates, long ceiling, @Nullable Windows narrowed) {
    int count = narrowed == null ? PASSES : PASSES_TO_NARROW;
    roundPrices(windows);
    Arrays.setAll(price, option -> -charges.option[option]);
    long[] payments = payments(windows, candidates);
    long leastPayment = Arrays.stream(payments).min().orElseThrow();
    // What the nodes keep of their beliefs is what tells the scenarios apart.
    boolean thrifty = candidates.size() > 1;
    for (int k = 0; k < count; k++) {
      Pass pass = new Pass(k % 2 == 0, 0);
      pass.survey = k == count - 1;
      pass.thrifty = pass.survey && thrifty;
      if (k == count - (thrifty ? 2 : 1)) {
        pass.narrowed = narrowed;
        pass.ceiling = ceiling - leastPayment;
      }
      passes.run(windows, pass);
      if (passes.bound() + leastPayment > ceiling) {
        return raise(candidates, payments);
      }
    }
    // Even a single scenario gains by this, and a pass that narrows surveys the options anyway.
    addKeptBeliefs(windows, thrifty);
    return raise(candidates, payments(windows, candidates));
  }

  private long[] payments(Windows windows, List<Candidate> candidates) {
    return candidates.stream().mapToLong(c -> c.leastPayment(windows, price)).toArray();
  }

  /** Returns the least of the new bounds. */
  private long raise(List<Candidate> candidates, long[] payments) {
    long least = MinPlus.FAR;
    for (int c = 0; c < payments.length; c++) {
      long bound = payments[c] == MinPlus.FAR ? MinPlus.FAR : passes.bound() + payments[c];
      candidates.get(c).bound = Math.max(candidates.get(c).bound, bound);
      least = Math.min(least, bound);
    }
    return least;
  }

  private void roundPrices(Windows windows) {
    Arrays.fill(passes.exact.floor, 0);
    passes.shareEdges(
        (worker, edge) -> {
          if (graph.isActive(edge)) {
            CostRow row = passes.exact.reset(worker.exactBelief.ops, edge, windows);
            if (graph.holdsState(edge)) {
              worker.softOps.round(row, passes.soft.price[edge], network.ticks.largest);
            }
          }
        });
  }

  /** After the last pass, a node still pays part of each option's excess over its floor. */
  private void addKeptBeliefs(Windows windows, boolean thrifty) {
    for (int j = 0; j < network.problem.size; j++) {
      int shares = (thrifty ? 2 : 1) * graph.shares[j];
      int kept = shares;
      for (int edge : graph.edgesOf[j]) {
        kept -= graph.gives(edge, false) ? 1 : 0;
      }
      long floor = passes.exact.floor[graph.junctions + j];
      for (int o = network.firstOption(j); o < network.firstOption(j + 1); o++) {
        if (windows.allows(o)) {
          long excess = charges.optionLeast[o] + charges.option[o] - floor;
          price[o] += Math.max(0, network.ticks.clamp(excess)) / shares * kept;
        }
      }
    }
  }
}
