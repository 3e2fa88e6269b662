package dtctp.benchmarks.analysis.comparison;

import dtctp.campaigns.store.RunLimits;
import dtctp.core.io.Decimals;
import dtctp.core.io.Phrases;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The limits that must be equal before two runs are compared. */
public record ComparedLimits(
    @Nullable Double seconds,
    @Nullable Long work,
    @Nullable Long stall,
    @Nullable Long evaluations,
    int threads) {

  public static final Comparator<ComparedLimits> ORDER =
      Comparator.comparing(ComparedLimits::seconds, Comparator.nullsLast(Double::compare))
          .thenComparing(ComparedLimits::evaluations, Comparator.nullsLast(Long::compare))
          .thenComparing(ComparedLimits::work, Comparator.nullsLast(Long::compare))
          .thenComparing(ComparedLimits::stall, Comparator.nullsLast(Long::compare))
          .thenComparing(ComparedLimits::threads);

  static ComparedLimits of(RunLimits limits) {
    return new ComparedLimits(
        limits.seconds(), limits.work(), limits.stall(), limits.evaluations(), limits.threads());
  }

  /** Whether some of these runs share a limit on work, but not the unit that it counts. */
  public static boolean mixUnits(Stream<ScoredRun> runs) {
    Map<BenchmarkCase, String> units = new HashMap<>();
    return runs.filter(run -> run.benchmarkCase().limits().countsWork())
        .anyMatch(
            run -> {
              String unit = run.summary().task().workUnit();
              return !units.computeIfAbsent(run.benchmarkCase(), first -> unit).equals(unit);
            });
  }

  private boolean countsWork() {
    return work != null || stall != null;
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ").setEmptyValue("no limit");
    if (evaluations != null) {
      text.add(Phrases.count(evaluations, "evaluation"));
    }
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
