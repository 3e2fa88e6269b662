package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.bestknown.OptimumRange;
import dtctp.campaigns.store.TracePoint;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A run's objective or bound over time or evaluations, small enough to hold for every run at once.
 */
public final class StepFunction {
  private static final StepFunction NONE = new StepFunction(new float[0], new double[0]);

  private final float[] seconds;
  private final double[] values;

  private StepFunction(float[] seconds, double[] values) {
    this.seconds = seconds;
    this.values = values;
  }

  /** One part of a trace. The run's result is the last step, in case the trace lacks it. */
  static StepFunction of(
      List<TracePoint> trace, TracePoint result, Function<TracePoint, @Nullable BigDecimal> part) {
    return of(trace, result, part, TracePoint::seconds);
  }

  /** The objective, with evaluations in the place of seconds. */
  static StepFunction byEvaluation(List<TracePoint> trace, TracePoint result) {
    return result.evaluations() == null
        ? NONE
        : of(
            trace,
            result,
            TracePoint::objective,
            point -> Objects.requireNonNullElse(point.evaluations(), 0L).doubleValue());
  }

  private static StepFunction of(
      List<TracePoint> trace,
      TracePoint result,
      Function<TracePoint, @Nullable BigDecimal> part,
      ToDoubleFunction<TracePoint> axis) {
    if (part.apply(result) == null) {
      return NONE;
    }
    float[] seconds = new float[trace.size() + 1];
    double[] values = new double[seconds.length];
    int count = 0;
    for (int i = 0; i < seconds.length; i++) {
      TracePoint point = i < trace.size() ? trace.get(i) : result;
      BigDecimal value = part.apply(point);
      if (value != null && (count == 0 || value.doubleValue() != values[count - 1])) {
        seconds[count] = (float) axis.applyAsDouble(point);
        values[count++] = value.doubleValue();
      }
    }
    return new StepFunction(Arrays.copyOf(seconds, count), Arrays.copyOf(values, count));
  }

  int steps() {
    return values.length;
  }

  /** The value at this time; NaN before the first. */
  public double at(double time) {
    int step = seconds.length - 1;
    while (step >= 0 && seconds[step] > (float) time) {
      step--;
    }
    return step < 0 ? Double.NaN : values[step];
  }

  /** When the value first was at most this; infinite if never. */
  double reaches(double target) {
    for (int step = 0; step < values.length; step++) {
      if (values[step] <= target) {
        return seconds[step];
      }
    }
    return Double.POSITIVE_INFINITY;
  }

  /**
   * Berthold's primal integral, of {@code (value - best) / max(|value|, |best|)}. That is at most
   * 1, and counts as 1 before the first value.
   */
  double primalIntegral(OptimumRange known, double horizon) {
    BigDecimal bestKnown = known.best();
    if (bestKnown == null) {
      return horizon;
    }
    double best = bestKnown.doubleValue();
    double integral = 0;
    double since = 0;
    double gap = 1;
    for (int step = 0; step < values.length && seconds[step] < horizon; step++) {
      integral += gap * (seconds[step] - since);
      since = seconds[step];
      double scale = Math.max(known.scale(values[step]), known.scale(best));
      gap = values[step] <= best ? 0 : Math.min(1, (values[step] - best) / scale);
    }
    return integral + gap * (horizon - since);
  }
}
