package dtctp.planning;

import dtctp.core.InputException;
import dtctp.core.io.OutputFile;
import dtctp.instances.reading.Disk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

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
}
