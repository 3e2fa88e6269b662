package dtctp.ga.baseline;

import static dtctp.ga.baseline.Parameters.require;

/**
 * The parameters of {@code tabu}.
 *
 * @param sample the moves tried in a step
 * @param tenure a mode that was left is tabu for this many steps, up to twice as many
 * @param patience the fruitless steps, for each mode of the project, before a restart
 * @param penaltyStep the factor by which the price of lateness moves in a step
 * @param perturbation the share of activities that a restart draws anew
 */
public record TabuSettings(
    int sample, int tenure, int patience, double penaltyStep, double perturbation) {
  public static final TabuSettings DEFAULT = new TabuSettings(24, 5, 20, 1.1, 0.25);

  public TabuSettings {
    require("tabu's sample", sample, sample >= 1, "1 or more");
    require("tabu's tenure", tenure, tenure >= 0, "0 or more");
    require("tabu's patience", patience, patience >= 1, "1 or more");
    require("tabu's penalty_step", penaltyStep, penaltyStep >= 1, "1 or more");
    require(
        "tabu's perturbation",
        perturbation,
        perturbation >= 0 && perturbation <= 1,
        "a share from 0 to 1");
  }
}
