package org.shadownav.ui.views.charts;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.shadownav.base.text.Text;
import org.shadownav.landmarks.imaged.SizeFrequency;
import org.shadownav.report.figure.Ticks;
import org.shadownav.ui.views.Widgets;

/** One painting of cumulative crater counts beside the assumed law, on logarithmic axes. */
final class SizeFrequencyPlot {
  private static final int LEFT = 44;
  private static final int GREY = 0x4d5866;
  private static final int GRID = 0xe3e7ec;
  private static final int COUNTED = 0x0072b2;
  private static final int ASSUMED = 0xd55e00;

  private final GC gc;
  private final List<SizeFrequency> points;
  private final Rectangle area;
  private final int line;

  /** The powers of ten at the ends of each axis. */
  private final double[] across;

  private final double[] up;

  /** Takes one or more points, from the smallest diameter. */
  SizeFrequencyPlot(GC gc, int width, int height, List<SizeFrequency> points) {
    this.gc = gc;
    this.points = points;
    line = gc.getFontMetrics().getHeight();
    area =
        new Rectangle(
            LEFT, line + 6, Math.max(1, width - LEFT - 20), Math.max(1, height - 2 * line - 10));
    across = decades(points.stream().mapToDouble(SizeFrequency::diameter).summaryStatistics());
    up =
        decades(points.stream().mapToDouble(SizeFrequency::perSquareKilometre).summaryStatistics());
  }

  private static double[] decades(DoubleSummaryStatistics values) {
    return new double[] {
      Math.floor(Math.log10(values.getMin())), Math.floor(Math.log10(values.getMax())) + 1
    };
  }

  /** The density is that of the law of statistical craters. */
  void paint(double density) {
    axes();
    gc.setClipping(area);
    gc.setForeground(Widgets.colour(ASSUMED));
    double least = Math.pow(10, across[0]);
    double most = Math.pow(10, across[1]);
    if (density > 0) {
      gc.drawLine(
          x(least),
          y(SizeFrequency.assumed(density, least)),
          x(most),
          y(SizeFrequency.assumed(density, most)));
    }
    caption("assumed law", 0);
    gc.setForeground(Widgets.colour(COUNTED));
    gc.setBackground(Widgets.colour(COUNTED));
    for (SizeFrequency point : points) {
      int x = x(point.diameter());
      double count = point.perSquareKilometre();
      gc.drawLine(x, y(count + point.error()), x, y(Math.max(count / 100, count - point.error())));
      gc.fillOval(x - 2, y(count) - 2, 5, 5);
    }
    caption("on the map", 1);
  }

  private void caption(String text, int row) {
    gc.drawString(
        text, area.x + area.width - gc.stringExtent(text).x - 3, area.y + row * line, true);
  }

  private void axes() {
    for (double power = across[0]; power <= across[1]; power++) {
      double diameter = Math.pow(10, power);
      rule(x(diameter), area.y, x(diameter), area.y + area.height);
      String text = Ticks.length(diameter);
      gc.drawString(
          text, x(diameter) - gc.stringExtent(text).x / 2, area.y + area.height + 3, true);
    }
    for (double power = up[0]; power <= up[1]; power++) {
      double count = Math.pow(10, power);
      rule(area.x, y(count), area.x + area.width, y(count));
      String text = Text.plain(count, 6);
      gc.drawString(text, area.x - 4 - gc.stringExtent(text).x, y(count) - line / 2, true);
    }
    gc.drawString("Craters per km² of a size or more", 4, 0, true);
  }

  private void rule(int fromX, int fromY, int toX, int toY) {
    gc.setForeground(Widgets.colour(GRID));
    gc.drawLine(fromX, fromY, toX, toY);
    gc.setForeground(Widgets.colour(GREY));
  }

  private int x(double diameter) {
    return area.x
        + (int)
            Math.round((Math.log10(diameter) - across[0]) / (across[1] - across[0]) * area.width);
  }

  private int y(double count) {
    return area.y + (int) Math.round((up[1] - Math.log10(count)) / (up[1] - up[0]) * area.height);
  }
}
