package dtctp.planning.presentation;

import static dtctp.core.io.Decimals.text;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dtctp.core.Disruption;
import dtctp.core.ScheduledActivity;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.planner.EarliestTimes;
import dtctp.output.text.Escape;
import dtctp.output.text.PageTemplate;
import dtctp.planning.Wording;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.plan.PlannedActivity;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One offline page: the answer in words, the changes, and a Gantt chart. The rows and bars are
 * plain HTML, so the page reads without its script, which adds the links, the zoom and the filters.
 * Users' text enters only through {@link Escape#html}, and never the script.
 */
final class PlanPage {

  private static final int MOST_TICKS = 100;

  private final DetailedPlan plan;
  private final List<Wbs.Line> lines;
  private final List<PlannedActivity> rows;
  private final Map<String, Integer> place = new HashMap<>();
  private final Map<String, Integer> fileOrder = new HashMap<>();
  private final GanttLayout layout;

  private PlanPage(DetailedPlan plan) {
    this.plan = plan;
    lines = new Wbs(plan).lines();
    rows =
        lines.stream()
            .filter(line -> !line.isHeading())
            .map(line -> line.activities().get(0))
            .toList();
    rows.forEach(row -> place.put(row.activity().id(), place.size()));
    plan.activities().forEach(row -> fileOrder.put(row.activity().id(), fileOrder.size()));
    layout = GanttLayout.ofPage(plan);
  }

  static String html(
      DetailedPlan plan, PlainWords words, Milestones milestones, List<String> caveats) {
    PlanPage page = new PlanPage(plan);
    return new PageTemplate(PlanPage.class, "plan")
        .fill("title", Escape.html(plan.context().title()))
        .fill("headline", Escape.html(words.headline()))
        .fill("sentences", Escape.html(String.join(" ", words.sentences())))
        .fill("caveats", caveats.stream().map(text -> tag("li", text)).collect(joining()))
        .fill("changes", page.changes())
        .fill("milestones", page.milestones(milestones))
        .fill("id-width", "" + page.rows.stream().mapToInt(PlanPage::idWidth).reduce(4, Math::max))
        .fill("path", page.drivingPath())
        .fill("axis", page.axis())
        .fill("rows", page.lines.stream().map(page::line).collect(joining("\n")))
        .fill("classes", (plan.hasDates() ? "dated" : "") + (plan.hasNames() ? " named" : ""))
        .html();
  }

  private String changes() {
    if (plan.changes().isEmpty()) {
      return "<p>Every activity stays as it is.</p>";
    }
    StringBuilder html =
        new StringBuilder(
            "<div class='changes'><table><thead><tr><th>Activity<th>Duration<th class='n'>Added cost"
                + "<th class='n'>Start<th class='n'>Finish</thead><tbody>\n");
    for (PlannedActivity row : plan.changes()) {
      html.append(
          "<tr><td>%s<td>%s to %s%s<td class='n'>%s<td class='n'>%s<td class='n'>%s\n"
              .formatted(
                  anchor(row),
                  text(row.before().duration()),
                  text(row.duration()),
                  plan.context().unitAfter(row.duration()),
                  Wording.signedMoney(row.addedCost()),
                  when(row, PlanColumn.START_DATE, row.scheduled().start()),
                  when(row, PlanColumn.FINISH_DATE, row.scheduled().finish())));
    }
    return html
        + "</tbody><tfoot><tr><th colspan='2'>All changes<th class='n'>"
        + Wording.signedMoney(plan.addedCost())
        + "<th colspan='2'></tfoot></table></div>";
  }

  private String milestones(Milestones all) {
    StringBuilder html = new StringBuilder();
    for (Milestones.Move move : all.moves()) {
      html.append(
          "<tr><td>%s<td class='n'>%s<td class='n'>%s<td class='n'>%s\n"
              .formatted(
                  anchor(move.after()),
                  all.when(move.before()),
                  all.when(move.after()),
                  Wording.rounded(move.gained())));
    }
    return html.isEmpty()
        ? ""
        : ("<section><h2>Milestones</h2><div class='changes'><table><thead><tr><th>Milestone<th class='n'>Before"
                + "<th class='n'>After<th class='n'>Gained%s</thead><tbody>\n%s</tbody></table></div></section>")
            .formatted(plan.hasDates() ? ", in working days" : "", html);
  }

  /** In the letters of a font of fixed width, of which an Asian character takes two. */
  private static int idWidth(PlannedActivity row) {
    return row.activity().id().chars().map(c -> c >= 0x2E80 ? 2 : 1).sum();
  }

  private String drivingPath() {
    return plan.drivingPath().stream()
        .map(id -> anchor(rows.get(requireNonNull(place.get(id)))))
        .collect(joining(" &rarr; "));
  }

  private String anchor(PlannedActivity row) {
    return "<a href='#a%s'>%s</a>"
        .formatted(place.get(row.activity().id()), Escape.html(Wording.label(row.activity())));
  }

  private String axis() {
    StringBuilder html = new StringBuilder();
    WorkCalendar calendar = plan.context().calendar();
    if (calendar != null && plan.hasDates()) {
      dateTicks(calendar, html);
    } else {
      double horizon = layout.horizon();
      BigDecimal step = Wording.roundStep(horizon, MOST_TICKS);
      layout.ticks(horizon > 5 ? step.max(BigDecimal.ONE) : step).stream()
          .filter(tick -> tick.doubleValue() < horizon)
          .forEach(tick -> html.append(mark("tick", tick, text(tick))));
    }
    layout
        .dataDate(plan.context())
        .ifPresent(
            time -> html.append(mark("today", time, GanttLayout.dataDateLabel(plan.context()))));
    if (plan.hasDeadline() && layout.shows(plan.problem().deadline())) {
      html.append(mark("limit", plan.problem().deadline(), "deadline"));
    }
    if (plan.problem().hasDueDateCost() && layout.shows(plan.problem().due())) {
      html.append(mark("limit due", plan.problem().due(), "due"));
    }
    return html.toString();
  }

  /** Each Monday, or for a long project the first of each month. */
  private void dateTicks(WorkCalendar calendar, StringBuilder html) {
    LocalDate first = calendar.origin().toLocalDate();
    LocalDate last = calendar.finishDate(plan.solution().makespan()).orElseThrow();
    boolean weekly = first.plusWeeks(30).isAfter(last);
    LocalDate date =
        weekly
            ? first.with(TemporalAdjusters.nextOrSame(DayOfWeek.MONDAY))
            : first.minusDays(1).with(TemporalAdjusters.firstDayOfNextMonth());
    for (; !date.isAfter(last); date = date.plus(weekly ? Period.ofWeeks(1) : Period.ofMonths(1))) {
      String label = weekly ? date.toString() : date.toString().substring(0, 7);
      html.append(mark("tick", calendar.timeOf(date.atStartOfDay()), label));
    }
  }

  private String mark(String kind, BigDecimal time, String label) {
    return "<span class='%s' style='left:%s%%'>%s</span>".formatted(kind, percent(time), label);
  }

  private String line(Wbs.Line line) {
    return line.isHeading()
        ? "<div class='group' data-depth='%s' style='--depth:%1$s'><div class='cells'>%s</div><div class='track'>%s</div></div>"
            .formatted(
                line.depth(),
                tag("button", line.heading()),
                bar("span", line.start(), line.finish()))
        : row(line.activities().get(0));
  }

  private String row(PlannedActivity row) {
    boolean done = row.state() == PlannedActivity.WorkState.DONE;
    ScheduledActivity times = row.scheduled();
    String links =
        row.activity().links().stream()
            .map(link -> place.get(link.predecessor()) + "," + link.type() + "," + text(link.lag()))
            .collect(joining(" "));
    String classes =
        (row.driving() ? " driving" : "")
            + (row.isChanged() ? " changed" : "")
            + (done ? " done" : "");
    return "<div id='a%s' class='row%s' data-order='%s' data-span='%s,%s' data-times='%s,%s' data-links='%s' data-note='%s'>"
            .formatted(
                place.get(row.activity().id()),
                classes,
                fileOrder.get(row.activity().id()),
                percent(times.start()),
                percent(times.finish()),
                text(times.start()),
                text(times.finish()),
                links,
                Escape.html(note(row)))
        + "<div class='cells'>"
        + tag("b", row.activity().id())
        + tag("em", row.activity().name())
        + tag("span", Wording.rounded(row.duration()))
        + tag("time", when(row, PlanColumn.START_DATE, row.scheduled().start()))
        + tag("time", when(row, PlanColumn.FINISH_DATE, row.scheduled().finish()))
        + tag("span", done ? "done" : Wording.rounded(row.totalFloat()))
        + "</div><div class='track'>"
        + bars(row)
        + "</div></div>";
  }

  private String bars(PlannedActivity row) {
    ScheduledActivity times = row.scheduled();
    StringBuilder html = new StringBuilder();
    if (row.totalFloat().signum() > 0 && row.state() != PlannedActivity.WorkState.DONE) {
      html.append(
          bar(
              "float",
              times.finish(),
              EarliestTimes.after(times, row.duration().add(row.totalFloat()))));
    }
    if (row.isChanged()) {
      html.append(bar("was", times.start(), EarliestTimes.after(times, row.before().duration())));
    }
    html.append(bar(row.isMilestone() ? "milestone" : "bar", times.start(), times.finish()));
    if (times.disruption() == Disruption.PAYS && times.mode().deviation().signum() > 0) {
      html.append(bar("pays", times.start(), times.finish()));
    }
    return html.toString();
  }

  private String bar(String kind, BigDecimal from, BigDecimal to) {
    BigDecimal length = to.min(BigDecimal.valueOf(layout.horizon())).subtract(from);
    return "<i class='%s' style='left:%s%%;width:%s%%'></i>"
        .formatted(kind, percent(from), percent(length));
  }

  private String note(PlannedActivity row) {
    ScheduledActivity times = row.scheduled();
    return (row.isChanged() ? plan.describe(row) + ". " : "")
        + (row.state() == PlannedActivity.WorkState.BEGUN ? "Begun; this is what remains. " : "")
        + "Cost %s, float %s, slack to the deadline %s."
            .formatted(
                Wording.money(times.mode().cost()),
                Wording.rounded(row.totalFloat()),
                Wording.rounded(times.slack()))
        + switch (times.disruption()) {
          case NONE -> "";
          case PAYS ->
              " In the worst case it overruns by " + Wording.money(times.mode().deviation()) + ".";
          case ABSORBS -> " In the worst case its slack absorbs a disruption.";
        };
  }

  /** One end of an activity, as a date if the plan has them. */
  private String when(PlannedActivity row, PlanColumn date, BigDecimal time) {
    return plan.hasDates() ? String.valueOf(date.value.apply(plan, row)) : Wording.rounded(time);
  }

  private String percent(BigDecimal time) {
    return String.format(Locale.ROOT, "%.3f", 100 * time.doubleValue() / layout.horizon());
  }

  private static String tag(String name, String text) {
    return "<" + name + ">" + Escape.html(text) + "</" + name + ">";
  }
}
