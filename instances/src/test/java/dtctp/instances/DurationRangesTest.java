package dtctp.instances;

import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.assertWarns;
import static dtctp.instances.Samples.read;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.Project;
import dtctp.instances.internal.read.Reading;
import dtctp.instances.plain.PlainCsv;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DurationRangesTest {
  private static final String PLAIN =
      "activity,predecessors,duration,cost,duration_low,duration_high\n";

  @TempDir private Path folder;

  /** Each mode's duration, with its three points. They must also survive the plain file. */
  private String ranges(Project project) {
    Path plain = folder.resolve("plain.csv");
    Projects.write(project, plain);
    assertEquals(project, Projects.read(plain));
    assertEquals(project, PlainCsv.read(plain));
    return project.activities().stream()
        .flatMap(one -> one.modes().stream())
        .map(
            mode ->
                mode.duration()
                    + (mode.range() == null
                        ? ""
                        : "[%s %s %s]"
                            .formatted(
                                mode.range().low(), mode.range().likely(), mode.range().high())))
        .collect(joining(" "));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void theFlagServesOnlyModesThatHaveNeitherEnd() throws IOException {
    String text = PLAIN + "a,,10,5,8,15\na,,6,9,,7.5\nb,a,4,1,,\nb,,3,2,3,3\nm,b,0,0,,\n";
    assertEquals(List.of(), read(text).warnings());
    assertEquals("10[8 10 15] 6[6 6 7.5] 4 3[3 3 3] 0", ranges(read(text).project()));
    assertEquals(
        "10[8 10 15] 6[6 6 7.5] 4[3.6 4 5] 3[3 3 3] 0",
        ranges(
            Projects.read(
                write("site.csv", text),
                ReadOptions.defaults().with("duration-range", "90%-125%"))));
    assertEquals(
        "4[4 4 6]", ranges(read("Task,Preds,Days,Cost,duration_high\na,,4,1,6").project()));
    for (String bad : List.of("80-150", "110%-150%", "80%-90%", "150%")) {
      assertRefused(() -> ReadOptions.defaults().with("duration-range", bad), "such as 80%-150%");
    }
  }

  @Test
  void crashedModesVaryByTheSharesOfTheNormalOne() {
    String table =
        "Task,Preds,Optimistic,Most likely,Pessimistic,Crash time,Normal cost,Crash cost\na,,4,5,12,4,10,20";
    assertEquals("5[4 5 12] 4[3.2 4 9.6]", ranges(read(table).project()));
    assertEquals(
        "6[4 5 12] 5[3.333333 4.166667 10] 4[2.666667 3.333333 8]",
        ranges(read(table, "pert-mean", "true").project()));
  }

  @Test
  void aPlannedMeanKeepsTheMostLikelyDurationAsThePeak() {
    assertEquals(
        "6[4 5 12] 8[5 7 15]",
        ranges(
            read("Task,Preds,a,m,b,Expected time,Cost\nx,,4,5,12,6,1\ny,x,5,7,15,8,1").project()));
    assertEquals(
        "6[4 6 9]",
        ranges(
            read(
                    "Task,Preds,Best case hours,Expected hours,Worst case hours,Cost\nx,,4,6,9,70",
                    "pert-mean",
                    "true")
                .project()));
  }

  @Test
  void aFaultyRangeIsRefusedUnlessItsColumnsWereOnlyGuessed() {
    String rows = "a,,4,1,3,6\nb,a,4,1,3,6\nc,a,4,1,3,6\nd,a,4,1,3,6\ne,a,4,1,3,6\nf,a,4,1,5,6\n";
    assertRefused(
        () -> read(PLAIN + rows), "line 7", "the duration 4 is outside its range from 5 to 6");
    assertRefused(
        () ->
            PlainCsv.read("site", (PLAIN + "a,,4,1,,\na,,3,1,,2").getBytes(StandardCharsets.UTF_8)),
        "line 3",
        "outside its range");
    Reading guessed = read("Task,Preds,Most likely,Cost,Optimistic,Pessimistic\n" + rows);
    assertWarns(guessed, "line 7 has no range");
    assertEquals(
        "2 2[1 2 3]",
        ranges(
            read("Task,Preds,Most likely,Cost,Optimistic,Pessimistic\na,,2 days,1,1 day,3 weeks\nb,a,2 days,1,1 day,3 days")
                .project()));
    assertEquals(
        "10 8",
        ranges(
            read("activity,predecessors,duration 1,cost 1,duration 2,cost 2,duration_low,duration_high\na,,10,1,8,2,9,14")
                .project()));
    assertEquals("4[3 4 6] ".repeat(5) + "4", ranges(guessed.project()));
  }

  @Test
  void anOptionWithoutARangeVariesAsTheNetworksModeDoes() throws IOException {
    Path options =
        write(
            "options.csv",
            "activity,duration,cost,duration_low,duration_high\na,10,5,,\na,8,7,,\na,5,9,,\nb,4,1,2,9\nb,3,2,,\n");
    Path site = write("site.csv", PLAIN + "a,,10,5,8,15\na,,8,7,8,9\nb,a,4,1,,\n");
    assertEquals(
        "10[8 10 15] 8[8 8 9] 5[4 5 7.5] 4[2 4 9] 3",
        ranges(Projects.read(site, ReadOptions.defaults().with("options", options.toString()))));
  }
}
