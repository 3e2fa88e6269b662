package dtctp.planning.presentation;

import static dtctp.core.io.Decimals.text;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dtctp.core.Disruption;
import dtctp.core.ScheduledActivity;
import dtctp.instances.planner.WorkCalendar;
import dtctp.output.text.Escape;
import dtctp.planning.Wording;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.plan.PlannedActivity;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.TemporalAdjusters;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One offline page: the answer in words, the changes, and a Gantt chart. The rows and bars are
 * plain HTML, so the page reads without its script, which adds the links, the zoom and the filters.
 * Users' text enters only through {@link Escape#html}, and never the script.
 */
final class PlanPage {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");
  private static final int MOST_TICKS = 100;

  private final DetailedPlan plan;
  private final List<PlannedActivity> rows;
  private final Map<String, Integer> place = new HashMap<>();
  private final Map<String, Integer> fileOrder = new HashMap<>();
  private final double horizon;

  private PlanPage(DetailedPlan plan) {
    this.plan = plan;
    this.rows = plan.byStart();
    rows.forEach(row -> place.put(row.activity().id(), place.size()));
    plan.activities().forEach(row -> fileOrder.put(row.activity().id(), fileOrder.size()));
    // A deadline far past the end would squeeze the bars to nothing.
    double makespan = plan.solution().makespan().doubleValue();
    double deadline = plan.problem().deadline().doubleValue();
    horizon =
        makespan == 0
            ? 1
            : 1.02 * (plan.hasDeadline() && deadline <= 1.5 * makespan ? deadline : makespan);
  }

  static String html(DetailedPlan plan, PlainWords words, List<String> caveats) {
    PlanPage page = new PlanPage(plan);
    Map<String, String> slots = new HashMap<>();
    slots.put("style", resource("plan.css"));
    slots.put("script", resource("plan.js"));
    slots.put("title", Escape.html(plan.context().title()));
    slots.put("headline", Escape.html(words.headline()));
    slots.put("sentences", Escape.html(String.join(" ", words.sentences())));
    slots.put("caveats", caveats.stream().map(text -> tag("li", text)).collect(joining()));
    slots.put("changes", page.changes());
    slots.put("path", page.drivingPath());
    slots.put("axis", page.axis());
    slots.put(
        "rows", IntStream.range(0, page.rows.size()).mapToObj(page::row).collect(joining("\n")));
    slots.put("classes", (plan.hasDates() ? "dated" : "") + (plan.hasNames() ? " named" : ""));
    return SLOT.matcher(resource("plan.html"))
        .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(slots.get(slot.group(1)))));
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
                  start(row),
                  finish(row)));
    }
    return html
        + "</tbody><tfoot><tr><th colspan='2'>All changes<th class='n'>"
        + Wording.signedMoney(plan.addedCost())
        + "<th colspan='2'></tfoot></table></div>";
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
      BigDecimal step = Wording.roundStep(horizon, MOST_TICKS);
      step = horizon > 5 ? step.max(BigDecimal.ONE) : step;
      for (BigDecimal t = BigDecimal.ZERO; t.doubleValue() < horizon; t = t.add(step)) {
        html.append(mark("tick", t, text(t)));
      }
    }
    if (plan.hasDeadline() && plan.problem().deadline().doubleValue() <= horizon) {
      html.append(mark("limit", plan.problem().deadline(), "deadline"));
    }
    if (plan.problem().hasDueDateCost() && plan.problem().due().doubleValue() <= horizon) {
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
      String label = date.toString();
      html.append(
          mark(
              "tick",
              calendar.timeOf(date.atStartOfDay()),
              weekly ? label : label.substring(0, 7)));
    }
  }

  private String mark(String kind, BigDecimal time, String label) {
    return "<span class='%s' style='left:%s%%'>%s</span>".formatted(kind, percent(time), label);
  }

  private String row(int index) {
    PlannedActivity row = rows.get(index);
    ScheduledActivity times = row.scheduled();
    String links =
        row.activity().links().stream()
            .map(link -> place.get(link.predecessor()) + "," + link.type() + "," + text(link.lag()))
            .collect(joining(" "));
    return "<div id='a%s' class='row%s' data-order='%s' data-span='%s,%s' data-times='%s,%s' data-links='%s' data-note='%s'>"
            .formatted(
                index,
                (row.driving() ? " driving" : "")
                    + (row.isChanged() ? " changed" : "")
                    + (row.state() == PlannedActivity.WorkState.DONE ? " done" : ""),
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
        + tag("time", start(row))
        + tag("time", finish(row))
        + tag(
            "span",
            row.state() == PlannedActivity.WorkState.DONE
                ? "done"
                : Wording.rounded(row.totalFloat()))
        + "</div><div class='track'>"
        + bars(row)
        + "</div></div>";
  }

  private String bars(PlannedActivity row) {
    ScheduledActivity times = row.scheduled();
    StringBuilder html = new StringBuilder();
    if (row.totalFloat().signum() > 0 && row.state() != PlannedActivity.WorkState.DONE) {
      html.append(bar("float", times.finish(), row.totalFloat()));
    }
    if (row.isChanged()) {
      html.append(bar("was", times.start(), row.before().duration()));
    }
    html.append(bar(row.isMilestone() ? "milestone" : "bar", times.start(), row.duration()));
    if (times.disruption() == Disruption.PAYS && times.mode().deviation().signum() > 0) {
      html.append(bar("pays", times.start(), row.duration()));
    }
    return html.toString();
  }

  private String bar(String kind, BigDecimal from, BigDecimal length) {
    BigDecimal room = BigDecimal.valueOf(horizon).subtract(from);
    return "<i class='%s' style='left:%s%%;width:%s%%'></i>"
        .formatted(kind, percent(from), percent(length.min(room)));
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

  private String start(PlannedActivity row) {
    return plan.hasDates()
        ? String.valueOf(PlanColumn.START_DATE.value(plan, row))
        : Wording.rounded(row.scheduled().start());
  }

  private String finish(PlannedActivity row) {
    return plan.hasDates()
        ? String.valueOf(PlanColumn.FINISH_DATE.value(plan, row))
        : Wording.rounded(row.scheduled().finish());
  }

  private String percent(BigDecimal time) {
    return String.format(Locale.ROOT, "%.3f", 100 * time.doubleValue() / horizon);
  }

  private static String tag(String name, String text) {
    return "<" + name + ">" + Escape.html(text) + "</" + name + ">";
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(PlanPage.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
