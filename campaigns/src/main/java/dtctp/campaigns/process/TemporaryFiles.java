package dtctp.campaigns.process;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** Removes temporary files. */
public final class TemporaryFiles {
  private TemporaryFiles() {}

  /** Removes as much of the file or folder as it can, following no link. */
  public static void delete(Path path) {
    empty(path);
    path.toFile().delete();
  }

  public static void empty(Path folder) {
    File[] entries =
        Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) ? folder.toFile().listFiles() : null;
    if (entries != null) {
      for (File entry : entries) {
        delete(entry.toPath());
      }
    }
  }
}
