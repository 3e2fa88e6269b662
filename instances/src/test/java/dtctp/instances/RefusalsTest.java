package dtctp.instances;

import static dtctp.instances.Samples.HEADER;
import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.outline;
import static dtctp.instances.Samples.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What is wrong or has two readings is refused, with its place and its cause. */
class RefusalsTest {
  private static final String TWO = HEADER + "1,,4,10\n2,,3,10\n";
  private static final String PAIRS = "id,preds,normal time,crash time,normal cost,crash cost\n";
  private static final String INTERVALS = "id,preds,duration,cost,low,high\n";

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments(HEADER + "a,c,1,1\nb,a,1,1\nc,b,1,1", 2, "a -> b -> c -> a"),
        arguments(TWO + "3,1 7,1,1", 4, "unknown predecessor '7'"),
        arguments(HEADER + "1.10,,1,1\n2,1.1,1,1", 3, "unknown predecessor '1.1'"),
        arguments(TWO + "3,7SS+1,1,1", 4, "unknown predecessor '7SS+1'"),
        arguments(TWO + "3,1XS,1,1", 4, "unknown predecessor '1XS'"),
        arguments(TWO + "3,1FS+,1,1", 4, "7FS+2"),
        arguments(TWO + "3,1-2,1,1", 4, "unknown predecessor '1-2'"),
        arguments(TWO + "3,1+2,1,1", 4, "unknown predecessor '1+2'"),
        arguments(TWO + "3,1 SS 2,1,1", 4, "more than one way"),
        arguments(TWO + "3,1FS+2 edays,1,1", 4, "elapsed"),
        arguments(TWO + "3,1FS+2w,1,1", 4, "--units"),
        arguments("id,preds,lag,duration,cost\n1,,4,1,1", 2, "no link"),
        arguments("id,preds,type,duration,cost\n1,,,1,1\n2,1FF,SS,1,1", 3, "two different"),
        arguments("id,preds,lag,duration,cost\n1,,,1,1\n2,1,1;2,1,1", 3, "for each link"),
        arguments("id,preds,days,cost,finish_by\na,,2,1,5\na,,1,2,6", 3, "another time"),
        arguments(HEADER + "B,,1,1\nF,,1,1\nS,,1,1\nT,BFS,1,1", 5, "more than one way"),
        arguments(HEADER + "N,,1,1\nA,,1,1\nT,NA,1,1\nU,AT,1,1", 5, "more than one way"),
        arguments(HEADER + "a,,1,1\nb,,1,1\na b,,1,1\nc,a b,1,1", 5, "more than one way"),
        arguments(TWO + "3,1,2,1\n3,2,1,2", 5, "other predecessors"),
        arguments(TWO + "3,1,-2,1", 4, "negative"),
        arguments(TWO + "3,1,2", 4, "cost is missing"),
        arguments(TWO + "3,,,", 4, "duration is missing"),
        arguments(TWO + "3,1,2-3,1", 4, "not a number"),
        arguments(TWO + "3,1,2,1e999", 4, "digits"),
        arguments(TWO + "3,1,2,5,1", 4, "5 cells"),
        arguments(TWO + "3,\"1,2,5\n4,,1,1", 4, "quote"),
        arguments(TWO + "Roof works,,,\n,,1,5", 5, "no activity"),
        arguments(HEADER + "1,,1,$5\n2,,1,€5", 3, "currencies"),
        arguments(HEADER + "1,,1.5,5\n2,,1,\"5,5\"", 3, "decimal comma"),
        arguments("id,preds,duration,cost,note\n1,,1,5,\n2,,1,1,500,", 3, "6 cells"),
        arguments(
            "id\tpreds\tduration\tcost\n1\t\t1\t1\n2\t\t1\t1\n3\t1 2\t9", 4, "cost is missing"),
        arguments("id,preds,mode,duration,cost\na,,1,2,1\na,,1,3,1", 3, "twice"),
        arguments("id,preds,d1,c1,d2,c2\na,,2,1,1,", 2, "'c2'"),
        arguments("id,preds,days,cost (k),deviation\na,,2,1,1", 1, "scales"),
        arguments("id,preds,duration,cost,cost_low\na,,2,1,1", 1, "one end"),
        arguments("id,preds,days,cost,crash limit,cost per day\na,,2,1,1,1", 1, "'crash limit'"),
        arguments(INTERVALS + "a,,1,5,6,4", 2, "upside down"),
        arguments(INTERVALS + "a,,1,5,6,7", 2, "outside"),
        arguments(PAIRS + "a,,2,3,5,6", 2, "longer than"),
        arguments(PAIRS + "a,,3,2,5,", 2, "crash cost is missing"),
        arguments(PAIRS + "a,,3,,5,6", 2, "crash duration is missing"),
        arguments(PAIRS + "a,,3,2,5,6\na,,3,2,5,6", 3, "twice"),
        arguments(PAIRS + "a,,900000000000,1,5,6", 2, "limit of 10000 modes"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsNamedWithItsLine(String text, int line, String cause) {
    assertRefused(() -> read(text), "site, line " + line + ":", cause);
  }

  static Stream<Arguments> ambiguities() {
    return Stream.of(
        arguments("id;preds;days;cost\na;;1;1.250", "decimal", "comma", "[] 1:1250"),
        arguments("id\tpreds\tdays\tcost\na\t\t1\t1,250", "decimal", "comma", "[] 1:1.25"),
        arguments(HEADER + "a,,2 wks,1\na,,3 days,2", "units", "week=5", "[] 10:1 3:2"),
        arguments(HEADER + "a,,2 wks,1\na,,3,2", "units", "week=7", "[] 14:1 3:2"),
        arguments(
            "id,preds,weeks,min weeks,cost,crash cost per day\na,,2,1,0,1",
            "units",
            "week=2",
            "[] 4:0 3:1 2:2"),
        arguments("id,preds,days,outlay\na,,1,2", "columns", "cost=Outlay", "[] 1:2"),
        arguments("id,preds,days,cost (net),cost (gross)\na,,1,2,3", "columns", "cost=5", "[] 1:3"),
        arguments(
            "id,preds,days,max crash time,cost,slope\na,,3,1,5,1",
            "columns",
            "reduction=4",
            "[] 3:5 2:6"),
        arguments(PAIRS + "a,,3,2,50,6", "columns", "extra-cost=crash cost", "[] 3:50 2:56"),
        arguments(
            "id,task,preds,days,cost\n1,1,,2,1\n2,1,,1,2\n3,2,1,1,1",
            "columns",
            "activity=task",
            "[] 2:1 1:2 | [0] 1:1"),
        arguments("id~preds~days~cost\na~~1~2", "separator", "~", "[] 1:2"));
  }

  @ParameterizedTest
  @MethodSource("ambiguities")
  void anAmbiguityNamesTheFlagThatSettlesIt(
      String text, String flag, String value, String outline) {
    assertRefused(() -> read(text), "--" + flag);
    assertEquals(outline, outline(text, flag, value));
  }

  @Test
  void whatIsNoProjectSaysWhatItIs(@TempDir Path folder) {
    assertRefused(() -> read(""), "empty");
    assertRefused(() -> read(HEADER), "no activities");
    assertRefused(() -> read("3 1\n4\n0 0 1 2\n"), "generate --network");
    assertRefused(() -> read(new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0}), "old");
    assertRefused(() -> Projects.read(folder), "folder");
    assertRefused(() -> Projects.read(folder.resolve("absent.csv")), "no such file");
    assertRefused(() -> ReadOptions.defaults().with("shet", "1"), "unknown", "sheet");
    assertRefused(() -> ReadOptions.defaults().with("uncertainty", "0.2"), "20%");
  }

  @Test
  void limitsAreStated(@TempDir Path folder) throws IOException {
    Path huge = folder.resolve("huge.csv");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength((32 << 20) + 1);
    }
    assertRefused(() -> Projects.read(huge), "32 MiB");
    assertRefused(() -> read(HEADER + rows(200_001, ",,1,1")), "200000 activities");
    assertRefused(() -> read(PAIRS + rows(200, ",,9000,1,0,0")), "1000000 modes");
    assertRefused(() -> read(HEADER + rows(20, ",,1,90000000000000000")), "costs add up");
    assertRefused(() -> read(HEADER + "a,,0.000000001,1\nb,a,9000000,1"), "durations add up");
    assertRefused(() -> read(HEADER + "a" + ",".repeat(3000)), "2000 columns");
  }

  private static String rows(int count, String cells) {
    return IntStream.range(0, count).mapToObj(j -> j + cells + "\n").collect(Collectors.joining());
  }
}
