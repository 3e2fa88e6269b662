package dtctp.instances;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.instances.internal.read.OptionsTable;
import dtctp.instances.outline.Actual;
import dtctp.instances.planner.ModeChoices;
import dtctp.instances.reading.ReadSettings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the merging of an options table against the manual's rules, stated in whole numbers. */
class ModeChoicesTest {
  private static final LocalDateTime MONDAY = LocalDateTime.of(2027, 1, 4, 8, 0);
  private static final int OWN_DAYS = 6;

  @TempDir private Path folder;

  @Test
  void changesCountFromTheCheapestModeAndOfSeveralTheLongest() {
    Activity dig =
        new Activity("A", List.of(), List.of(Mode.of(9, 7, 0), Mode.of(3, 5, 0), Mode.of(4, 5, 0)));
    ModeChoices choices = ModeChoices.of(List.of(dig), Map.of(), false);
    assertEquals(List.of(Mode.of(4, 5, 0)), choices.current());
    assertEquals(Map.of("A", Mode.of(4, 5, 0)), choices.currentById());
  }

  @Test
  void everySmallTableFollowsTheRules() throws IOException {
    for (String work : List.of("waiting", "begun", "done")) {
      for (int subset = 1; subset < 16; subset++) {
        for (int ownCost : new int[] {0, 100}) {
          check(work, subset, ownCost, false);
          check(work, subset, ownCost, true);
        }
      }
    }
  }

  /** The table's durations are in double days. Two of its possible rows have the present one. */
  private void check(String work, int subset, int ownCost, boolean added) throws IOException {
    int[][] possible = {{2, 50}, {3, 30}, {3, 20}, {4, 10}};
    StringBuilder text = new StringBuilder(added ? "id,duration,extra cost" : "id,duration,cost");
    List<Mode> rows = new ArrayList<>();
    Mode own = Mode.of(OWN_DAYS, ownCost, ownCost / 10);
    Mode present = null;
    for (int k = 0; k < possible.length; k++) {
      if ((subset >> k & 1) == 1) {
        text.append("\nB,").append(possible[k][0]).append(',').append(possible[k][1]);
        rows.add(
            Mode.of(
                2L * possible[k][0],
                possible[k][1] + (added ? ownCost : 0),
                added ? ownCost / 10 : 0));
        present = 2 * possible[k][0] == OWN_DAYS ? rows.get(rows.size() - 1) : present;
      }
    }
    Mode current = present == null ? own : present;
    boolean shorter = (subset & 1) != 0;
    boolean longer = (subset & 8) != 0;
    String warning = "";
    if (work.equals("done")) {
      current = new Mode(current.duration(), current.cost(), BigDecimal.ZERO);
      rows = List.of(current);
      warning = shorter || longer ? "work that is done" : "";
    } else if (subset == 1) {
      rows.add(own);
      warning = "stays an option";
    } else if (longer) {
      warning =
          work.equals("begun")
              ? "exceed what remains"
              : present == null ? "every plan changes it" : "";
    }

    Activity other = new Activity("A", List.of(), List.of(Mode.of(1, 0, 0)));
    Activity changed = new Activity("B", List.of("A"), List.of(own));
    Map<String, Actual> actuals =
        work.equals("waiting")
            ? Map.of()
            : Map.of("B", new Actual(MONDAY, work.equals("done") ? MONDAY : null));
    ModeChoices before = ModeChoices.of(List.of(other, changed), actuals, false);
    Path file = Files.writeString(folder.resolve("options.csv"), text);
    ModeChoices after =
        before.with(
            OptionsTable.read(file, ReadSettings.NONE, before.currentById()),
            (activity, time) -> time.add(time),
            null,
            before);
    String which = work + "\n" + text;
    assertEquals(List.of(other, changed.withModes(rows)), after.activities(), which);
    assertEquals(List.of(Mode.of(1, 0, 0), current), after.current(), which);
    assertEquals(added && ownCost == 0, after.addedCostOnly(), which);
    List<String> expected = new ArrayList<>(warning.isEmpty() ? List.of() : List.of(warning));
    if (shorter
        && !work.equals("done")
        && rows.get(0).cost().compareTo(current.cost().max(own.cost())) < 0) {
      expected.add("cheaper than the present");
    }
    if (rows.equals(List.of(own))) {
      expected.add("offers no options");
    }
    assertEquals(expected.size(), after.warnings().size(), which + after.warnings());
    expected.forEach(words -> assertTrue(after.warnings().toString().contains(words), which));
  }
}
