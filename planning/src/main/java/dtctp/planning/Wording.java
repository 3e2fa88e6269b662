package dtctp.planning;

import static java.util.stream.Collectors.joining;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Solution;
import dtctp.core.io.Decimals;
import dtctp.core.io.Phrases;
import dtctp.core.io.Phrases.Cut;
import dtctp.output.text.Cell;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The phrases that several outputs share, so that they say a thing in one way. */
public final class Wording {
  public static final String ADDED_COST =
      "no normal cost was given, so every cost is the added cost";

  private Wording() {}

  public static String model(Problem problem) {
    return problem.model() == CostModel.NOMINAL
        ? problem.model().toString()
        : problem.model() + ", gamma " + problem.gamma();
  }

  /** What a plan must meet to be on time. */
  public static String limits(Problem problem) {
    return ContractDates.areIn(problem.project()) ? "the deadline and every date" : "the deadline";
  }

  /** The id and the name, on one line. */
  public static String label(Activity activity) {
    return Phrases.line(
        activity.name().isEmpty() ? activity.id() : activity.id() + " " + activity.name());
  }

  /** The label, cut to at most so many characters. */
  public static String label(Activity activity, int most) {
    return Phrases.shortened(label(activity), most, Cut.END);
  }

  /** The step between at most so many ticks of an axis: 1, 2 or 5 times a power of ten. */
  public static BigDecimal roundStep(double range, int ticks) {
    int power = (int) Math.floor(Math.log10(range / ticks));
    double least = range / ticks / Math.pow(10, power);
    int digit = least <= 1 ? 1 : least <= 2 ? 2 : least <= 5 ? 5 : 10;
    return BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
  }

  public static String modes(List<Integer> modes, String separator) {
    return modes.stream().map(String::valueOf).collect(joining(separator));
  }

  /** The objective, and its parts if it has more than one. */
  public static String costs(Solution solution) {
    BigDecimal dueDate = solution.dueDateCost();
    String added =
        part(solution.deviationCost(), "deviations")
            + part(solution.indirectCost(), "indirect")
            + part(dueDate, dueDate.signum() < 0 ? "bonus" : "penalty");
    return text(solution.objective())
        + (added.isEmpty() ? "" : " = " + text(solution.nominalCost()) + " nominal" + added);
  }

  /** An exact amount with its thousands set apart, for sentences. */
  public static String money(BigDecimal amount) {
    BigDecimal exact = Decimals.normal(amount);
    return String.format(Locale.ROOT, "%,." + exact.scale() + "f", exact);
  }

  /** A time for the eye: to two decimals, unless that would show it as nothing. */
  public static String rounded(BigDecimal time) {
    BigDecimal rounded = time.setScale(2, RoundingMode.HALF_UP);
    return text(rounded.signum() == 0 ? time : rounded);
  }

  public static String signedMoney(BigDecimal amount) {
    return (amount.signum() < 0 ? "" : "+") + money(amount);
  }

  /** One improvement, as a line to watch. */
  public static String progress(Problem problem, Progress progress) {
    return "%8s s  %s, deadline %s: objective %s, bound %s"
        .formatted(
            Cell.fixed(progress.seconds(), 2).text(),
            model(problem),
            text(problem.deadline()),
            text(progress.objective()),
            text(progress.bound()));
  }

  private static String part(BigDecimal cost, String name) {
    return cost.signum() == 0
        ? ""
        : (cost.signum() < 0 ? " - " : " + ") + text(cost.abs()) + " " + name;
  }

  private static String text(@Nullable BigDecimal value) {
    return value == null ? "none" : Decimals.text(value);
  }
}
