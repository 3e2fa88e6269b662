import dtctp.instances.Generator;
import dtctp.instances.Projects;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Measures how reading grows with a project's size. After a build, from the checkout's root:
 *
 * <pre>java -Xmx256m -XX:+UseSerialGC -cp "cli/target/dist/lib/*" scripts/ReadingTime.java</pre>
 */
final class ReadingTime {
  private static final int REPEATS = 5;

  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("dtctp-reading", ".csv");
    try {
      System.out.println("network  activities    MiB  seconds");
      for (String network : new String[] {"layered", "chain"}) {
        for (int size : new int[] {10_000, 100_000}) {
          Generator generator = Generator.of(size);
          if (network.equals("chain")) {
            generator = generator.with("depth", Integer.toString(size)).with("density", "1");
          }
          Projects.write(generator.generate(), file);
          System.out.printf(
              Locale.ROOT,
              "%-8s %10d %6.1f %8.3f%n",
              network,
              size,
              Files.size(file) / 1048576.0,
              seconds(file));
        }
      }
    } finally {
      Files.delete(file);
    }
  }

  /** The least processor time of the reading thread over several reads. */
  private static double seconds(Path file) {
    long least = Long.MAX_VALUE;
    for (int k = 0; k < REPEATS; k++) {
      long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
      Projects.read(file);
      least =
          Math.min(least, ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
    }
    return least / 1e9;
  }
}
