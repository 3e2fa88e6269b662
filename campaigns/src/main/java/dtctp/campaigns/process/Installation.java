package dtctp.campaigns.process;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The checkout or the unpacked archive that this JVM runs from. */
public record Installation(Path home) {
  /** The file of the library by which an installation is recognised. */
  public static final String RECIPES = "recipes.toml";

  /** A checkout's own build, which is a copy that the next build replaces. */
  private static final Path BUILT_PACKAGE = Path.of("cli", "target", "dist");

  /** The nearest one around the class path; empty if the jars were taken out of theirs. */
  public static Optional<Installation> find() {
    for (String entry : JavaCommand.classPath()) {
      for (Path folder = Path.of(entry); folder != null; folder = folder.getParent()) {
        Installation candidate = new Installation(folder);
        if (Files.isRegularFile(candidate.library().resolve(RECIPES))
            && !folder.endsWith(BUILT_PACKAGE)) {
          return Optional.of(candidate);
        }
      }
    }
    return Optional.empty();
  }

  /** The folder of the benchmark library. */
  public Path library() {
    return home.resolve("library");
  }

  /** Git is asked only about the suite's own checkout: an archive may lie in somebody else's. */
  public Optional<String> commit() {
    if (Files.exists(home.resolve(".git")) && Files.exists(home.resolve("pom.xml"))) {
      CommandResult described =
          CommandResult.of(
              List.of(
                  "git", "-C", home.toString(), "describe", "--always", "--dirty", "--exclude=*"));
      return described.ok() ? Optional.of(described.out()) : Optional.empty();
    }
    try {
      return Optional.of(Files.readString(home.resolve("COMMIT")).strip());
    } catch (IOException notRecorded) {
      return Optional.empty();
    }
  }
}
