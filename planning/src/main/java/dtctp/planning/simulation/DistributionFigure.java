package dtctp.planning.simulation;

import dtctp.core.Activity;
import dtctp.output.chart.Svg;
import dtctp.planning.Wording;
import dtctp.planning.risk.Histogram;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A panel for each plan: the histogram of its cost or finish on a shared axis, and its main
 * drivers.
 */
final class DistributionFigure {
  private static final int LEFT = 50;
  private static final int PLOT_WIDTH = 540;
  private static final int DRIVER_BARS = 900;
  private static final int PANEL = 200;
  private static final int TOP = 64;
  private static final int HIGHEST_BAR = 96;
  private static final int MOST_DRIVERS = 7;
  private static final String MUTED = "fill='#555' ";
  private static final String RIGHT = "text-anchor='end'";

  /** A plan's part. Without the labels of P50 and P80, they are given as amounts. */
  record Panel(String title, Histogram values, List<String> labels, List<Bar> drivers) {}

  record Bar(Activity activity, double share) {}

  private final Svg svg;
  private final List<Panel> panels;
  private final double limit;
  private final double low;
  private final double high;

  /** The axis takes in a deadline, unless that would more than double it. */
  DistributionFigure(String title, List<Panel> panels, @Nullable BigDecimal deadline) {
    this.panels = panels;
    limit = deadline == null ? Double.NaN : deadline.doubleValue();
    double least = panels.stream().mapToDouble(panel -> panel.values.least()).min().orElseThrow();
    double most = panels.stream().mapToDouble(panel -> panel.values.most()).max().orElseThrow();
    if (2 * least - most <= limit && limit <= 2 * most - least) {
      least = Math.min(least, limit);
      most = Math.max(most, limit);
    }
    double margin = most > least ? 0.03 * (most - least) : Math.max(1, 0.01 * Math.abs(most));
    low = least - margin;
    high = most + margin;
    svg = new Svg(title, DRIVER_BARS + 190, TOP + PANEL * panels.size());
    svg.text(LEFT, 24, 17, "font-weight='bold'", title);
  }

  String svg(String ofHistograms, String ofDrivers, Function<BigDecimal, String> ticks) {
    svg.text(LEFT, 46, 12, MUTED, ofHistograms);
    svg.text(DRIVER_BARS - 230, 46, 12, MUTED, ofDrivers);
    for (int k = 0; k < panels.size(); k++) {
      histogram(panels.get(k), TOP + PANEL * k, ticks);
      drivers(panels.get(k).drivers, TOP + PANEL * k);
    }
    return svg.document();
  }

  private void histogram(Panel panel, double top, Function<BigDecimal, String> ticks) {
    double floor = top + 60 + HIGHEST_BAR;
    svg.text(LEFT, top + 14, 14, "font-weight='bold'", panel.title);
    Histogram sample = panel.values;
    List<Integer> counts = sample.counts();
    double width = (x(sample.most()) - x(sample.least())) / counts.size();
    double unit = (double) HIGHEST_BAR / Collections.max(counts);
    for (int bin = 0; bin < counts.size(); bin++) {
      double height = unit * counts.get(bin);
      double left = x(sample.least()) + bin * width;
      svg.rect(left, floor - height, Math.max(1, width - 0.6), height, "fill='#6db6e3'");
    }
    svg.path("stroke='#888'", LEFT, floor, LEFT + PLOT_WIDTH, floor);
    BigDecimal step = Wording.roundStep(high - low, 6);
    BigDecimal tick = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
    for (; tick.doubleValue() < high; tick = tick.add(step)) {
      double x = x(tick.doubleValue());
      svg.path("stroke='#888'", x, floor, x, floor + 4);
      svg.text(x, floor + 15, 11, MUTED + "text-anchor='middle'", ticks.apply(tick));
    }
    List<String> labels =
        panel.labels.isEmpty()
            ? List.of("P50 " + amount(sample.p50()), "P80 " + amount(sample.p80()))
            : panel.labels;
    mark(labels.get(0), sample.p50(), -4, top, floor);
    mark(labels.get(1), sample.p80(), 4, top, floor);
    if (low < limit && limit < high) {
      svg.path("stroke='#c00' stroke-width='1.5'", x(limit), top + 52, x(limit), floor + 6);
      svg.text(x(limit), floor + 29, 11, "fill='#c00' text-anchor='middle'", "deadline");
    }
  }

  private String amount(double value) {
    int decimals = Math.max(0, 3 - (int) Math.floor(Math.log10(high - low) + 0.5));
    return Wording.money(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP));
  }

  /** The two labels point away from each other, so they cannot collide. */
  private void mark(String label, double value, int offset, double top, double floor) {
    double x = x(value);
    String colour = offset < 0 ? "#222" : "#b34d00";
    svg.path("stroke='" + colour + "' stroke-dasharray='4 3'", x, top + 34, x, floor);
    svg.text(x + offset, top + 41, 12, "fill='" + colour + "' " + (offset < 0 ? RIGHT : ""), label);
  }

  private void drivers(List<Bar> drivers, double top) {
    if (drivers.isEmpty()) {
      svg.text(DRIVER_BARS, top + 41, 12, MUTED + RIGHT, "no cost is uncertain");
    }
    for (int k = 0; k < Math.min(MOST_DRIVERS, drivers.size()); k++) {
      Bar driver = drivers.get(k);
      double y = top + 41 + 18 * k;
      double length = 130 * driver.share() / drivers.get(0).share();
      svg.text(DRIVER_BARS - 8, y, 12, RIGHT, Wording.label(driver.activity(), 34));
      svg.rect(DRIVER_BARS, y - 6, length, 12, "fill='#0b5c96'");
      svg.text(
          DRIVER_BARS + length + 5, y, 11, MUTED, Math.round(1000 * driver.share()) / 10.0 + "%");
    }
  }

  private double x(double value) {
    return LEFT + PLOT_WIDTH * (value - low) / (high - low);
  }
}
