package dtctp.campaigns.spec;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.util.function.Consumer;

/** What a spec may validly say, but probably does not mean. */
final class SpecWarnings {
  private SpecWarnings() {}

  static void ofKeys(SpecGroup group, Consumer<String> warnings) {
    SpecTable deadlines = group.source("theta", "deadline");
    for (BigDecimal theta : deadlines.list("theta", SpecNumbers::amount)) {
      if (theta.compareTo(BigDecimal.ONE) > 0) {
        warnings.accept(
            deadlines.about(
                "theta",
                ("%s puts the deadline past the slowest makespan; theta runs from 0 to 1, as in 0.45"
                        + " for 45%%, and the key deadline takes a time")
                    .formatted(Decimals.text(theta))));
      }
    }
    SpecTable seeds = group.source("seeds");
    long seed = group.seeds().get(0);
    if (!seeds.isList("seeds") && seed > 1) {
      warnings.accept(
          seeds.about(
              "seeds",
              ("this is the one seed %s, not %s seeds; list them, as in [1, 2, 3], or write [%s] if"
                      + " you mean one")
                  .formatted(seed, seed, seed)));
    }
    SpecTable due = group.source("due");
    if (due.has("due") && !has(group, "penalty") && !has(group, "bonus")) {
      warnings.accept(due.about("due", "with no penalty or bonus, the due date changes nothing"));
    }
  }

  static void ofQuestion(SpecGroup group, String name, Problem problem, Consumer<String> warnings) {
    if (!problem.isFeasible()) {
      warnings.accept(
          "'%s' cannot meet the deadline %s%s: %s"
              .formatted(
                  name,
                  Decimals.text(problem.deadline()),
                  problem.project().isPlain() ? "" : " and its dates",
                  problem.whyInfeasible().orElse("")));
    }
    if (!has(group, "theta")
        && !has(group, "deadline")
        && !has(group, "due")
        && problem.indirectCost().signum() == 0) {
      warnings.accept("with no theta or deadline, the deadline is the slowest makespan");
    }
    if (problem.model() == CostModel.NOMINAL) {
      return;
    }
    if (!has(group, "gamma")) {
      warnings.accept("with no gamma, nothing is disrupted and every model equals nominal");
    } else if (!problem.project().hasUncertainty()) {
      warnings.accept(
          "'%s' has no cost intervals, so every model equals nominal; set uncertainty = \"20%%\""
              .formatted(name));
    }
  }

  private static boolean has(SpecGroup group, String key) {
    return group.source(key).has(key);
  }
}
