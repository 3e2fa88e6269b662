package dtctp.campaigns.library;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.toml.TomlMapper;
import dtctp.campaigns.process.Installation;
import dtctp.core.InputException;
import dtctp.instances.Generator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The benchmark library: a folder with the recipes of its projects, and their records. */
public final class Library {
  /** What a spec writes before the name of a set or a project. */
  public static final String PREFIX = "builtin:library/";

  /** Names without a version mean this one for good, so that a spec keeps its meaning. */
  public static final int VERSION = 1;

  private static final String VARIABLE = "DTCTP_LIBRARY";

  private final Path folder;
  public final List<LibraryProject> projects;

  private Library(Path folder, List<LibraryProject> projects) {
    this.folder = folder;
    this.projects = projects;
  }

  /** The one that {@code DTCTP_LIBRARY} names, or else the installation's, if there is either. */
  public static Optional<Library> find() {
    return Optional.ofNullable(System.getenv(VARIABLE))
        .filter(named -> !named.isEmpty())
        .map(Path::of)
        .or(() -> Installation.find().map(Installation::library))
        .map(Library::in);
  }

  public static Library open() {
    return find()
        .orElseThrow(
            () ->
                new InputException(
                    "the benchmark library is missing; set %s to the library folder of a dtctp archive"
                        .formatted(VARIABLE)));
  }

  public static Library in(Path folder) {
    Path file = folder.resolve(Installation.RECIPES);
    try {
      return new Library(folder, projects(new TomlMapper().readTree(Files.readString(file))));
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      throw new InputException(
          "%s%s: this is not valid TOML; restore the file"
              .formatted(file, at == null ? "" : ", line " + at.getLineNr()),
          e);
    } catch (IOException e) {
      throw new InputException(
          "cannot read %s; %s must be unset or name a copy of dtctp's library folder"
              .formatted(file, VARIABLE),
          e);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  private static List<LibraryProject> projects(JsonNode recipes) {
    if (recipes.path("version").asInt() != VERSION) {
      throw new InputException(
          "this is not version %s of the library; use the dtctp that came with it"
              .formatted(VERSION));
    }
    List<LibraryProject> projects = new ArrayList<>();
    for (Map.Entry<String, JsonNode> set : recipes.properties()) {
      for (Map.Entry<String, JsonNode> project : set.getValue().properties()) {
        Generator recipe = Generator.defaults();
        for (Map.Entry<String, JsonNode> flag : project.getValue().properties()) {
          if (!flag.getKey().equals("hash")) {
            recipe = recipe.with(flag.getKey(), flag.getValue().asText());
          }
        }
        String hash = project.getValue().path("hash").asText();
        projects.add(new LibraryProject(project.getKey(), set.getKey(), hash, recipe));
      }
    }
    return List.copyOf(projects);
  }

  /**
   * The projects of a set, or those whose name matches, where {@code *} stands for any text. The
   * name may start with {@link #PREFIX}, and end in {@code @} and the version.
   */
  public List<LibraryProject> select(String name) {
    String[] parts =
        (name.startsWith(PREFIX) ? name.substring(PREFIX.length()) : name).split("@", 2);
    if (parts.length > 1 && !parts[1].equals(Integer.toString(VERSION))) {
      throw new InputException(
          "this dtctp has version %s of the library, not '%s'; write %s@%1$s, or use a newer dtctp"
              .formatted(VERSION, parts[1], parts[0]));
    }
    Pattern wanted =
        Pattern.compile(
            Arrays.stream(parts[0].split("\\*+", -1)).map(Pattern::quote).collect(joining(".*")));
    // A pattern never reaches a training project, so that none slips into a study.
    List<LibraryProject> selected =
        projects.stream()
            .filter(
                project ->
                    project.set().equals(parts[0])
                        || project.name().equals(parts[0])
                        || (project.hasRecords() && wanted.matcher(project.name()).matches()))
            .toList();
    if (selected.isEmpty()) {
      throw new InputException(
          "the library has no '%s'; name one of the sets %s, or a project from `dtctp library list`"
              .formatted(
                  parts[0],
                  projects.stream().map(LibraryProject::set).distinct().collect(joining(", "))));
    }
    return selected;
  }

  /** The best known values of the standard questions. */
  public Path recordsFile() {
    return folder.resolve("best-known.jsonl");
  }
}
