package dtctp.cli;

import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.estimate.DurationRange;
import dtctp.core.io.Phrases;
import dtctp.instances.planner.PlannerInput;
import dtctp.planning.risk.Draws;
import dtctp.planning.risk.DurationShape;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** How uncertain costs and durations are drawn. */
final class DrawOptions {
  @Spec private CommandSpec spec;

  @Option(
      names = "--samples",
      paramLabel = "N",
      description = "Draws for each plan (default: 10000).")
  private int samples = 10_000;

  @Option(
      names = "--distribution",
      paramLabel = "NAME",
      description = "Of a duration within its range: triangular (the default) or pert.")
  private String distribution = "triangular";

  @Option(
      names = "--correlation",
      paramLabel = "X",
      description = "Between the durations of any two activities, from 0 (the default) to 1.")
  private BigDecimal correlation = BigDecimal.ZERO;

  Draws of(PlannerInput input, long seed) {
    DurationShape shape =
        Arrays.stream(DurationShape.values())
            .filter(one -> one.name().equalsIgnoreCase(distribution))
            .findFirst()
            .orElseThrow(
                () ->
                    new InputException(
                        "--distribution cannot be '%s'; give triangular or pert"
                            .formatted(distribution)));
    Draws draws = new Draws(shape, correlation.doubleValue(), samples, seed);
    PrintWriter err = spec.commandLine().getErr();
    if ((shape != DurationShape.TRIANGULAR || correlation.signum() > 0)
        && !DurationRange.isIn(input.project())) {
      err.println(
          "warning: no duration has a range, so --distribution and --correlation do nothing; give --duration-range 80%-150%");
    }
    List<String> mixed =
        input.project().activities().stream()
            .filter(
                one ->
                    one.modes().stream()
                            .filter(mode -> mode.duration().signum() > 0)
                            .map(mode -> mode.range() == null)
                            .distinct()
                            .count()
                        > 1)
            .map(Activity::id)
            .toList();
    if (!mixed.isEmpty()) {
      err.println(
          Phrases.line(
              "warning: only some modes of an activity have a range, and the others count as certain (%s); --duration-range gives them one"
                  .formatted(Phrases.some(mixed))));
    }
    return draws;
  }
}
