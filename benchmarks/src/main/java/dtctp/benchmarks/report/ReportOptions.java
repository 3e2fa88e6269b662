package dtctp.benchmarks.report;

import dtctp.core.InputException;
import java.nio.file.Path;
import java.util.List;

/**
 * What is asked of a report beyond its defaults.
 *
 * @param bestKnownFiles other campaigns' best known values, to be merged
 * @param targetGap the target of the times, in percent above the best known value
 * @param breakdowns each a list of factors with commas between them
 * @param projects the names of the projects to show; empty for the default
 * @param versus the two solvers of the scatter plots; empty for the best two
 */
public record ReportOptions(
    List<Path> bestKnownFiles,
    double targetGap,
    List<String> breakdowns,
    List<String> projects,
    List<String> versus) {

  public static final ReportOptions DEFAULTS =
      new ReportOptions(List.of(), 1, List.of(), List.of(), List.of());

  public ReportOptions {
    if (!Double.isFinite(targetGap) || targetGap < 0) {
      throw new InputException(
          "the target gap is %s; give a percentage of 0 or more".formatted(targetGap));
    }
    if (!versus.isEmpty() && (versus.size() != 2 || versus.get(0).equals(versus.get(1)))) {
      throw new InputException(
          "--versus takes two different solvers; give it once, as in --versus milp exact");
    }
  }
}
