package dtctp.instances.internal.read;

import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.io.Decimals;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Looks over a project's numbers as a whole. */
public final class Plausibility {
  /** Counted in the smallest decimal place in use; a solver's whole numbers hold this much. */
  private static final BigDecimal LARGEST_COST = BigDecimal.TEN.pow(18);

  private static final BigDecimal LARGEST_MAKESPAN = BigDecimal.TEN.pow(15);

  private Plausibility() {}

  static void requireExactSums(Project project) {
    BigDecimal dearest = BigDecimal.ZERO;
    int costScale = 0;
    int timeScale = 0;
    for (Activity activity : project.activities()) {
      BigDecimal worst = BigDecimal.ZERO;
      for (Mode mode : activity.modes()) {
        worst = worst.max(mode.cost().add(mode.deviation()));
        costScale = Math.max(costScale, Math.max(mode.cost().scale(), mode.deviation().scale()));
        timeScale = Math.max(timeScale, mode.duration().scale());
      }
      dearest = dearest.add(worst);
    }
    require("costs", dearest, costScale, LARGEST_COST);
    require("durations", project.slowestMakespan(), timeScale, LARGEST_MAKESPAN);
  }

  /**
   * A line if two ids differ only in the script of their digits, as a second keyboard makes them.
   */
  static Optional<String> twinIds(Project project) {
    Set<String> ids = project.activities().stream().map(Activity::id).collect(Collectors.toSet());
    for (Activity activity : project.activities()) {
      String id = activity.id();
      boolean foreign = id.chars().anyMatch(c -> c > '9' && Character.isDigit(c));
      if (foreign && !Text.fold(id).equals(id) && ids.contains(Text.fold(id))) {
        return Optional.of(
            "the ids %s and %s were read as two activities; if they are one, spell them alike"
                .formatted(Text.shown(id), Text.shown(Text.fold(id))));
      }
    }
    return Optional.empty();
  }

  /** A line for each activity in which a mode is both faster and cheaper than another. */
  public static Stream<String> mistyped(Project project) {
    return project.activities().stream().flatMap(one -> mistyped(one.id(), one.modes()).stream());
  }

  static Optional<String> mistyped(String id, List<Mode> given) {
    List<Mode> modes = new ArrayList<>(given);
    modes.sort(
        Comparator.comparing(Mode::duration).thenComparing(Mode::cost, Comparator.reverseOrder()));
    for (int k = 1; k < modes.size(); k++) {
      Mode faster = modes.get(k - 1);
      Mode slower = modes.get(k);
      if (faster.duration().compareTo(slower.duration()) < 0
          && faster.cost().compareTo(slower.cost()) < 0) {
        return Optional.of(
            "activity %s: %s is faster and cheaper than %s"
                .formatted(Text.shown(id), describe(given, faster), describe(given, slower)));
      }
    }
    return Optional.empty();
  }

  private static String describe(List<Mode> modes, Mode mode) {
    return "mode %s (duration %s, cost %s)"
        .formatted(
            modes.indexOf(mode) + 1, Decimals.text(mode.duration()), Decimals.text(mode.cost()));
  }

  private static void require(String what, BigDecimal sum, int scale, BigDecimal limit) {
    if (sum.movePointRight(scale).compareTo(limit) >= 0) {
      throw new InputException(
          "the %s add up to %s with %s decimals, which is past the limit of %s digits; round them or use a larger unit"
              .formatted(what, Decimals.text(sum), scale, limit.precision() - 1));
    }
  }
}
