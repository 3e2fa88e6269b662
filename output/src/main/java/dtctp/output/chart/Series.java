package dtctp.output.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Named points of a chart, joined in the order in which they are added. */
public final class Series {
  /** How the points are joined. */
  public enum Shape {
    /** Straight lines, with a marker at each point. */
    LINE,
    /** Each value holds until the next point; with markers. */
    STEP,
    /** As {@link #STEP}, without markers. */
    STAIRS,
    /** Markers alone. */
    SCATTER,
    /** Straight lines, without markers. */
    PATH,
    /** A large ring around each point. */
    RING
  }

  /** A hollow marker sets a point apart, such as one that is not proven. */
  public record Point(double x, double y, boolean hollow) {}

  public final String name;
  public final Shape shape;
  private final List<Point> points = new ArrayList<>();
  private int look;
  private boolean dashed;

  Series(String name, Shape shape, int look) {
    this.name = name;
    this.shape = shape;
    this.look = look;
  }

  /** Adds a point with a filled marker. One that is not finite is left out of the figure. */
  public Series add(double x, double y) {
    return add(x, y, false);
  }

  public Series add(double x, double y, boolean hollow) {
    points.add(new Point(x, y, hollow));
    return this;
  }

  /** Takes the colour and marker with this number, counted from 0, instead of the next free one. */
  public Series look(int look) {
    this.look = look;
    return this;
  }

  int look() {
    return look;
  }

  public Series dashed() {
    dashed = true;
    return this;
  }

  public boolean isDashed() {
    return dashed;
  }

  /** The colour as {@code #rrggbb}. */
  public String colour() {
    return Palette.colour(look);
  }

  public List<Point> points() {
    return Collections.unmodifiableList(points);
  }
}
