package dtctp.planning;

import static dtctp.core.internal.Decimals.text;

import dtctp.core.Disruption;
import dtctp.core.Problem;
import dtctp.core.ScheduledActivity;
import dtctp.core.Solution;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/** Draws a plan: a bar for each activity in order of start, its slack, and its disruption. */
final class Gantt {
  private static final String CRITICAL = "fill='#d55e00'";
  private static final String LONGEST_PATH = "fill='#0b5c96'";
  private static final String UNCRITICAL = "fill='#6db6e3'";
  private static final String SLACK = "fill='#b9c4cc'";
  private static final String ABSORBS = "fill='#009e73'";
  private static final String PAYS = "fill='#111' stroke='#fff' stroke-width='0.8'";
  private static final String MUTED = "fill='#555' ";
  private static final String RIGHT = "text-anchor='end'";
  private static final String CENTRE = "text-anchor='middle'";

  private static final int MARGIN = 20;
  private static final int TOP = 132;
  private static final int PLOT_WIDTH = 760;
  private static final int MOST_ROOMY_ROWS = 40;
  private static final int ROWS_IN_BAND = 60;
  private static final int BAND_GAP = 26;
  private static final int LONGEST_LABEL = 36;

  private final Problem problem;
  private final Solution solution;
  private final double rowHeight;
  private final double fontSize;
  private final double left;
  private final double right;
  private final double bottom;
  private final double width;
  private final double horizon;
  private final Svg svg;

  private Gantt(Problem problem, Solution solution) {
    this.problem = problem;
    this.solution = solution;
    List<ScheduledActivity> rows = solution.schedule();
    rowHeight = rows.size() <= MOST_ROOMY_ROWS ? 28 : 12;
    fontSize = rows.size() <= MOST_ROOMY_ROWS ? 13 : 9.5;
    int letters = rows.stream().mapToInt(row -> label(row).length()).max().orElseThrow();
    left = MARGIN + Math.max(48, 0.62 * fontSize * letters) + 56;
    right = left + PLOT_WIDTH;
    bottom = top(rows.size() - 1) + rowHeight;
    width = right + 180;
    // A deadline far past the end would squeeze the bars to nothing.
    double shown =
        Math.min(problem.deadline().doubleValue(), 2 * solution.makespan().doubleValue());
    horizon = shown > 0 ? shown : 1;
    svg = new Svg("Schedule: " + AnswerText.model(problem), width, bottom + 50);
  }

  static String svg(Problem problem, Solution solution) {
    Gantt gantt = new Gantt(problem, solution);
    gantt.heading();
    gantt.grid();
    List<ScheduledActivity> rows =
        solution.schedule().stream()
            .sorted(
                Comparator.comparing(ScheduledActivity::start)
                    .thenComparing(ScheduledActivity::finish))
            .toList();
    for (int k = 0; k < rows.size(); k++) {
      gantt.row(rows.get(k), gantt.top(k) + gantt.rowHeight / 2);
    }
    return gantt.svg.document();
  }

  private void heading() {
    svg.text(MARGIN, 26, 17, "font-weight='bold'", "Schedule: " + AnswerText.model(problem));
    String facts =
        "Cost %s.  Makespan %s, deadline %s."
            .formatted(
                AnswerText.costs(solution), text(solution.makespan()), text(problem.deadline()));
    svg.text(MARGIN, 50, 13, MUTED, facts);
    double x = key(MARGIN, 12, CRITICAL, "critical");
    x = key(x, 12, UNCRITICAL, "not critical");
    if (solution.schedule().stream().map(this::colour).anyMatch(LONGEST_PATH::equals)) {
      x = key(x, 12, LONGEST_PATH, "not critical, but sets the makespan");
    }
    x = key(x, 5, SLACK, "slack");
    if (has(Disruption.ABSORBS)) {
      x = key(x, 5, ABSORBS, "absorbs a disruption");
    }
    if (has(Disruption.PAYS)) {
      diamond(x + 6, 78, 7);
      svg.text(x + 19, 78, 12, "", "pays its deviation");
    }
    svg.text(MARGIN, TOP - 12, 12, MUTED, "activity");
    svg.text(left - 16, TOP - 12, 12, MUTED + RIGHT, "mode");
    svg.text(right + 58, TOP - 12, 12, MUTED + RIGHT, "slack");
    svg.text(right + 72, TOP - 12, 12, MUTED, "disruption");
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
    int size = solution.schedule().size();
    for (int k = 0; k < size; k += 2) {
      svg.rect(MARGIN - 6, top(k), width - 2 * MARGIN + 12, rowHeight, "fill='#f5f6f7'");
    }
    for (int first = 0; first < size; first += ROWS_IN_BAND) {
      double end = top(Math.min(size, first + ROWS_IN_BAND) - 1) + rowHeight;
      axis(top(first), end, first + ROWS_IN_BAND >= size);
    }
    svg.text((left + right) / 2, bottom + 33, 12, MUTED + CENTRE, "time");
    if (problem.deadline().doubleValue() <= horizon) {
      svg.text(x(problem.deadline()), TOP - 30, 12, CENTRE, "deadline " + text(problem.deadline()));
    }
  }

  /** Each band of rows has its own axis, so that a long chart can be read at any height. */
  private void axis(double from, double to, boolean last) {
    BigDecimal step = tickStep();
    for (BigDecimal tick = BigDecimal.ZERO; tick.doubleValue() <= horizon; tick = tick.add(step)) {
      svg.path("stroke='#dcdfe2' stroke-width='0.8'", x(tick), from - 3, x(tick), to + 3);
      svg.text(x(tick), from - 12, 12, MUTED + CENTRE, text(tick));
      if (last) {
        svg.text(x(tick), to + 13, 12, MUTED + CENTRE, text(tick));
      }
    }
    if (problem.deadline().doubleValue() <= horizon) {
      double x = x(problem.deadline());
      svg.path("stroke='#222' stroke-dasharray='5 3'", x, from - 3, x, to + 3);
    }
  }

  private double top(int row) {
    int bandsAbove = row / ROWS_IN_BAND;
    return TOP + rowHeight * row + BAND_GAP * bandsAbove;
  }

  /** 1, 2 or 5 times a power of ten, for at most twelve ticks. */
  private BigDecimal tickStep() {
    int power = (int) Math.floor(Math.log10(horizon / 12));
    double least = horizon / 12 / Math.pow(10, power);
    int digit = least <= 1 ? 1 : least <= 2 ? 2 : least <= 5 ? 5 : 10;
    return BigDecimal.valueOf(digit).scaleByPowerOfTen(power);
  }

  private void row(ScheduledActivity row, double y) {
    double start = x(row.start());
    double finish = x(row.finish());
    double thick = 0.64 * rowHeight;
    boolean absorbs = row.disruption() == Disruption.ABSORBS;
    svg.text(MARGIN, y, fontSize, "", label(row));
    svg.text(left - 16, y, fontSize, RIGHT, Integer.toString(row.modeNumber()));
    double slack = x(row.finish().add(row.slack())) - finish;
    svg.rect(finish, y - thick / 6, slack, thick / 3, absorbs ? ABSORBS : SLACK);
    double length = Math.max(1.5, finish - start);
    svg.rect(start, y - thick / 2, length, thick, colour(row));
    svg.text(right + 58, y, fontSize, RIGHT, text(row.slack()));
    if (absorbs) {
      svg.text(right + 72, y, fontSize, "fill='#007a59'", "absorbs");
    } else if (row.disruption() == Disruption.PAYS) {
      diamond((start + finish) / 2, y, Math.min(7, 0.4 * rowHeight));
      svg.text(right + 72, y, fontSize, "", "pays " + text(row.mode().deviation()));
    }
  }

  /** A plan that ends well before its deadline has nothing critical, yet has a longest path. */
  private String colour(ScheduledActivity row) {
    if (row.critical()) {
      return CRITICAL;
    }
    BigDecimal spare = problem.deadline().subtract(solution.makespan());
    return row.slack().compareTo(spare) == 0 ? LONGEST_PATH : UNCRITICAL;
  }

  private void diamond(double x, double y, double r) {
    svg.path(PAYS, x - r, y, x, y - r, x + r, y, x, y + r, x - r, y);
  }

  private double x(BigDecimal time) {
    return left + PLOT_WIDTH * Math.min(1, time.doubleValue() / horizon);
  }

  private static String label(ScheduledActivity row) {
    String id = row.activity().id();
    return id.codePointCount(0, id.length()) <= LONGEST_LABEL
        ? id
        : id.substring(0, id.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
  }
}
