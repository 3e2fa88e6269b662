package dtctp.planning.presentation;

import static dtctp.core.io.Decimals.text;

import dtctp.core.Activity;
import dtctp.core.Disruption;
import dtctp.core.Problem;
import dtctp.core.ScheduledActivity;
import dtctp.core.Solution;
import dtctp.core.io.Phrases;
import dtctp.instances.planner.EarliestTimes;
import dtctp.output.chart.Svg;
import dtctp.planning.Wording;
import dtctp.planning.plan.DetailedPlan;
import dtctp.planning.plan.PlannedActivity;
import java.math.BigDecimal;
import java.util.List;

/** Draws a plan: a bar for each activity by WBS and start, its slack and its disruption. */
final class GanttFigure {
  private static final String CRITICAL = "fill='#d55e00'";
  private static final String DRIVING = "fill='#0b5c96'";
  private static final String UNCRITICAL = "fill='#6db6e3'";
  private static final String DONE = "fill='#8e979f'";
  private static final String DATA_DATE = "#7b2d8e";
  private static final String SLACK = "fill='#b9c4cc'";
  private static final String ABSORBS = "fill='#009e73'";
  private static final String PAYS = "fill='#f0c419' stroke='#111' stroke-width='0.8'";
  private static final String MILESTONE = "fill='#111' stroke='#fff' stroke-width='0.8'";
  private static final String MUTED = "fill='#555' ";
  private static final String RIGHT = "text-anchor='end'";
  private static final String CENTRE = "text-anchor='middle'";

  private static final int MARGIN = 20;
  private static final int TOP = 132;
  private static final int PLOT_WIDTH = 760;
  private static final int MOST_ROOMY_ROWS = 40;
  private static final int ROWS_IN_BAND = 60;
  private static final int BAND_GAP = 26;
  private static final int LONGEST_LABEL = 44;

  private final DetailedPlan plan;
  private final Problem problem;
  private final Solution solution;
  private final List<Wbs.Line> lines;
  private final double rowHeight;
  private final double fontSize;
  private final double left;
  private final double right;
  private final double bottom;
  private final double width;
  private final GanttLayout layout;
  private final Svg svg;

  private GanttFigure(DetailedPlan plan) {
    this.plan = plan;
    this.problem = plan.problem();
    this.solution = plan.solution();
    lines = new Wbs(plan).lines();
    rowHeight = lines.size() <= MOST_ROOMY_ROWS ? 28 : 12;
    fontSize = lines.size() <= MOST_ROOMY_ROWS ? 13 : 9.5;
    double ems =
        lines.stream().mapToDouble(line -> line.depth() + ems(label(line))).max().orElseThrow();
    left = MARGIN + Math.max(48, fontSize * ems) + 56;
    right = left + PLOT_WIDTH;
    bottom = top(lines.size() - 1) + rowHeight;
    width = right + 230;
    layout = GanttLayout.ofFigure(plan);
    svg = new Svg("Schedule: " + Wording.model(problem), width, bottom + 50);
  }

  static String svg(DetailedPlan plan) {
    GanttFigure gantt = new GanttFigure(plan);
    gantt.heading();
    gantt.grid();
    for (int k = 0; k < gantt.lines.size(); k++) {
      gantt.line(gantt.lines.get(k), gantt.top(k) + gantt.rowHeight / 2);
    }
    return gantt.svg.document();
  }

  private void heading() {
    svg.text(MARGIN, 26, 17, "font-weight='bold'", "Schedule: " + Wording.model(problem));
    String facts =
        "Cost %s.  Makespan %s, deadline %s."
            .formatted(
                Wording.costs(solution),
                plan.context().finish(solution.schedule()),
                plan.context().time(problem.deadline(), solution.schedule()));
    svg.text(MARGIN, 50, 13, MUTED, facts);
    double x = key(MARGIN, 12, CRITICAL, "critical");
    x = key(x, 12, UNCRITICAL, "not critical");
    if (plan.activities().stream().map(GanttFigure::colour).anyMatch(DRIVING::equals)) {
      x = key(x, 12, DRIVING, "driving, not critical");
    }
    if (plan.activities().stream().map(GanttFigure::colour).anyMatch(DONE::equals)) {
      x = key(x, 12, DONE, "done");
    }
    x = key(x, 5, SLACK, "slack");
    if (has(Disruption.ABSORBS)) {
      x = key(x, 5, ABSORBS, "absorbs a disruption");
    }
    if (has(Disruption.PAYS)) {
      warningSign(x + 6, 78, 7);
      svg.text(x + 19, 78, 12, "", "pays its deviation");
      x += 150;
    }
    if (plan.activities().stream().anyMatch(PlannedActivity::isMilestone)) {
      diamond(x + 6, 78, 7);
      svg.text(x + 19, 78, 12, "", "milestone");
    }
    svg.text(MARGIN, TOP - 12, 12, MUTED, "activity");
    svg.text(left - 16, TOP - 12, 12, MUTED + RIGHT, "mode");
    svg.text(right + 58, TOP - 12, 12, MUTED + RIGHT, "slack");
    svg.text(right + 108, TOP - 12, 12, MUTED + RIGHT, "float");
    svg.text(right + 122, TOP - 12, 12, MUTED, "disruption");
  }

  private boolean has(Disruption disruption) {
    return solution.schedule().stream().anyMatch(row -> row.disruption() == disruption);
  }

  private double key(double x, double height, String style, String name) {
    svg.rect(x, 78 - height / 2, 24, height, style);
    svg.text(x + 30, 78, 12, "", name);
    return x + 52 + 6.2 * name.length();
  }

  private void grid() {
    int size = lines.size();
    for (int k = 0; k < size; k += 2) {
      svg.rect(MARGIN - 6, top(k), width - 2 * MARGIN + 12, rowHeight, "fill='#f5f6f7'");
    }
    for (int first = 0; first < size; first += ROWS_IN_BAND) {
      double end = top(Math.min(size, first + ROWS_IN_BAND) - 1) + rowHeight;
      axis(top(first), end, first + ROWS_IN_BAND >= size);
    }
    String unit = plan.context().timeUnit();
    svg.text((left + right) / 2, bottom + 33, 12, MUTED + CENTRE, unit.isEmpty() ? "time" : unit);
    // A line above the deadline's label, which may be near.
    layout
        .dataDate(plan.context())
        .ifPresent(
            time ->
                svg.text(
                    x(time),
                    TOP - 41,
                    11,
                    "fill='" + DATA_DATE + "' " + CENTRE,
                    GanttLayout.dataDateLabel(plan.context())));
    if (layout.shows(problem.deadline())) {
      svg.text(
          x(problem.deadline()),
          TOP - 30,
          12,
          CENTRE,
          "deadline " + plan.context().time(problem.deadline(), solution.schedule()));
    }
  }

  /** Each band of rows has its own axis, so that a long chart can be read at any height. */
  private void axis(double from, double to, boolean last) {
    for (BigDecimal tick : layout.ticks(Wording.roundStep(layout.horizon(), 12))) {
      svg.path("stroke='#dcdfe2' stroke-width='0.8'", x(tick), from - 3, x(tick), to + 3);
      svg.text(x(tick), from - 12, 12, MUTED + CENTRE, text(tick));
      if (last) {
        svg.text(x(tick), to + 13, 12, MUTED + CENTRE, text(tick));
      }
    }
    layout
        .dataDate(plan.context())
        .map(this::x)
        .ifPresent(
            x -> svg.path("stroke='" + DATA_DATE + "' stroke-width='1.5'", x, from - 3, x, to + 3));
    if (layout.shows(problem.deadline())) {
      double x = x(problem.deadline());
      svg.path("stroke='#222' stroke-dasharray='5 3'", x, from - 3, x, to + 3);
    }
  }

  private double top(int row) {
    int bandsAbove = row / ROWS_IN_BAND;
    return TOP + rowHeight * row + BAND_GAP * bandsAbove;
  }

  private void line(Wbs.Line line, double y) {
    String weight = line.isHeading() ? "font-weight='bold'" : "";
    svg.text(MARGIN + fontSize * line.depth(), y, fontSize, weight, label(line));
    if (line.isHeading()) {
      double start = x(line.start());
      svg.rect(start, y - 1.5, Math.max(1.5, x(line.finish()) - start), 3, "fill='#39434f'");
    } else {
      row(line.activities().get(0), y);
    }
  }

  private void row(PlannedActivity planned, double y) {
    ScheduledActivity row = planned.scheduled();
    double start = x(row.start());
    double finish = x(row.finish());
    double thick = 0.64 * rowHeight;
    boolean absorbs = row.disruption() == Disruption.ABSORBS;
    svg.text(left - 16, y, fontSize, RIGHT, Integer.toString(row.modeNumber()));
    boolean done = planned.state() == PlannedActivity.WorkState.DONE;
    double slack =
        done ? 0 : x(EarliestTimes.after(row, planned.duration().add(row.slack()))) - finish;
    svg.rect(finish, y - thick / 6, slack, thick / 3, absorbs ? ABSORBS : SLACK);
    double radius = Math.min(7, 0.4 * rowHeight);
    if (planned.isMilestone()) {
      diamond(start, y, radius);
    } else {
      svg.rect(start, y - thick / 2, Math.max(1.5, finish - start), thick, colour(planned));
    }
    svg.text(right + 58, y, fontSize, RIGHT, done ? "" : Wording.rounded(row.slack()));
    svg.text(
        right + 108, y, fontSize, RIGHT, done ? "done" : Wording.rounded(planned.totalFloat()));
    if (absorbs) {
      svg.text(right + 122, y, fontSize, "fill='#007a59'", "absorbs");
    } else if (row.disruption() == Disruption.PAYS) {
      warningSign((start + finish) / 2, y, radius);
      svg.text(right + 122, y, fontSize, "", "pays " + text(row.mode().deviation()));
    }
  }

  /** A plan that ends well before its deadline has nothing critical, yet has a driving path. */
  private static String colour(PlannedActivity row) {
    if (row.state() == PlannedActivity.WorkState.DONE) {
      return DONE;
    }
    return row.scheduled().critical() ? CRITICAL : row.driving() ? DRIVING : UNCRITICAL;
  }

  private void diamond(double x, double y, double r) {
    svg.path(MILESTONE, x - r, y, x, y - r, x + r, y, x, y + r, x - r, y);
  }

  private void warningSign(double x, double y, double r) {
    svg.path(PAYS, x - r, y + 0.8 * r, x, y - r, x + r, y + 0.8 * r, x - r, y + 0.8 * r);
  }

  private double x(BigDecimal time) {
    return left + PLOT_WIDTH * Math.min(1, time.doubleValue() / layout.horizon());
  }

  /** Only a name is ever cut. */
  private static String label(Wbs.Line line) {
    Activity activity = line.activities().get(0).activity();
    return line.isHeading()
        ? Phrases.shortened(line.heading(), LONGEST_LABEL, Phrases.Cut.END)
        : Wording.label(activity, Math.max(LONGEST_LABEL, activity.id().length() + 32));
  }

  /** A generous width, since the viewer chooses the font. Ids are often all capitals. */
  private static double ems(String text) {
    return text.chars()
        .mapToDouble(
            c -> c >= 0x2E80 || c == 'W' || c == 'M' ? 1 : Character.isUpperCase(c) ? 0.75 : 0.6)
        .sum();
  }
}
