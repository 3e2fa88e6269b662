package dtctp.planning.presentation;

import dtctp.core.Solution;
import dtctp.core.io.Phrases;
import dtctp.instances.planner.ProjectContext;
import dtctp.planning.Answer;
import dtctp.planning.Wording;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.plan.PlannedActivity;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An answer on one screen: of a large project, only what matters most. Ids are never cut. */
public final class AnswerScreen {
  private static final int MOST_IN_FULL = 30;
  private static final int MOST_CHANGES = 10;
  private static final int MOST_MILESTONES = 6;
  private static final int WIDTH = 120;

  private AnswerScreen() {}

  /** Takes the folder that gets the answer's files, if there is one. */
  public static String of(Answer answer, ProjectContext context, @Nullable Path out) {
    Solution solution = answer.solution();
    if (solution == null || !isLong(answer)) {
      return AnswerText.of(answer, context);
    }
    DetailedPlan plan = DetailedPlan.of(answer.problem(), solution, context);
    Map<String, String> summary = AnswerText.summary(answer, context);
    int room = WIDTH - 11;
    summary.computeIfPresent("modes", (name, modes) -> modes.length() > room ? null : modes);
    summary.replaceAll(
        (name, text) -> text.length() > room ? text.replace("; ", ";\n" + " ".repeat(11)) : text);
    return changes(plan)
        + "\n"
        + milestones(Milestones.of(plan))
        + path(plan.drivingPath())
        + AnswerText.labelled(summary)
        + "\n--full prints all %s activities and their modes; ".formatted(plan.activities().size())
        + (out == null
            ? "--out DIR writes them, with a chart"
            : "see also " + out.resolve("plan.html"))
        + "\n";
  }

  static boolean isLong(Answer answer) {
    return answer.problem().project().size() > MOST_IN_FULL;
  }

  private static String changes(DetailedPlan plan) {
    List<PlannedActivity> all =
        plan.changes().stream()
            .sorted(Comparator.comparing((PlannedActivity row) -> row.addedCost().abs()).reversed())
            .toList();
    int shown = Math.min(MOST_CHANGES, all.size());
    BigDecimal rest =
        all.stream()
            .skip(shown)
            .map(PlannedActivity::addedCost)
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    return AnswerText.changes(plan, all.subList(0, shown), WIDTH)
        + (shown == all.size()
            ? ""
            : "  and %s, for %s\n"
                .formatted(
                    Phrases.count(all.size() - shown, "smaller change"),
                    Wording.signedMoney(rest)));
  }

  /** The last ones that move, since the end of a project holds those of its contract. */
  private static String milestones(Milestones all) {
    List<Milestones.Move> moved =
        all.moves().stream().filter(move -> move.gained().signum() != 0).toList();
    if (moved.isEmpty()) {
      return "";
    }
    List<Milestones.Move> shown =
        moved.subList(Math.max(0, moved.size() - MOST_MILESTONES), moved.size());
    int ids =
        shown.stream().mapToInt(move -> move.after().activity().id().length()).reduce(9, Math::max);
    return "Milestones that move: %s of %s%s\n%s\n"
        .formatted(
            moved.size(),
            all.moves().size(),
            shown.size() < moved.size() ? ", of which these are the last" : "",
            all.columns(name -> AnswerText.fitted(name, WIDTH - 36 - ids)).table(shown).console());
  }

  private static String path(List<String> ids) {
    String line = "Driving path: " + String.join(" -> ", ids);
    for (int ends = Math.min(8, (ids.size() - 1) / 2); ends >= 0 && line.length() > WIDTH; ends--) {
      List<String> parts = new ArrayList<>(ids.subList(0, ends));
      int tail = Math.max(1, ends);
      parts.add("(%s more)".formatted(ids.size() - ends - tail));
      parts.addAll(ids.subList(ids.size() - tail, ids.size()));
      line = ids.size() > 1 ? "Driving path: " + String.join(" -> ", parts) : line;
    }
    return ids.isEmpty() ? "" : Phrases.line(line) + "\n\n";
  }
}
