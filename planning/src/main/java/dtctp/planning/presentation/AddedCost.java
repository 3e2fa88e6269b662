package dtctp.planning.presentation;

import dtctp.core.Mode;
import dtctp.core.io.Decimals;
import dtctp.instances.planner.ProjectContext;
import dtctp.planning.Answer;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** What a plan adds to the present cost. Most of a total is beyond choice, and hides the gap. */
record AddedCost(Answer answer, ProjectContext context) {
  Optional<BigDecimal> amount() {
    BigDecimal present =
        context.current().stream().map(Mode::cost).reduce(BigDecimal.ZERO, BigDecimal::add);
    return Optional.ofNullable(answer.solution())
        .map(plan -> Decimals.normal(plan.nominalCost().subtract(present)));
  }

  /** Rounded up, so 0 means proven. Of a plan that adds nothing there is no share. */
  Optional<BigDecimal> gapPercent() {
    BigDecimal objective = answer.objective();
    BigDecimal bound = answer.bound();
    if (objective == null || bound == null) {
      return Optional.empty();
    }
    BigDecimal gap = objective.subtract(bound).movePointRight(2);
    return gap.signum() == 0
        ? Optional.of(BigDecimal.ZERO)
        : amount()
            .filter(added -> added.signum() > 0)
            .map(added -> Decimals.normal(gap.divide(added, 4, RoundingMode.UP)));
  }

  /** To follow the gap on the total, unless the plan is proven. */
  String aside() {
    return gapPercent()
        .filter(gap -> gap.signum() > 0)
        .map(
            gap ->
                " (%s%% of the added cost)"
                    .formatted(Decimals.text(gap.setScale(2, RoundingMode.UP))))
        .orElse("");
  }
}
