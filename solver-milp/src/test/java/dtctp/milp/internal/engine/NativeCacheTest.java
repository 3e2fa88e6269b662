package dtctp.milp.internal.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeCacheTest {
  @TempDir Path folder;

  @Test
  void unpacksEachVersionOnce() throws IOException {
    Path library = unpack("one").resolve("library");
    Files.setLastModifiedTime(library, FileTime.fromMillis(0));
    assertEquals(library.getParent(), unpack("one"));
    assertEquals(0, Files.getLastModifiedTime(library).toMillis());
    assertNotEquals(library.getParent(), unpack("two"));
    assertEquals("one", Files.readString(library));
  }

  @Test
  void mendsWhatAKilledProcessOrAFullDiskLeft() throws IOException {
    Path unpacked = unpack("whole");
    Files.writeString(unpacked.resolve("library"), "wh");
    Files.writeString(unpacked.resolve(".partial"), "w");
    assertEquals("whole", Files.readString(unpack("whole").resolve("library")));
    assertFalse(Files.exists(unpacked.resolve(".partial")));
  }

  @Test
  void saysSoWhenItCannotWrite() throws IOException {
    Files.createFile(folder.resolve("cache"));
    assertThrows(IOException.class, () -> unpack("one"));
  }

  private Path unpack(String content) throws IOException {
    Path jar = folder.resolve("natives.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      out.putNextEntry(new ZipEntry("natives/library"));
      out.write(content.getBytes(UTF_8));
    }
    try (ZipFile archive = new ZipFile(jar.toFile())) {
      return new NativeCache(folder.resolve("cache")).unpack(archive, "natives/");
    }
  }
}
