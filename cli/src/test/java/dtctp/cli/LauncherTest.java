package dtctp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.process.JavaCommand;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class LauncherTest {
  /** The shell makes the name, since this JVM's own locale may be unable to. */
  private static final String SCRIPT =
      """
      name=$(printf 'caf\\303\\251.csv')
      cp plain.csv "$name" && exec env $1 sh bin/dtctp inspect "$name"
      """;

  @ParameterizedTest
  @ValueSource(strings = {"LANG=C", "LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX"})
  void opensANameThatIsNotAsciiWhenTheLocaleIsPlainOrAbsent(String locale, @TempDir Path home)
      throws Exception {
    Files.copy(
        Path.of("src/main/dist/bin/dtctp"),
        Files.createDirectory(home.resolve("bin")).resolve("dtctp"));
    Files.createFile(home.resolve("classes.jsa"));
    Files.writeString(home.resolve("plain.csv"), CampaignFolder.TINY);
    ProcessBuilder launcher =
        new ProcessBuilder("sh", "-c", SCRIPT, "sh", locale).directory(home.toFile());
    launcher.environment().keySet().removeIf(name -> name.startsWith("LC_"));
    launcher.environment().put("JAVA_HOME", System.getProperty("java.home"));
    launcher.environment().put("DTCTP_CLASSPATH", String.join(":", JavaCommand.classPath()));
    launcher.environment().put("DTCTP_OPTS", "-XX:TieredStopAtLevel=1");
    Process process = launcher.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    assertTrue(output.contains("activities"), output);
  }
}
