package dtctp.instances;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the bytes, a parser gives the right project or an error that names the file. */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 2000);
  private static final int LAYOUTS = ROUNDS / 8;
  private static final List<String> PIECES =
      List.of(
          "",
          "",
          ",",
          ";",
          "\t",
          "\n",
          "\r",
          " ",
          "\"",
          "'",
          "-",
          ".",
          "0",
          "7",
          "999999999999",
          "e99",
          "FS",
          "+",
          "%",
          "$",
          "(",
          ")",
          "#",
          "٫",
          "۵",
          "\0",
          "\uFEFF",
          "\uD83D",
          "P",
          "cost",
          "crash ",
          " weeks",
          "Total",
          "<",
          "/");

  private static final List<String> OTHER_FORMS =
      List.of(
          "Job,i,j,Days,Cost\na,1,2,4,10\nb,2,3,3,20\nc,2,4,5,30\nDummy,3,4,,\nd,4,5,2,45",
          "Kode,Pendahulu,Type,Lag,Days,Cost,finish_by\nB1,,,,4,10,\nC3,B1,SS,2,3,20,9\nD1,B1FF-1d C3,,,5,30,",
          "ID,Name,WBS,Outline level,Days,Preds,Cost\n1,a,1,1,5,,30\n2,b,1.1,2,2,,10\n3,c,1.2,2,3,2,20\n4,d,2,1,1,1SS+50%,5");

  @Test
  void tables() {
    Random random = new Random(1);
    List<String> forms =
        Stream.of(
                LayoutsTest.forms(),
                CrashingTablesTest.forms().map(form -> (String) form.get()[1]),
                GuessesTest.forms().map(form -> (String) form.get()[1]),
                OTHER_FORMS.stream())
            .flatMap(texts -> texts)
            .toList();
    fuzz(ROUNDS, "site", random, forms, Samples::read);
  }

  @Test
  void aRandomProjectInARandomLayoutComesBackTheSameOrIsRefused() {
    int refused = 0;
    for (int seed = 0; seed < LAYOUTS; seed++) {
      RandomTable table = new RandomTable(new Random(seed));
      byte[] file = table.file();
      try {
        assertEquals(
            table.project, Samples.read(file).project(), seed + "\n" + table.text(table.rows));
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith("site"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused < LAYOUTS / 20, refused + " were refused");
  }

  /** A slip in one cell may change its own activity, but never another. */
  @Test
  void aDamagedCellSpoilsNoOtherActivity() {
    int read = 0;
    for (int seed = 0; seed < LAYOUTS; seed++) {
      Random random = new Random(seed);
      RandomTable table = new RandomTable(random);
      int line = random.nextInt(table.owners.size());
      List<String> row = table.rows.get(line + 1);
      int column = 2 + random.nextInt(row.size() - 2);
      row.set(column, damaged(row.get(column), random).replaceAll("[\\r\\n]", ""));
      String text = table.text(table.rows);
      try {
        List<Activity> others = new ArrayList<>(table.project.activities());
        String victim = others.remove((int) table.owners.get(line)).id();
        List<Activity> found = Samples.read(text).project().activities();
        assertEquals(
            others,
            found.stream().filter(one -> !one.id().equals(victim)).toList(),
            seed + "\n" + text);
        read++;
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith("site"), e.getMessage());
      }
    }
    assertTrue(read > LAYOUTS / 10, "only " + read + " were read");
  }

  private static String damaged(String text, Random random) {
    int at = random.nextInt(text.length() + 1);
    return new StringBuilder(text)
        .replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())))
        .toString();
  }

  @Test
  void sheets() {
    String sheet =
        Xlsx.sheet(
            "id|preds|days|cost\na||#1|<s='2'><v>2</v>\nb|a|#2|#3", "<mergeCell ref='B2:B2'/>");
    fuzz(ROUNDS / 5, "site", new Random(2), List.of(sheet), text -> Samples.read(Xlsx.of(text)));
  }

  @Test
  void networks(@TempDir Path folder) {
    Path file = folder.resolve("network");
    fuzz(
        ROUNDS / 2,
        file.toString(),
        new Random(3),
        List.of(GeneratorTest.PSPLIB, GeneratorTest.PATTERSON),
        text -> {
          try {
            Files.writeString(file, text.replace('\uD83D', '?'));
          } catch (IOException e) {
            throw new AssertionError(e);
          }
          Generator.defaults().with("network", file.toString()).generate();
        });
  }

  private static void fuzz(
      int rounds, String name, Random random, List<String> seeds, Consumer<String> parser) {
    int refused = 0;
    for (int round = 0; round < rounds; round++) {
      String text = seeds.get(random.nextInt(seeds.size()));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        text = damaged(text, random);
      }
      try {
        parser.accept(text);
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(name), e.getMessage());
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    assertTrue(0 < refused && refused < rounds, "the edits should break some files and not all");
  }
}
