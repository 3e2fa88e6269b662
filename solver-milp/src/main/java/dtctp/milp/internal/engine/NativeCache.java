package dtctp.milp.internal.engine;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Native libraries, unpacked once for each user and version. A file appears whole or not at all,
 * and the next process completes what a killed one began.
 */
record NativeCache(Path root) {
  static NativeCache ofUser() throws IOException {
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      String value = System.getenv(variable);
      if (value != null && Path.of(value).isAbsolute()) {
        return new NativeCache(Path.of(value, "dtctp"));
      }
    }
    Path home = Path.of(System.getProperty("user.home"));
    if (!home.isAbsolute()) {
      throw new IOException("the user has no home folder");
    }
    return new NativeCache(home.resolve(".cache").resolve("dtctp"));
  }

  /** A folder that holds the files under {@code prefix}, and is named after their checksums. */
  Path unpack(ZipFile archive, String prefix) throws IOException {
    List<ZipEntry> files = new ArrayList<>();
    long version = 0;
    for (ZipEntry entry : Collections.list(archive.entries())) {
      if (entry.getName().startsWith(prefix) && !entry.isDirectory()) {
        files.add(entry);
        version = version * 1_000_003 + entry.getCrc();
      }
    }
    Path folder = root.resolve(prefix.replace("/", "-") + Long.toHexString(version));
    if (missing(files, folder).isEmpty()) {
      return folder;
    }
    Files.createDirectories(folder);
    try (FileChannel lock = FileChannel.open(folder.resolve(".lock"), CREATE, WRITE)) {
      lock.lock();
      Path partial = folder.resolve(".partial");
      for (ZipEntry entry : missing(files, folder)) {
        try (InputStream content = archive.getInputStream(entry)) {
          Files.copy(content, partial, REPLACE_EXISTING);
        }
        Files.move(partial, place(entry, folder), ATOMIC_MOVE);
      }
    }
    return folder;
  }

  private static List<ZipEntry> missing(List<ZipEntry> files, Path folder) {
    List<ZipEntry> missing = new ArrayList<>();
    for (ZipEntry entry : files) {
      if (place(entry, folder).toFile().length() != entry.getSize()) {
        missing.add(entry);
      }
    }
    return missing;
  }

  private static Path place(ZipEntry entry, Path folder) {
    return folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
  }
}
