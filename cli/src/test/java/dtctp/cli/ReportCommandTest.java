package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  @TempDir private static Path dir;
  private static Path out;

  @BeforeAll
  static void runACampaign() throws IOException {
    out = dir.resolve("out");
    Path spec =
        Files.writeString(
            dir.resolve("spec.toml"),
            """
            instances = ["builtin:case-study"]
            models = ["slack"]
            solvers = ["ga", "memetic"]
            deadline = [75]
            gamma = [3]
            work_limit = 20
            """);
    Cli campaign = Cli.run("campaign", "run", spec, "--out", out);
    assertEquals(0, campaign.status(), campaign.err());
  }

  @Test
  void anotherLocaleAndCharsetWriteTheSameReport() throws Exception {
    assertEquals(0, Cli.run("report", out).status());
    String page = Files.readString(out.resolve("report.html"));
    String gaps = Files.readString(out.resolve("gaps.csv"));
    Files.delete(out.resolve("report.html"));
    List<String> foreign =
        List.of("-Duser.language=ar", "-Duser.country=EG", "-Dfile.encoding=ISO-8859-1");
    Process process =
        Cli.process(foreign, "report", out).redirectOutput(dir.resolve("console").toFile()).start();
    assertEquals(0, process.getErrorStream().readAllBytes().length);
    assertEquals(0, process.waitFor());
    assertEquals(gaps, Files.readString(out.resolve("gaps.csv")));
    assertTrue(page.equals(Files.readString(out.resolve("report.html"))), "the pages differ");
  }

  @Test
  void aBreakdownIsWrittenInThreeFormatsAndPrinted() throws IOException {
    Cli report =
        Cli.run("report", out, "--by", "order_strength,deadline", "--versus", "ga", "memetic");
    assertEquals(0, report.status(), report.err());
    for (String format : List.of("md", "tex")) {
      assertTrue(Files.exists(out.resolve("tables/by-order_strength-deadline." + format)));
    }
    List<String> rows = Files.readAllLines(out.resolve("tables/by-order_strength-deadline.csv"));
    assertTrue(rows.get(0).startsWith("order_strength,deadline,questions,ga_solved_pct,"));
    assertTrue(rows.get(1).matches("0\\.\\d+,75,1,0,.*"), rows.get(1));
    assertTrue(report.out().contains("deadline"), report.out());
  }

  @Test
  void aFalseBoundFailsLoudly() throws IOException {
    String known = Files.readString(out.resolve("best-known.jsonl"));
    Path lie =
        Files.writeString(
            dir.resolve("lie.jsonl"),
            known.replace("\"objective\":", "\"bound\":999,\"objective\":"));
    Cli report = Cli.run("report", out, "--best-known", lie);
    assertEquals(1, report.status());
    assertTrue(report.err().startsWith("error: an answer is below a proven bound"), report.err());
    assertEquals(known, Files.readString(out.resolve("best-known.jsonl")));
  }

  @Test
  void badInputExitsWith2() {
    for (Cli refused :
        List.of(
            Cli.run("report", dir.resolve("nowhere")),
            Cli.run("report", out, "--best-known", dir.resolve("nowhere")),
            Cli.run("report", out, "--best-known", out.resolve("runs.csv")),
            Cli.run("report", out, "--by", "colour"),
            Cli.run("report", out, "--versus", "ga", "ga"),
            Cli.run("report", out, "--target-gap", "-1"))) {
      assertEquals(2, refused.status(), refused.err());
      assertFalse(refused.err().contains("Exception"), refused.err());
    }
  }
}
