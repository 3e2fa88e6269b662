package dtctp.cli;

import dtctp.benchmarks.micro.Bench;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "bench",
    description =
        "Time evaluation, sweeps, model building and the solvers with JMH, over growing sizes.")
final class BenchCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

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
    spec.commandLine()
        .getOut()
        .print(new Bench(quick, spec.commandLine().getErr()::println).run(out));
    return ExitStatus.ANSWER;
  }
}
