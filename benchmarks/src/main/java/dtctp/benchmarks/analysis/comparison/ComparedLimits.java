package dtctp.benchmarks.analysis.comparison;

import dtctp.campaigns.store.RunLimits;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The limits that must be equal before two runs are compared. */
public record ComparedLimits(
    @Nullable Double seconds, @Nullable Long work, @Nullable Long stall, int threads) {

  public static final Comparator<ComparedLimits> ORDER =
      Comparator.comparing(ComparedLimits::seconds, Comparator.nullsLast(Double::compare))
          .thenComparing(ComparedLimits::work, Comparator.nullsLast(Long::compare))
          .thenComparing(ComparedLimits::stall, Comparator.nullsLast(Long::compare))
          .thenComparing(ComparedLimits::threads);

  static ComparedLimits of(RunLimits limits) {
    return new ComparedLimits(limits.seconds(), limits.work(), limits.stall(), limits.threads());
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("no limit");
    if (seconds != null) {
      text.add(Decimals.text(BigDecimal.valueOf(seconds)) + " s");
    }
    if (work != null) {
      text.add("work " + work);
    }
    if (stall != null) {
      text.add("stall " + stall);
    }
    if (threads > 1) {
      text.add(threads + " threads");
    }
    return text.toString();
  }
}
