package dtctp.benchmarks.micro;

import dtctp.core.InputException;
import dtctp.core.io.OutputFile;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs the JMH benchmarks over growing sizes, and writes the comparison. */
public final class Bench {
  private final boolean quick;
  private final Consumer<String> progress;
  private final Timings timings = new Timings();

  /** A quick run is small, short and unforked: it shows that all works, not how fast. */
  public Bench(boolean quick, Consumer<String> progress) {
    this.quick = quick;
    this.progress = progress;
  }

  /** Returns the comparison as text for the console. */
  public String run(Path folder) throws RunnerException {
    OutputFile.folder(folder);
    for (int size : quick ? List.of(30, 100) : List.of(100, 1000, 10_000)) {
      measure(InnerLoops.class, size, repeated());
      measure(Modelling.class, size, repeated());
    }
    for (int size : quick ? List.of(6, 10) : List.of(10, 20, 30)) {
      measure(
          Solving.class,
          size,
          new OptionsBuilder()
              .mode(Mode.SingleShotTime)
              .warmupIterations(quick ? 0 : 2)
              .measurementIterations(quick ? 2 : 3));
    }
    return timings.write(folder);
  }

  private ChainedOptionsBuilder repeated() {
    TimeValue length = TimeValue.milliseconds(quick ? 10 : 400);
    return new OptionsBuilder()
        .mode(Mode.AverageTime)
        .warmupIterations(quick ? 0 : 3)
        .warmupTime(length)
        .measurementIterations(quick ? 2 : 5)
        .measurementTime(length);
  }

  private void measure(Class<?> benchmarks, int size, ChainedOptionsBuilder options)
      throws RunnerException {
    progress.accept("timing %s at %s activities".formatted(benchmarks.getSimpleName(), size));
    options
        .include(Pattern.quote(benchmarks.getName()))
        .param("activities", Integer.toString(size))
        .forks(quick ? 0 : 1)
        .timeUnit(TimeUnit.MICROSECONDS)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    try {
      new Runner(options.build()).run().forEach(timings::add);
    } catch (RunnerException e) {
      // JMH has no type for this failure, which also covers a lock file that another user owns.
      if (String.valueOf(e.getMessage()).contains("JMH lock")) {
        throw new InputException(
            ("JMH's lock file %s is held by another benchmark, whose load would spoil the timings,"
                    + " or belongs to another user; wait for that one to end, or set"
                    + " DTCTP_OPTS=-Djmh.ignoreLock=true")
                .formatted(Path.of(System.getProperty("java.io.tmpdir"), "jmh.lock")),
            e);
      }
      throw e;
    }
  }
}
