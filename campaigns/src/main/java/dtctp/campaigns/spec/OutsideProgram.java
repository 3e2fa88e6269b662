package dtctp.campaigns.spec;

import dtctp.campaigns.store.Digest;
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
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What can be known of an outside solver's command before it runs. */
final class OutsideProgram {
  private static final Pattern INTERPRETER =
      Pattern.compile(
          "(python|pypy)[\\d.]*|(ba|da|z|k)?sh|Rscript|julia|node|ruby|perl|lua|php|java");
  private static final Pattern SCRIPT =
      Pattern.compile("[^-=][^=:]*\\.(py|sh|bash|[rR]|jl|m?js|ts|rb|pl|lua|php|jar|java)");

  /** After one of these comes code or a module's name, or the script is sought elsewhere. */
  private static final Pattern CODE_OPTION = Pattern.compile("-[a-zA-Z]?[cem]|-S|--eval|--module");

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
   * Refuses an interpreter's script that is not there. After any other program, such as one that
   * starts a container, the name may mean a file elsewhere, and gets only a warning.
   */
  static void requireScript(SpecTable table, Path folder, Consumer<String> warnings) {
    List<String> command = table.list("command");
    String program = command.get(0).replaceFirst(".*[/\\\\]", "").replaceFirst("\\.exe$", "");
    boolean interpreter = INTERPRETER.matcher(program).matches();
    if (!interpreter && isOwn(command.get(0), folder)) {
      return;
    }
    for (int i = 1; i < command.size(); i++) {
      String word = command.get(i);
      if (CODE_OPTION.matcher(word).matches()) {
        return;
      }
      boolean comesFirst =
          interpreter && i == 1 && !word.startsWith("-") && !program.matches("java|node");
      if (comesFirst || SCRIPT.matcher(word).matches()) {
        if (!Globs.named(folder, word).exists()) {
          String cause =
              "there is no script '%s'; check its name, which is relative to the spec, in %s"
                  .formatted(word, folder);
          if (interpreter) {
            throw table.fault("command", cause);
          }
          warnings.accept(table.about("command", cause));
        }
        return;
      }
    }
  }

  private static boolean isOwn(String program, Path folder) {
    return Globs.isFile(folder, program) && folder.resolve(program).startsWith(folder);
  }

  /**
   * The user's own code: the program if it lies in the spec's folder, or else the script that
   * follows an interpreter. Later arguments are left alone, since they may name outputs.
   */
  static Optional<Path> code(List<String> command, Path folder) {
    return command.stream()
        .skip(isOwn(command.get(0), folder) ? 0 : 1)
        .filter(word -> !word.startsWith("-"))
        .findFirst()
        .filter(word -> Globs.isFile(folder, word))
        .map(folder::resolve);
  }

  /** Of the code and the listed files. No path enters it, so a copy of the folder has the same. */
  static Optional<String> hash(Optional<Path> code, List<Path> listed) {
    Optional<String> own = code.map(OutsideProgram::hash);
    if (listed.isEmpty()) {
      return own;
    }
    Digest all = new Digest().add(own.orElse(""));
    listed.stream()
        .map(file -> file.getFileName() + " " + hash(file))
        .sorted()
        .distinct()
        .forEach(all::add);
    return Optional.of(all.hex());
  }

  private static String hash(Path file) {
    try {
      return new Digest().add(Files.readString(file, StandardCharsets.ISO_8859_1)).hex();
    } catch (IOException e) {
      throw new InputException("%s cannot be read; check its permissions".formatted(file), e);
    }
  }
}
