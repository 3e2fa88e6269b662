package dtctp.planning;

import dtctp.core.InputException;
import dtctp.core.io.FileFailures;
import dtctp.core.io.OutputFile;
import dtctp.core.io.Phrases;
import dtctp.instances.reading.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** A folder for results, which must not replace the files that they came from. */
public record OutputFolder(Path folder, List<Path> inputs) {
  /** The path of a result, once it is known to be free for it. */
  public Path claim(String name) {
    OutputFile.folder(folder);
    Path file = folder.resolve(name);
    if (Files.isDirectory(file) || inputs.stream().anyMatch(input -> Disk.isSame(input, file))) {
      throw new InputException(
          "cannot write %s: it is %s; choose another --out"
              .formatted(file, Files.isDirectory(file) ? "a folder" : "an input file"));
    }
    return file;
  }

  /**
   * Runs a command that writes files of these names. However it ends, those of an earlier run that
   * it has not replaced are moved to a folder inside, so that none passes for a part of its answer.
   *
   * @param names the first of them shows that the others are ours
   */
  public static int renewing(
      @Nullable Path folder,
      List<String> names,
      List<Path> inputs,
      Consumer<String> notes,
      IntSupplier command) {
    if (folder == null || !Files.isRegularFile(folder.resolve(names.get(0)))) {
      return command.getAsInt();
    }
    Map<Path, List<Object>> earlier = new LinkedHashMap<>();
    names.stream()
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .forEach(file -> earlier.put(file, identity(file)));
    if (earlier.keySet().stream()
        .anyMatch(file -> inputs.stream().anyMatch(input -> Disk.isSame(input, file)))) {
      return command.getAsInt();
    }
    try {
      return command.getAsInt();
    } finally {
      List<Path> stale =
          earlier.keySet().stream()
              .filter(file -> identity(file).equals(earlier.get(file)))
              .toList();
      setAside(stale, folder.resolve("previous"), notes);
    }
  }

  private static void setAside(List<Path> files, Path target, Consumer<String> notes) {
    if (files.isEmpty()) {
      return;
    }
    String names =
        Phrases.list(files.stream().map(file -> String.valueOf(file.getFileName())).toList());
    try {
      Files.createDirectories(target);
      for (Path file : files) {
        Files.move(file, target.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
      }
      notes.accept("moved %s of an earlier run to %s".formatted(names, target));
    } catch (IOException e) {
      notes.accept(
          "warning: %s of an earlier run could not be moved (%s)"
              .formatted(names, FileFailures.reason(e)));
    }
  }

  /** What changes when a file is replaced. */
  private static List<Object> identity(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return List.of(String.valueOf(attributes.fileKey()), attributes.lastModifiedTime());
    } catch (IOException gone) {
      return List.of();
    }
  }
}
