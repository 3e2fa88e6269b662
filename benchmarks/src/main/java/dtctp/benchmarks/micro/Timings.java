package dtctp.benchmarks.micro;

import static tech.tablesaw.aggregate.AggregateFunctions.max;
import static tech.tablesaw.aggregate.AggregateFunctions.median;
import static tech.tablesaw.aggregate.AggregateFunctions.min;
import static tech.tablesaw.aggregate.AggregateFunctions.sum;

import dtctp.core.io.OutputFile;
import dtctp.output.text.Cell;
import dtctp.output.text.TextTable;
import java.nio.file.Path;
import java.util.Objects;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.Row;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

/** JMH's iterations, and their aggregate by task, subject and size. */
final class Timings {
  private static final String NOTE =
      "Times in microseconds. Growth is the median over that of the size before. A solve runs to a proof, or"
          + " for a heuristic to within 1% of the optimum; cut_off counts those that the limit of "
          + Solving.LIMIT_SECONDS
          + " s ended.";

  private final StringColumn task = StringColumn.create("task");
  private final StringColumn subject = StringColumn.create("subject");
  private final IntColumn activities = IntColumn.create("activities");
  private final DoubleColumn time = DoubleColumn.create("time");
  private final DoubleColumn cutOff = DoubleColumn.create("cutOff");

  void add(RunResult run) {
    BenchmarkParams params = run.getParams();
    for (BenchmarkResult fork : run.getBenchmarkResults()) {
      for (IterationResult iteration : fork.getIterationResults()) {
        Result<?> misses = iteration.getSecondaryResults().get("cutOff");
        task.append(run.getPrimaryResult().getLabel());
        subject.append(
            Objects.requireNonNullElseGet(
                params.getParam("solver"), () -> params.getParam("model")));
        activities.append(Integer.parseInt(params.getParam("activities")));
        time.append(iteration.getPrimaryResult().getScore());
        cutOff.append(misses == null ? 0 : misses.getScore());
      }
    }
  }

  /** Writes the comparison, and returns it as text for the console. */
  String write(Path folder) {
    Table summary =
        Table.create(task, subject, activities, time, cutOff)
            .summarize(time, cutOff, median, min, max, sum)
            .by("task", "subject", "activities")
            .sortAscendingOn("task", "subject", "activities");
    TextTable table =
        new TextTable(
            "task", "subject", "activities", "median_us", "min_us", "max_us", "growth", "cut_off");
    String previousSeries = "";
    double previousMedian = 0;
    for (Row row : summary) {
      String series = row.getString("task") + " " + row.getString("subject");
      double middle = row.getDouble("Median [time]");
      table.add(
          row.getString("task"),
          row.getString("subject"),
          row.getInt("activities"),
          Cell.fixed(middle, 2),
          Cell.fixed(row.getDouble("Min [time]"), 2),
          Cell.fixed(row.getDouble("Max [time]"), 2),
          series.equals(previousSeries) ? Cell.fixed(middle / previousMedian, 1) : null,
          Math.round(row.getDouble("Sum [cutOff]")));
      previousSeries = series;
      previousMedian = middle;
    }
    OutputFile.write(folder.resolve("bench.csv"), table.csv());
    OutputFile.write(folder.resolve("bench.md"), table.markdown() + "\n" + NOTE + "\n");
    OutputFile.write(folder.resolve("bench.tex"), table.latex(NOTE));
    return table.console() + "\n" + NOTE + "\n";
  }
}
