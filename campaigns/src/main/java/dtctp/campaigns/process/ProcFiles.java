package dtctp.campaigns.process;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The files in which Linux describes a process. */
final class ProcFiles {
  static final boolean EXIST = Files.exists(Path.of("/proc/self/status"));

  private ProcFiles() {}

  /** Empty if the process is gone or is another user's, or the system has no such file. */
  static String read(ProcessHandle process, String name) {
    // Unlike a channel, a stream also serves a thread on which a solver has left an interrupt.
    try (InputStream file = new FileInputStream("/proc/" + process.pid() + "/" + name)) {
      return new String(file.readAllBytes(), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }

  static List<String> threads(ProcessHandle process) {
    String[] ids = new File("/proc/" + process.pid() + "/task").list();
    return ids == null ? List.of() : List.of(ids);
  }
}
