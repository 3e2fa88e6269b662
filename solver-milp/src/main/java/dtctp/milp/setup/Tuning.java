package dtctp.milp.setup;

import java.util.Map;

/** The settings that did best on generated projects with the seeds 7,000 to 8,000. */
public final class Tuning {
  /**
   * At its defaults SCIP spends seconds at the root on probing, aggregation cuts and strong
   * branching, which gain little here. Neighbourhood searches around the start gain more.
   */
  public static final Map<String, String> SCIP =
      Map.of(
          "propagating/probing/maxprerounds", "0",
          "presolving/maxrestarts", "0",
          "separating/aggregation/freq", "-1",
          "separating/maxroundsroot", "5",
          "separating/maxrounds", "0",
          "branching/relpscost/maxreliable", "1",
          "branching/relpscost/initcand", "5",
          "heuristics/rins/freq", "10",
          "heuristics/rins/nodesquot", "0.6",
          "heuristics/alns/freq", "5");

  private Tuning() {}

  /** On one thread CP-SAT runs no neighbourhood search unless its subsolvers take turns. */
  public static Map<String, String> cpSat(int threads) {
    return threads > 1
        ? Map.of("cp_model_probing_level", "0")
        : Map.of(
            "cp_model_probing_level", "0",
            "interleave_search", "true",
            "subsolvers", "[\"max_lp\", \"default_lp\"]");
  }
}
