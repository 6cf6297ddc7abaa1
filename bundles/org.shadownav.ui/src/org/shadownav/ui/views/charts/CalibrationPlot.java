package org.shadownav.ui.views.charts;

import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.shadownav.base.text.Text;
import org.shadownav.simulation.drive.Calibration;
import org.shadownav.ui.views.Widgets;

/** One painting of claimed against real error, on logarithmic axes. */
final class CalibrationPlot {
  private static final int LEFT = 50;
  private static final int GREY = 0x4d5866;

  private final GC gc;
  private final Rectangle area;
  private final double[] decades;

  /** Draws the axes into a part of a canvas, wide enough for all the points that will follow. */
  CalibrationPlot(GC gc, Rectangle room, List<Calibration.Point> all) {
    this.gc = gc;
    int line = gc.getFontMetrics().getHeight();
    area =
        new Rectangle(
            room.x + LEFT,
            room.y + line + 6,
            Math.max(1, room.width - LEFT - 16),
            Math.max(1, room.height - 2 * line - 10));
    decades = Calibration.decades(all);
    for (double tick : decades) {
      gc.setForeground(Widgets.colour(0xe3e7ec));
      gc.drawLine(area.x, y(tick), area.x + area.width, y(tick));
      gc.drawLine(x(tick), area.y, x(tick), area.y + area.height);
      gc.setForeground(Widgets.colour(GREY));
      String text = Text.plain(tick) + " m";
      gc.drawString(text, area.x - 4 - gc.stringExtent(text).x, y(tick) - line / 2, true);
      gc.drawString(
          text,
          Math.min(
              x(tick) - gc.stringExtent(text).x / 2, room.x + room.width - gc.stringExtent(text).x),
          area.y + area.height + 3,
          true);
    }
    gc.drawLine(area.x, area.y + area.height, area.x + area.width, area.y);
    gc.drawString("Real error (up) against claimed", room.x + 8, room.y, true);
    gc.drawString("overconfident", area.x + 4, area.y + 1, true);
    gc.drawString(
        "cautious",
        area.x + area.width - gc.stringExtent("cautious").x - 3,
        area.y + area.height - line,
        true);
  }

  void dots(List<Calibration.Point> points, int colour) {
    gc.setBackground(Widgets.colour(colour));
    gc.setAlpha(190);
    for (Calibration.Point point : points) {
      int radius = (int) Math.round(2 + 6 * Math.sqrt(point.share()));
      gc.fillOval(x(point.claimed()) - radius, y(point.real()) - radius, 2 * radius, 2 * radius);
    }
    gc.setAlpha(255);
  }

  private double share(double metres) {
    return Math.max(0, Math.log10(metres / decades[0])) / (decades.length - 1);
  }

  private int x(double metres) {
    return area.x + (int) Math.round(share(metres) * area.width);
  }

  private int y(double metres) {
    return area.y + area.height - (int) Math.round(share(metres) * area.height);
  }
}
