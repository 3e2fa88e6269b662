package dtctp.benchmarks.running.spec;

import dtctp.benchmarks.store.Digest;
import dtctp.core.InputException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** What can be known of an outside solver's command before it runs. */
final class OutsideProgram {
  private OutsideProgram() {}

  static void requireStartable(SpecTable table, Path folder) {
    List<String> command = table.list("command");
    String program = command.get(0);
    boolean isPath = program.contains("/") || program.contains(File.separator);
    Stream<String> places =
        isPath
            ? Stream.of(program)
            : Arrays.stream(
                    Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator))
                .map(directory -> directory + File.separator + program);
    if (places
        .flatMap(place -> Stream.of(place, place + ".exe"))
        .noneMatch(
            place -> Globs.isFile(folder, place) && Files.isExecutable(folder.resolve(place)))) {
      throw table.fault(
          "command",
          ("'%s' is not an executable file %s; give the program and each argument as separate"
                  + " strings, as in [\"python3\", \"mine.py\"] or [\"./mine\"]")
              .formatted(program, isPath ? "(looking from " + folder + ")" : "on the PATH"));
    }
  }

  /**
   * A hash of the user's own code: the program if it lies in the spec's folder, or else the script
   * that follows an interpreter. Later arguments are left alone, since they may name outputs.
   */
  static Optional<String> hash(List<String> command, Path folder) {
    String program = command.get(0);
    boolean own = Globs.isFile(folder, program) && folder.resolve(program).startsWith(folder);
    return command.stream()
        .skip(own ? 0 : 1)
        .filter(word -> !word.startsWith("-"))
        .findFirst()
        .filter(word -> Globs.isFile(folder, word))
        .map(word -> hash(folder.resolve(word)));
  }

  private static String hash(Path file) {
    try {
      return new Digest().add(Files.readString(file, StandardCharsets.ISO_8859_1)).hex();
    } catch (IOException e) {
      throw new InputException("%s cannot be read; check its permissions".formatted(file), e);
    }
  }
}
