package dtctp.campaigns.process;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The command that starts another JVM like this one, from any folder. */
public final class JavaCommand {
  private JavaCommand() {}

  public static List<String> of(List<String> options, Class<?> main, Object... arguments) {
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // A parallel collector would take cores from other runs, and performance data is a file that
    // a killed JVM leaves behind.
    words.addAll(List.of("-XX:+UseSerialGC", "-XX:-UsePerfData"));
    words.addAll(options);
    words.addAll(List.of("-cp", String.join(File.pathSeparator, classPath()), main.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(words::add);
    return words;
  }

  /** The launcher has already expanded any wildcard. */
  public static List<String> classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> new File(entry).getAbsolutePath())
        .toList();
  }
}
