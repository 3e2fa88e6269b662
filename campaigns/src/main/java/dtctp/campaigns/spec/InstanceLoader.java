package dtctp.campaigns.spec;

import dtctp.campaigns.library.BuiltInProjects;
import dtctp.campaigns.library.Library;
import dtctp.campaigns.library.LibraryProject;
import dtctp.campaigns.store.Instance;
import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.instances.Generator;
import dtctp.instances.Projects;
import dtctp.instances.ReadOptions;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and generates a spec's projects, and gives no two different ones the same name. */
final class InstanceLoader {
  private final Path folder;
  private final Consumer<String> warnings;
  private final Consumer<Path> used;
  private final Map<String, String> hashOfName = new HashMap<>();

  /** Every project so far. */
  final Map<Instance, Project> projects = new LinkedHashMap<>();

  private final Set<Instance> fromLibrary = new HashSet<>();
  private final Map<String, Project> generatedOfName = new HashMap<>();
  private @Nullable Library library;

  /** Tells {@code used} of each file that it reads. */
  InstanceLoader(Path folder, Consumer<String> warnings, Consumer<Path> used) {
    this.used = used;
    this.folder = folder;
    this.warnings = warnings;
  }

  /** Whether the spec named it as a project of the library. */
  boolean isFromLibrary(Instance instance) {
    return fromLibrary.contains(instance);
  }

  Map<Instance, Project> of(SpecGroup group) {
    SpecTable table = group.source("instances", "generate");
    ReadOptions options = group.readOptions(this::oneFile).onWarning(warnings);
    Map<Instance, Project> found = new LinkedHashMap<>();
    for (String pattern : table.list("instances")) {
      if (pattern.equals(BuiltInProjects.CASE_STUDY)) {
        add(found, Projects.caseStudy(), "case-study", pattern, Map.of());
        continue;
      }
      if (pattern.startsWith(Library.PREFIX)) {
        Library opened = library == null ? table.at("instances", Library::open) : library;
        library = opened;
        for (LibraryProject entry : table.at("instances", () -> opened.select(pattern))) {
          Project project =
              generatedOfName.computeIfAbsent(
                  entry.name(), name -> table.at("instances", entry::generate));
          String full = Library.PREFIX + entry.name();
          fromLibrary.add(add(found, project, entry.name(), full, entry.recipe().settings()));
        }
        continue;
      }
      if (pattern.startsWith(BuiltInProjects.PREFIX) && !Globs.isFile(folder, pattern)) {
        throw table.fault(
            "instances",
            "'%s' is not built in; write %s, or a set such as %ssmall"
                .formatted(pattern, BuiltInProjects.CASE_STUDY, Library.PREFIX));
      }
      for (Path file : table.at("instances", () -> Globs.expand(folder, pattern))) {
        Project project = table.at("instances", () -> Projects.read(file, options));
        used.accept(file);
        Path path = file.startsWith(folder) ? folder.relativize(file) : file;
        add(found, project, stem(file), path.toString().replace('\\', '/'), Map.of());
      }
    }
    for (SpecTable block : table.blocks("generate")) {
      generate(block, found);
    }
    if (found.isEmpty()) {
      throw group
          .own()
          .fault("instances", "there is no project; list files here, or add a [[generate]] block");
    }
    return found;
  }

  private void generate(SpecTable block, Map<Instance, Project> found) {
    block.allowOnly(Generator.keys());
    List<String> keys = Generator.keys().stream().filter(block::has).toList();
    for (Map<String, String> point : block.grid(keys)) {
      Generator generator = Generator.defaults();
      StringBuilder name = new StringBuilder("g");
      for (Map.Entry<String, String> setting : point.entrySet()) {
        String key = setting.getKey();
        String value = setting.getValue();
        boolean isPath = key.equals("network");
        Generator before = generator;
        generator = block.at(key, () -> before.with(key, isPath ? oneFile(value) : value));
        name.append(
            switch (key) {
              case "activities" -> value;
              case "shape" -> "-" + value;
              case "network" -> "-" + stem(Path.of(value));
              default -> "-" + key + value;
            });
      }
      Map<String, String> settings = new HashMap<>(generator.settings());
      if (point.containsKey("network")) { // Relative, as the spec has it, and not as it was opened.
        settings.put("network", point.get("network"));
      }
      Project project =
          block.at(block.has("network") ? "network" : "activities", generator::generate);
      add(found, project, name.toString(), name.toString(), settings);
    }
  }

  private String oneFile(String path) {
    List<Path> files = Globs.expand(folder, path);
    if (files.size() > 1) {
      throw new InputException("'%s' matches several files; list them".formatted(path));
    }
    used.accept(files.get(0));
    return files.get(0).toString();
  }

  private Instance add(
      Map<Instance, Project> found,
      Project project,
      String brief,
      String full,
      Map<String, String> settings) {
    String hash = Instance.of(brief, project).hash();
    String name =
        Stream.of(brief, full, full + "#" + hash.substring(0, 8))
            .filter(free -> hashOfName.getOrDefault(free, hash).equals(hash))
            .findFirst()
            .orElseThrow();
    hashOfName.put(name, hash);
    Instance instance = new Instance(name, hash, project.size(), settings);
    found.put(instance, projects.computeIfAbsent(instance, unused -> project));
    return instance;
  }

  private static String stem(Path file) {
    return file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
