package dtctp.campaigns.store;

import dtctp.core.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A store in a zip file, as a published campaign has it. */
final class PackedStore {
  static final String NAME = "store.zip";

  private PackedStore() {}

  /** Any other file of that name is the user's own, and makes no result folder. */
  static boolean isIn(Path dir) {
    Path archive = dir.resolve(NAME);
    // A spec's patterns ask this of every file that they meet.
    if (!Files.isRegularFile(archive)) {
      return false;
    }
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      return holdsStore(zip);
    } catch (IOException e) {
      return false;
    }
  }

  /** The archive's top folder. It stays open, since a command reads its store until it ends. */
  @SuppressWarnings("resource")
  static Path open(Path archive) {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      checkSums(zip);
      if (!holdsStore(zip)) {
        throw new InputException(
            "%s has no store/format; pack the folder store itself, from within the result folder"
                .formatted(archive));
      }
      return FileSystems.newFileSystem(archive).getPath("/");
    } catch (IOException e) {
      throw new InputException(
          "%s is no whole zip file (%s); copy it again from where it came"
              .formatted(archive, e.getMessage()),
          e);
    }
  }

  private static boolean holdsStore(ZipFile zip) {
    return zip.getEntry("store/format") != null;
  }

  /** Java does not compare them by itself, and a damaged run would pass for a missing one. */
  private static void checkSums(ZipFile zip) throws IOException {
    for (ZipEntry entry : Collections.list(zip.entries())) {
      try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
        in.transferTo(OutputStream.nullOutputStream());
        if (in.getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException(entry.getName() + " is damaged");
        }
      }
    }
  }
}
