package dtctp.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A spec, its files and its results, in a folder whose name would trouble a shell. */
final class CampaignFolder {
  /** With a deadline of 7, modes 1,1 cost 50, modes 2,1 cost 40, and 2,2 are too slow. */
  static final String TINY =
      """
      activity,predecessors,duration,cost,deviation
      a,,2,20,1
      a,,4,10,1
      b,a,3,30,1
      b,,6,15,1
      """;

  final Path dir;
  final Path spec;
  final Path out;

  CampaignFolder(Path parent, String text) throws IOException {
    dir = Files.createDirectories(parent.resolve("it's 50%a $HOME"));
    spec = write("spec.toml", text);
    out = dir.resolve("out");
    write("tiny.csv", TINY);
  }

  /** A campaign on {@link #TINY} whose solvers are these shell scripts, by name. */
  static CampaignFolder ofScripts(Path parent, double seconds, Map<String, String> scripts)
      throws IOException {
    StringBuilder spec = new StringBuilder("instances = 'tiny.csv'\nmodels = 'nominal'\n");
    spec.append("deadline = 7\nmemory_limit = '64M'\ntime_limit = " + seconds + "\n");
    spec.append("solvers = ['" + String.join("', '", scripts.keySet()) + "']\n");
    for (String name : scripts.keySet()) {
      spec.append("solver.%s.command = ['sh', '%s.sh']\n".formatted(name, name));
    }
    CampaignFolder campaign = new CampaignFolder(parent, spec.toString());
    for (Map.Entry<String, String> script : scripts.entrySet()) {
      campaign.write(script.getKey() + ".sh", script.getValue());
    }
    return campaign;
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(dir.resolve(name), text);
  }

  Object[] command(Object... options) {
    return Stream.concat(Stream.of("campaign", "run", spec, "--out", out), Stream.of(options))
        .toArray();
  }

  Cli run(Object... options) {
    Cli cli = Cli.run(command(options));
    assertEquals(0, cli.status(), cli.err());
    return cli;
  }

  ProcessBuilder process(Object... options) {
    return Cli.process(List.of(), command(options))
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.appendTo(dir.resolve("log").toFile()));
  }

  String log() throws IOException {
    return Files.readString(dir.resolve("log"));
  }

  /** These columns of {@code runs.csv}, a line for each run. */
  String rows(String... columns) throws IOException {
    return rows(out, columns);
  }

  static String rows(Path results, String... columns) throws IOException {
    return SampleFiles.rows(results.resolve("runs.csv")).stream()
        .map(row -> Stream.of(columns).map(row::get).collect(joining(" ")).strip() + "\n")
        .collect(joining());
  }

  List<Run> runs() {
    List<Run> runs = new ArrayList<>();
    if (Store.exists(out)) {
      Store store = Store.open(out);
      store.forEachTask(task -> store.read(task).ifPresent(runs::add));
    }
    return runs;
  }

  Map<String, Run> runOfSolver() {
    return runs().stream().collect(Collectors.toMap(run -> run.task().solver().label(), r -> r));
  }

  /** All of each run that does not depend on the clock. */
  List<String> answers() {
    return runs().stream()
        .map(r -> List.of(r.task(), r.outcome(), r.status(), r.work(), r.modes()) + "" + r.bound())
        .toList();
  }

  static void await(String what, Callable<Boolean> condition) throws Exception {
    long deadline = System.nanoTime() + 120_000_000_000L;
    while (!condition.call()) {
      assertTrue(System.nanoTime() < deadline, "gave up waiting for " + what);
      Thread.sleep(20);
    }
  }

  /** A dead process that nobody has collected yet has no command. */
  static boolean isRunning(long pid) {
    return ProcessHandle.of(pid).flatMap(process -> process.info().command()).isPresent();
  }
}
