package dtctp.benchmarks.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A program on the PATH that a test needs. Without it the test is skipped, except in CI. */
record Tool(Path program) {
  static Tool find(String... names) {
    Optional<Path> found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .flatMap(folder -> Arrays.stream(names).map(name -> Path.of(folder, name)))
            .filter(Files::isExecutable)
            .findFirst();
    String missing = names[0] + " is not on the PATH";
    assertTrue(found.isPresent() || !"true".equals(System.getenv("CI")), missing);
    if (found.isEmpty()) {
      System.err.println("Skipped a test: " + missing);
    }
    assumeTrue(found.isPresent(), missing);
    return new Tool(found.orElseThrow());
  }

  /** Runs it in a folder, demands success, and returns its standard output. */
  String run(Path dir, List<String> arguments) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(arguments);
    Path out = dir.resolve("tool.out");
    Process process =
        new ProcessBuilder(command)
            .directory(dir.toFile())
            .redirectOutput(out.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), command + " hangs");
    } finally {
      process.destroyForcibly();
    }
    String output = new String(Files.readAllBytes(out), StandardCharsets.UTF_8);
    assertEquals(0, process.exitValue(), output);
    return output;
  }
}
