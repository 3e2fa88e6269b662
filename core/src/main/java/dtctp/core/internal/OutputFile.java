package dtctp.core.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.core.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file whole or not at all, making its folders. A failure is the user's to mend. */
public final class OutputFile {
  private OutputFile() {}

  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    if (Files.isDirectory(file)) {
      throw new InputException(
          "cannot write %s: it is a folder; move it or choose another path".formatted(file));
    }
    try {
      if (!Files.exists(file)) {
        folder(file.toAbsolutePath().resolveSibling(""));
        replace(file, bytes);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), bytes);
      } else {
        Files.write(file, bytes); // a pipe or a device, which must not be replaced
      }
    } catch (IOException e) {
      throw refusal(file, e);
    }
  }

  /** Makes an output folder, so that a bad path is refused before any long work. */
  public static void folder(Path folder) {
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
    } catch (IOException e) {
      throw refusal(folder, e);
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    // Files.createTempFile would leave the result readable by its owner alone.
    Path draft =
        file.resolveSibling(
            "." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      Files.write(draft, bytes);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static InputException refusal(Path path, IOException failure) {
    return new InputException(
        "cannot write %s: %s; mend that or choose another path"
            .formatted(path, FileFailures.reason(failure)),
        failure);
  }
}
