package dtctp.ga.baseline;

import static dtctp.ga.baseline.Parameters.require;

/** The parameters of {@code ga}, which {@link dtctp.ga.GeneticSolver} explains. */
public record GeneticSettings(
    int population, int elite, int tournament, double crossover, double mutation) {
  private static final int LARGEST = 100_000;

  public static final GeneticSettings DEFAULT = new GeneticSettings(100, 2, 3, 0.9, 1);

  public GeneticSettings {
    require(
        "ga's population", population, population >= 2 && population <= LARGEST, "2 to " + LARGEST);
    require("ga's elite", elite, elite >= 0, "0 or more");
    require(
        "ga's tournament", tournament, tournament >= 1 && tournament <= LARGEST, "1 to " + LARGEST);
    require(
        "ga's crossover", crossover, crossover >= 0 && crossover <= 1, "a probability from 0 to 1");
    require("ga's mutation", mutation, mutation >= 0, "0 or more");
  }
}
