package dtctp.planning.presentation;

import dtctp.output.text.Columns;
import dtctp.planning.Wording;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.plan.PlannedActivity;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The milestones still to come, without a plan's changes and with them, in order of time. */
record Milestones(DetailedPlan plan, List<Move> moves) {
  record Move(PlannedActivity before, PlannedActivity after) {
    /** In the project's time; negative if the milestone comes later. */
    BigDecimal gained() {
      return before.scheduled().finish().subtract(after.scheduled().finish());
    }
  }

  static Milestones of(DetailedPlan plan) {
    List<PlannedActivity> before =
        PresentPlan.of(plan.problem().project(), plan.context()).activities();
    // What a schedule does not list only carries a date or a summary's cost.
    Map<String, List<String>> listed = plan.context().wbs();
    return new Milestones(
        plan,
        IntStream.range(0, before.size())
            .mapToObj(j -> new Move(before.get(j), plan.activities().get(j)))
            .filter(move -> move.before.isMilestone() && move.after.isMilestone())
            .filter(move -> move.after.state() != PlannedActivity.WorkState.DONE)
            .filter(move -> listed.isEmpty() || listed.containsKey(move.after.activity().id()))
            .sorted(
                Comparator.comparing((Move move) -> move.after.scheduled().finish())
                    .thenComparing(Move::gained))
            .toList());
  }

  Columns<Move> columns(UnaryOperator<String> name) {
    return new Columns<Move>()
        .add("milestone", move -> move.after.activity().id())
        .add("name", move -> name.apply(move.after.activity().name()))
        .add("before", move -> when(move.before))
        .add("after", move -> when(move.after))
        .add("gained", move -> new BigDecimal(Wording.rounded(move.gained())));
  }

  Object when(PlannedActivity row) {
    Object date = PlanColumn.FINISH_DATE.value.apply(plan, row);
    return date != null ? date : new BigDecimal(Wording.rounded(row.scheduled().finish()));
  }
}
