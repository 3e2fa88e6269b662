package dtctp.output.chart;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import org.knowm.xchart.style.markers.Marker;

/** A filled or hollow marker whose outline tells series apart in black and white. */
final class MarkerSymbol extends Marker {
  private final int look;
  private final boolean hollow;
  private final double scale;

  MarkerSymbol(int look, boolean hollow, double scale) {
    this.scale = scale;
    this.look = look;
    this.hollow = hollow;
  }

  @Override
  public void paint(Graphics2D canvas, double x, double y, int size) {
    double radius = scale * size * 0.42;
    Shape outline =
        switch (look % 5) {
          case 0 -> new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
          case 1 -> polygon(x, y, radius * 1.25, 4, 45);
          case 2 -> polygon(x, y, radius * 1.3, 3, -90);
          case 3 -> polygon(x, y, radius * 1.25, 4, 0);
          default -> polygon(x, y, radius * 1.3, 3, 90);
        };
    Color colour = canvas.getColor();
    canvas.setColor(hollow ? Color.WHITE : colour);
    canvas.fill(outline);
    canvas.setColor(colour);
    canvas.setStroke(new BasicStroke((float) (1.3 * scale)));
    canvas.draw(outline);
  }

  /** A ring that leaves the point inside it visible. */
  static Marker ring() {
    return new Marker() {
      @Override
      public void paint(Graphics2D canvas, double x, double y, int size) {
        canvas.setStroke(new BasicStroke(2));
        canvas.draw(new Ellipse2D.Double(x - size, y - size, 2.0 * size, 2.0 * size));
      }
    };
  }

  private static Shape polygon(double x, double y, double radius, int corners, double degrees) {
    Path2D path = new Path2D.Double();
    for (int corner = 0; corner < corners; corner++) {
      double angle = Math.toRadians(degrees + 360.0 * corner / corners);
      if (corner == 0) {
        path.moveTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
      } else {
        path.lineTo(x + radius * Math.cos(angle), y + radius * Math.sin(angle));
      }
    }
    path.closePath();
    return path;
  }
}
