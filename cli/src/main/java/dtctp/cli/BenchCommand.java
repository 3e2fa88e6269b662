package dtctp.cli;

import dtctp.benchmarks.micro.Bench;
import java.nio.file.Path;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description =
        "Time evaluation, sweeps, model building and the solvers with JMH, over growing sizes.")
final class BenchCommand extends ConsoleCommand {

  @Option(
      names = "--out",
      required = true,
      paramLabel = "DIR",
      description = "Where bench.csv, bench.md and bench.tex go.")
  private Path out;

  @Option(
      names = "--quick",
      description = "Small sizes for a few seconds: a trial, not a measurement.")
  private boolean quick;

  @Override
  public Integer call() throws RunnerException {
    return answer(new Bench(quick, err()::println).run(out));
  }
}
