package dtctp.cli;

import static dtctp.schedules.ScheduleSamples.MONDAY;
import static dtctp.schedules.ScheduleSamples.table;
import static dtctp.schedules.ScheduleSamples.xer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A chain of 80 activities with long ids and names, in two wings. Every tenth is a milestone. */
class LargePlanTest extends PlanningFixture {
  private static final String ID = "HOSPITAL-PHASE2-BUILDING7-LEVEL03-ELECTRICAL-";

  private Path site;
  private Path options;

  @BeforeEach
  void writeSite() throws IOException {
    site =
        write(
            "site.xer",
            xer(
                table(
                    "PROJECT proj_id proj_short_name clndr_id plan_start_date last_recalc_date",
                    "1;SITE;1;" + MONDAY + ";2027-01-11 08:00"),
                table(
                    "PROJWBS wbs_id proj_id parent_wbs_id wbs_name seq_num",
                    "1;1;;Site;1",
                    "2;1;1;East <wing>;2",
                    "3;1;1;West;3",
                    "4;1;3;Roof;4"),
                table(
                    "TASK task_id proj_id clndr_id wbs_id task_code task_name task_type remain_drtn_hr_cnt",
                    IntStream.rangeClosed(1, 80)
                        .mapToObj(
                            k ->
                                "%s;1;1;%s;%s%1$s;%s;%s"
                                    .formatted(
                                        k,
                                        k % 2 == 0 ? 4 : 2,
                                        ID,
                                        "Pull cables ".repeat(9),
                                        k % 10 == 0 ? "TT_FinMile;0" : "TT_Task;40"))
                        .toArray(String[]::new)),
                table(
                    "TASKPRED task_pred_id proj_id pred_task_id task_id pred_type lag_hr_cnt",
                    IntStream.range(1, 80)
                        .mapToObj(k -> "%s;1;%1$s;%s;PR_FS;0".formatted(k, k + 1))
                        .toArray(String[]::new))));
    options = folder.resolve("options.xlsx");
    ask("convert", site, "--crash 20%:100/day --out", options);
  }

  @Test
  void theAnswerFitsAScreenUnlessAllIsAskedFor() {
    String screen = ask("solve", site, "--theta 0 --options", options).out();
    assertTrue(screen.lines().count() <= 40, screen);
    assertTrue(screen.lines().allMatch(line -> line.length() <= 120), screen);
    for (String part : List.of("and 62 smaller changes, for +6,200", "move: 8 of 8", "--full")) {
      assertTrue(screen.contains(part), screen);
    }
    assertTrue(screen.matches("(?s).*" + ID + "80 .* 2028-05-26 +2028-02-16 +72\n.*"), screen);

    String full = ask("solve", site, "--theta 0 --full --options", options).out();
    assertTrue(full.lines().count() > 72 + 80 + 8 && full.contains("modes      2,2,"), full);
  }

  @Test
  void theChartsGroupByWbsAndMarkTheDataDate() throws IOException {
    ask("solve", site, "--theta 0 --options", options, "--out", folder);
    String page = Files.readString(folder.resolve("plan.html"));
    assertEquals(
        List.of("0 East &lt;wing&gt;", "0 West", "1 Roof"),
        Pattern.compile("data-depth='(\\d)'.*?<button>(.*?)<")
            .matcher(page)
            .results()
            .map(found -> found.group(1) + " " + found.group(2))
            .toList());
    assertTrue(page.contains(">2028-05-26<td class='n'>2028-02-16<td class='n'>72\n"));
    for (String chart : List.of(page, Files.readString(folder.resolve("gantt.svg")))) {
      assertTrue(chart.contains(">data date 2027-01-11<") && chart.contains(">Roof<"));
      assertTrue(chart.lastIndexOf(ID + "79") < chart.lastIndexOf(ID + "2"));
    }
  }
}
