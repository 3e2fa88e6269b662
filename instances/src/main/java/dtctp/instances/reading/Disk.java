package dtctp.instances.reading;

import dtctp.core.InputException;
import dtctp.core.io.FileFailures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Fetches a project file's bytes, and keeps outputs from replacing it. */
public final class Disk {
  private Disk() {}

  public static byte[] read(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": is a folder; name a project file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the bytes are counted as well.
      if (Files.size(file) <= SizeLimits.FILE_BYTES) {
        byte[] bytes = in.readNBytes(SizeLimits.FILE_BYTES + 1);
        if (bytes.length <= SizeLimits.FILE_BYTES) {
          return bytes;
        }
      }
    } catch (IOException e) {
      throw new InputException(
          "%s: cannot be read (%s); check the path".formatted(file, FileFailures.reason(e)), e);
    }
    throw new InputException(
        "%s: is larger than the limit of %s MiB; remove the columns and rows that the project does not need"
            .formatted(file, SizeLimits.FILE_BYTES >> 20));
  }

  /** Refuses an output path that is the input file under any name. */
  public static void requireDifferent(Path input, Path output) {
    if (isSame(input, output)) {
      throw new InputException(output + ": is the input file; give --out another path");
    }
  }

  public static boolean isSame(Path input, Path output) {
    try {
      return Files.exists(input) && Files.isSameFile(input, output);
    } catch (IOException missing) {
      return false;
    }
  }
}
