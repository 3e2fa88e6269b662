package dtctp.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import dtctp.core.InputException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.UUID;

/** Writes a file whole or not at all, making its folders. A failure is the user's to mend. */
public final class OutputFile {
  /** What a file holds, for one too large to keep in memory. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile() {}

  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  public static void write(Path file, byte[] bytes) {
    write(file, out -> out.write(bytes));
  }

  public static void write(Path file, Content content) {
    if (Files.isDirectory(file)) {
      throw new InputException(
          "cannot write %s: it is a folder; move it or choose another path".formatted(file));
    }
    try {
      if (!Files.exists(file)) {
        folder(file.toAbsolutePath().resolveSibling(""));
        replace(file, file.resolveSibling(""), false, content);
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), file.toRealPath().resolveSibling(""), false, content);
      } else {
        pour(file, content); // a pipe or a device, which must not be replaced
      }
    } catch (IOException e) {
      throw refusal(file, e);
    }
  }

  /**
   * For a store that must outlive a power cut. The draft lies in a folder of the same file system,
   * and is on the disk before it takes the file's name.
   */
  public static void writeDurably(Path file, Path drafts, Content content) throws IOException {
    Files.createDirectories(drafts);
    Files.createDirectories(file.resolveSibling(""));
    replace(file, drafts, true, content);
  }

  /**
   * Lets the writer replace a file that a user may have edited. Returns where its old content is
   * kept, if that differs.
   */
  public static Optional<Path> keepingOld(Path file, Runnable writer) {
    if (!Files.isRegularFile(file)) {
      writer.run();
      return Optional.empty();
    }
    Path copy = file.resolveSibling(file.getFileName() + ".bak");
    for (int number = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
      copy = file.resolveSibling(file.getFileName() + "." + number + ".bak");
    }
    try {
      Files.copy(file, copy);
      try {
        writer.run();
      } finally {
        if (Files.mismatch(file, copy) < 0) {
          Files.delete(copy);
        }
      }
    } catch (IOException e) {
      throw refusal(copy, e);
    }
    return Optional.of(copy).filter(Files::exists);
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

  private static void pour(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }

  private static void replace(Path file, Path drafts, boolean durable, Content content)
      throws IOException {
    // Files.createTempFile would leave the result readable by its owner alone.
    Path draft = drafts.resolve("." + UUID.randomUUID() + ".tmp");
    try {
      pour(draft, content);
      if (durable) {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
          channel.force(false);
        }
      }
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
