package dtctp.core.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
  @TempDir Path dir;

  private static final OutputFile.Content BREAKS =
      out -> {
        out.write(new byte[100_000]);
        throw new IOException("the disk is full");
      };

  private List<String> names(Path folder) {
    return List.of(folder.toFile().list());
  }

  private static void assertRefused(String cause, Executable writing) {
    String message = assertThrows(InputException.class, writing).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNoDraft() throws IOException {
    Path file = dir.resolve("new/plan.csv");
    OutputFile.write(file, "old");
    assertRefused("plan.csv: the disk is full", () -> OutputFile.write(file, BREAKS));
    assertEquals("old", Files.readString(file));
    assertEquals(List.of("plan.csv"), names(file.getParent()));
  }

  @Test
  void aDurableWriteKeepsItsDraftAwayFromTheFile() throws IOException {
    Path file = dir.resolve("runs/1.json");
    Path drafts = dir.resolve("tmp");
    OutputFile.writeDurably(file, drafts, out -> out.write('0' + names(drafts).size()));
    assertThrows(IOException.class, () -> OutputFile.writeDurably(file, drafts, BREAKS));
    assertEquals("1", Files.readString(file));
    assertEquals(List.of(), names(drafts));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aLinkAndAPipeAreWrittenThroughAndNotReplaced() throws Exception {
    Path target = Files.writeString(dir.resolve("target"), "old");
    OutputFile.write(Files.createSymbolicLink(dir.resolve("link"), target), "new");
    assertEquals("new", Files.readString(target));

    Path pipe = dir.resolve("pipe");
    assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
    Process reader = new ProcessBuilder("timeout", "60", "cat", pipe.toString()).start();
    OutputFile.write(pipe, "poured");
    assertFalse(Files.isRegularFile(pipe));
    assertEquals(
        "poured", new String(reader.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
  }

  @Test
  void aPathInTheWayIsNamed() throws IOException {
    Path file = Files.writeString(dir.resolve("taken"), "");
    assertRefused("it is a folder", () -> OutputFile.write(dir, "text"));
    assertRefused("taken is a file, not a folder", () -> OutputFile.folder(file));
  }

  @Test
  void theSystemsFaultsAreInAUsersWords() {
    assertEquals(
        List.of("no such file", "permission denied", "Read-only file system", "a"),
        Stream.of(
                new NoSuchFileException("a"),
                new AccessDeniedException("a"),
                new FileSystemException("a", null, "Read-only file system"),
                new FileSystemException("a"))
            .map(FileFailures::reason)
            .toList());
  }
}
