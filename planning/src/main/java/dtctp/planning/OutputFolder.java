package dtctp.planning;

import dtctp.core.InputException;
import dtctp.core.internal.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder for results, which must not replace the project file that they came from. */
public record OutputFolder(Path folder, Path input) {
  /** The path of a result, once it is known to be free for it. */
  public Path claim(String name) {
    OutputFile.folder(folder);
    Path file = folder.resolve(name);
    if (Files.isDirectory(file) || isInput(file)) {
      throw new InputException(
          "cannot write %s: it is %s; choose another --out"
              .formatted(file, Files.isDirectory(file) ? "a folder" : "the project file"));
    }
    return file;
  }

  private boolean isInput(Path file) {
    try {
      return Files.isSameFile(file, input);
    } catch (IOException missing) {
      return false;
    }
  }
}
