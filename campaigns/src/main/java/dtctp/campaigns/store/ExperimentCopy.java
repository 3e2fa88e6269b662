package dtctp.campaigns.store;

import dtctp.core.InputException;
import dtctp.core.io.FileFailures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;

/** The spec and its files within a store, laid out so that the spec runs from there. */
public final class ExperimentCopy {
  private static final String FOLDER = "experiment";

  /** For files that the spec names by an absolute path outside its folder. */
  private static final String ELSEWHERE = "elsewhere";

  private ExperimentCopy() {}

  /**
   * Makes the copy. An earlier one that differs is set aside, since its runs stay in the store.
   *
   * @param files as the spec's paths resolve against its folder, with any {@code ..} still in them
   */
  public static void keep(Store store, Path spec, List<Path> files) {
    if (!Files.isRegularFile(spec)) {
      return; // A pipe cannot be read twice.
    }
    Path kept = store.root.resolve(FOLDER);
    try {
      Map<Path, Path> sources = sourceOfPlace(spec, files);
      if (Files.exists(kept)
          && (spec.toRealPath().startsWith(kept.toRealPath()) || holds(kept, sources))) {
        return;
      }
      Path draft = store.scratch().resolve(FOLDER);
      for (Map.Entry<Path, Path> file : sources.entrySet()) {
        Path target = draft.resolve(file.getKey());
        Files.createDirectories(target.getParent());
        Files.copy(file.getValue(), target);
      }
      if (Files.exists(kept)) {
        Path aside = Files.createDirectories(store.root.resolve("set-aside"));
        Files.move(kept, aside.resolve(FOLDER + "-" + UUID.randomUUID()));
      }
      Files.move(draft, kept);
    } catch (IOException e) {
      throw new InputException(
          "cannot copy the spec and its files to %s (%s); make room or mend that, then repeat the command"
              .formatted(kept, FileFailures.reason(e)),
          e);
    }
  }

  /** The copy starts as many folders above the spec as its relative paths climb. */
  private static Map<Path, Path> sourceOfPlace(Path spec, List<Path> files) {
    Path folder = spec.resolveSibling("");
    List<Path> all = Stream.concat(Stream.of(spec), files.stream()).toList();
    Path top = folder.normalize();
    for (Path file : all) {
      while (file.startsWith(folder) && !file.normalize().startsWith(top)) {
        top = Objects.requireNonNull(top.getParent());
      }
    }
    Map<Path, Path> sources = new HashMap<>();
    for (Path file : all) {
      Path plain = file.normalize();
      sources.put(
          plain.startsWith(top)
              ? top.relativize(plain)
              : Path.of(ELSEWHERE).resolve(plain.subpath(0, plain.getNameCount())),
          file);
    }
    return sources;
  }

  private static boolean holds(Path kept, Map<Path, Path> sources) throws IOException {
    for (Map.Entry<Path, Path> file : sources.entrySet()) {
      Path copy = kept.resolve(file.getKey());
      if (!Files.isRegularFile(copy) || Files.mismatch(copy, file.getValue()) >= 0) {
        return false;
      }
    }
    try (Stream<Path> present = Files.walk(kept)) {
      return present.filter(Files::isRegularFile).count() == sources.size();
    }
  }
}
