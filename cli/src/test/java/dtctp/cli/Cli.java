package dtctp.cli;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** What one use of the command line gave. */
record Cli(int status, String out, String err) {
  /** Runs the command in this JVM. */
  static Cli run(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Cli(status, out.toString(), err.toString());
  }

  /** Prepares the command as a process of its own. */
  static ProcessBuilder process(List<String> jvmOptions, Object... args) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // These processes are brief, so the optimising compiler would only take time.
    words.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    words.addAll(jvmOptions);
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Arrays.stream(args).map(Object::toString).forEach(words::add);
    return new ProcessBuilder(words);
  }

  /** Starts such a process in the folder, with the plug-in on a relative class path. */
  static ProcessBuilder withPlugIn(ProcessBuilder process, Path folder, Class<?> plugIn)
      throws IOException {
    Path services = Files.createDirectories(folder.resolve("plug in/META-INF/services"));
    Files.writeString(services.resolve("dtctp.core.SolverProvider"), plugIn.getName());
    List<String> words = process.command();
    int classPath = words.indexOf("-cp") + 1;
    words.set(classPath, words.get(classPath) + File.pathSeparator + "plug in");
    return process.directory(folder.toFile());
  }
}
