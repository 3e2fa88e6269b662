package dtctp.campaigns.running;

import dtctp.campaigns.process.CommandResult;
import dtctp.campaigns.process.Installation;
import dtctp.campaigns.process.JavaCommand;
import dtctp.campaigns.process.PhysicalCores;
import dtctp.campaigns.store.Provenance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** This machine and this build, as a run's provenance records them. */
final class ProvenanceSource {

  private static final String UNKNOWN = "unknown";

  private final String commit = Installation.find().flatMap(Installation::commit).orElse(UNKNOWN);
  private final String libraries = libraries();
  private final int cores = PhysicalCores.count();
  private final String cpu = cpu();
  private final String host = output("hostname").or(() -> output("uname", "-n")).orElse(UNKNOWN);

  Provenance now() {
    return new Provenance(
        Provenance.VERSION,
        commit,
        libraries,
        System.getProperty("java.vm.name") + " " + Runtime.version(),
        String.join(
            " ",
            System.getProperty("os.name"),
            System.getProperty("os.version"),
            System.getProperty("os.arch")),
        cpu,
        cores,
        host,
        Instant.now().truncatedTo(ChronoUnit.SECONDS).toString());
  }

  private static String libraries() {
    return JavaCommand.classPath().stream()
        .map(entry -> String.valueOf(Path.of(entry).getFileName()))
        .filter(name -> name.matches("(ortools-java|jenetics)-.*\\.jar"))
        .map(name -> name.replaceFirst("\\.jar$", ""))
        .sorted()
        .collect(Collectors.joining(", "));
  }

  private static String cpu() {
    Optional<String> name;
    try {
      name =
          Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
              .filter(line -> line.startsWith("model name"))
              .map(line -> line.substring(line.indexOf(':') + 1).strip())
              .findFirst();
    } catch (IOException notLinux) {
      name =
          Optional.ofNullable(System.getenv("PROCESSOR_IDENTIFIER"))
              .or(() -> output("sysctl", "-n", "machdep.cpu.brand_string"));
    }
    return name.orElse(System.getProperty("os.arch"));
  }

  private static Optional<String> output(String... command) {
    return Optional.of(CommandResult.of(List.of(command)))
        .filter(CommandResult::ok)
        .map(CommandResult::out);
  }
}
