package dtctp.exact.internal.scenario;

import java.util.Arrays;

/** The prices of a scenario's constraints that the tables do not see: the rebate and the tolls. */
final class Multipliers {
  private final Scenario scenario;
  private final Layout layout;
  private final Prices prices;
  private final Multiplier rebate;
  private final Multiplier[] tolls;

  Multipliers(
      Scenario scenario, Layout layout, Prices prices, long typicalDeviation, long ceiling) {
    this.scenario = scenario;
    this.layout = layout;
    this.prices = prices;
    double typical = (double) typicalDeviation;
    double most = Math.min((double) ceiling, 0x1p60 / layout.size);
    this.rebate = new Multiplier(typical, typical / 2, -most, most);
    this.tolls = new Multiplier[layout.size];
    Arrays.setAll(
        tolls, j -> new Multiplier(0, prices.capped(typicalDeviation) / 4.0, 0, prices.cap / 4.0));
  }

  void apply() {
    prices.set(scenario, rebate.value());
    Arrays.setAll(prices.toll, j -> j < layout.size ? (int) tolls[j].value() : 0);
  }

  /** Remembers the present values as the best so far. */
  void keep() {
    rebate.keep();
    Arrays.stream(tolls).forEach(Multiplier::keep);
  }

  void restore() {
    rebate.restore();
    Arrays.stream(tolls).forEach(Multiplier::restore);
  }

  /** Moves each price against what these options, one for each activity, break or leave unused. */
  void steer(int[] options) {
    int payers = 0;
    boolean[] passesOn = new boolean[layout.size];
    for (int j : layout.order) {
      payers += prices.takesRebate(j, options[j]) ? 1 : 0;
      passesOn[j] = Prices.isCritical(options[j]) && prices.tollPaid(j, options[j]) < 0;
      if (layout.predecessors[j].length > 0) {
        int needed = passesOn[j] || prices.role[j][options[j]] == Role.ABSORBS ? 1 : 0;
        long supplied = Arrays.stream(layout.predecessors[j]).filter(i -> passesOn[i]).count();
        tolls[j].steer(needed - (int) supplied);
      }
    }
    rebate.steer(scenario.quota() - payers);
  }
}
