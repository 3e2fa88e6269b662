package dtctp.planning.simulation;

import dtctp.core.CostModel;
import dtctp.output.chart.Svg;
import dtctp.planning.Wording;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;

/** A panel for each plan: the histogram of its cost on a shared axis, and its main drivers. */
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

  private final Svg svg;
  private final double low;
  private final double high;

  private DistributionFigure(List<CostSample> samples) {
    double least = samples.stream().mapToDouble(CostSample::least).min().orElseThrow();
    double most = samples.stream().mapToDouble(CostSample::most).max().orElseThrow();
    double margin = most > least ? 0.03 * (most - least) : Math.max(1, 0.01 * Math.abs(most));
    low = least - margin;
    high = most + margin;
    svg = new Svg("Distribution of cost", DRIVER_BARS + 190, TOP + PANEL * samples.size());
  }

  static String svg(List<CostSample> samples) {
    DistributionFigure figure = new DistributionFigure(samples);
    figure.svg.text(LEFT, 24, 17, "font-weight='bold'", "Distribution of cost");
    figure.svg.text(
        LEFT, 46, 12, MUTED, "Half of the draws cost at most P50, and four in five at most P80.");
    figure.svg.text(DRIVER_BARS - 230, 46, 12, MUTED, "Activities by their share of the variance");
    for (int k = 0; k < samples.size(); k++) {
      figure.histogram(samples.get(k), TOP + PANEL * k);
      figure.drivers(samples.get(k).drivers(), TOP + PANEL * k);
    }
    return figure.svg.document();
  }

  private void histogram(CostSample sample, double top) {
    double floor = top + 60 + HIGHEST_BAR;
    String title = Wording.model(sample.problem());
    if (sample.problem().model() != CostModel.NOMINAL) {
      title += ": robust cost " + Wording.money(sample.plan().objective());
    }
    svg.text(LEFT, top + 14, 14, "font-weight='bold'", title);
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
      svg.text(x, floor + 15, 11, MUTED + "text-anchor='middle'", Wording.money(tick));
    }
    mark("P50", sample.p50(), -4, top, floor);
    mark("P80", sample.p80(), 4, top, floor);
  }

  /** The two labels point away from each other, so they cannot collide. */
  private void mark(String name, double cost, int offset, double top, double floor) {
    double x = x(cost);
    String colour = offset < 0 ? "#222" : "#b34d00";
    int decimals = Math.max(0, 3 - (int) Math.floor(Math.log10(high - low) + 0.5));
    String amount =
        Wording.money(BigDecimal.valueOf(cost).setScale(decimals, RoundingMode.HALF_UP));
    svg.path("stroke='" + colour + "' stroke-dasharray='4 3'", x, top + 34, x, floor);
    svg.text(
        x + offset,
        top + 41,
        12,
        "fill='" + colour + "' " + (offset < 0 ? RIGHT : ""),
        name + " " + amount);
  }

  private void drivers(List<CostSample.Driver> drivers, double top) {
    if (drivers.isEmpty()) {
      svg.text(DRIVER_BARS, top + 41, 12, MUTED + RIGHT, "no cost is uncertain");
    }
    for (int k = 0; k < Math.min(MOST_DRIVERS, drivers.size()); k++) {
      CostSample.Driver driver = drivers.get(k);
      double y = top + 41 + 18 * k;
      double length = 130 * driver.share() / drivers.get(0).share();
      svg.text(DRIVER_BARS - 8, y, 12, RIGHT, Wording.label(driver.activity(), 34));
      svg.rect(DRIVER_BARS, y - 6, length, 12, "fill='#0b5c96'");
      svg.text(
          DRIVER_BARS + length + 5, y, 11, MUTED, Math.round(1000 * driver.share()) / 10.0 + "%");
    }
  }

  private double x(double cost) {
    return LEFT + PLOT_WIDTH * (cost - low) / (high - low);
  }
}
