package dtctp.campaigns.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExperimentCopyTest {
  @TempDir Path dir;

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(dir.resolve(name).getParent());
    return Files.writeString(dir.resolve(name), text);
  }

  private static List<String> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  @Test
  void relativePathsStillLeadToTheirFilesAndAnAbsoluteOneIsKeptApart() throws IOException {
    Path spec = write("work/study/spec.toml", "spec");
    Path far = write("far/mine.py", "far");
    write("work/data/p.csv", "project");
    Store store = Store.create(dir.resolve("out"));
    ExperimentCopy.keep(store, spec, List.of(spec.resolveSibling("../data/p.csv"), far));
    List<String> kept = files(store.root.resolve("experiment"));
    assertEquals(List.of("data/p.csv", "study/spec.toml"), List.of(kept.get(0), kept.get(2)));
    assertTrue(kept.get(1).matches("elsewhere/.*far/mine.py"), kept.toString());
  }

  @Test
  void onlyACopyThatDiffersIsSetAsideAndRunningTheCopyLeavesItAlone() throws IOException {
    Path spec = write("spec.toml", "spec");
    Path code = write("mine.py", "first");
    Store store = Store.create(dir.resolve("out"));
    Path kept = store.root.resolve("experiment");
    Path aside = store.root.resolve("set-aside");
    ExperimentCopy.keep(store, spec, List.of(code));
    ExperimentCopy.keep(store, spec, List.of(code));
    ExperimentCopy.keep(store, kept.resolve("spec.toml"), List.of());
    assertFalse(Files.exists(aside));

    write("mine.py", "second");
    ExperimentCopy.keep(store, spec, List.of(code));
    assertEquals("second", Files.readString(kept.resolve("mine.py")));
    assertEquals("first", Files.readString(aside.resolve(files(aside).get(0))));
    ExperimentCopy.keep(store, spec, List.of());
    assertEquals(List.of("spec.toml"), files(kept));
  }
}
