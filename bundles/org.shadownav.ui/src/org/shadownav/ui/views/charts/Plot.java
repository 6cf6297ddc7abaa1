package org.shadownav.ui.views.charts;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.shadownav.base.text.Text;
import org.shadownav.power.Timeline;
import org.shadownav.report.figure.Palette;
import org.shadownav.report.figure.Ticks;
import org.shadownav.simulation.evaluation.Station;
import org.shadownav.ui.views.Widgets;

/** One painting of a chart against the distance along a route. */
final class Plot {
  static final int LEFT = 46;
  private static final int RIGHT = 10;

  private final GC gc;
  private final Rectangle area;
  private final double length;
  private final double least;
  private final double most;

  /** Draws the grid between two heights in pixels. */
  Plot(GC gc, int width, int top, int bottom, double length, double least, double most) {
    this.gc = gc;
    area = new Rectangle(LEFT, top, Math.max(1, width - LEFT - RIGHT), Math.max(1, bottom - top));
    this.length = length;
    this.least = least;
    this.most = most;
    int labelled = Integer.MAX_VALUE;
    for (double tick : Ticks.within(least, most, Math.max(2, area.height / 45))) {
      rule(tick, 0xe3e7ec);
      Point size = gc.textExtent(Text.plain(tick, 2));
      if (y(tick) + size.y - 2 <= labelled) {
        labelled = y(tick);
        text(Text.plain(tick, 2), LEFT - 4 - size.x, labelled - size.y / 2, 0x4d5866);
      }
    }
  }

  /** The distance at a pixel of a chart so wide. */
  static double distanceAt(int x, int width, double length) {
    return (x - LEFT) * length / Math.max(1, width - LEFT - RIGHT);
  }

  void distances() {
    for (double tick : Ticks.within(0, length, Math.max(1, area.width / 150))) {
      String text = Ticks.length(tick);
      text(
          text,
          Math.min(
              Math.max(LEFT, x(tick) - gc.textExtent(text).x / 2),
              area.x + area.width + RIGHT - gc.textExtent(text).x),
          area.y + area.height + 2,
          0x4d5866);
    }
  }

  void title(String text) {
    text(text, LEFT + 3, area.y, 0x4d5866);
  }

  void text(String text, int x, int y, int colour) {
    gc.setForeground(Widgets.colour(colour));
    gc.drawString(text, x, y, true);
  }

  void rule(double value, int colour) {
    gc.setForeground(Widgets.colour(colour));
    gc.drawLine(area.x, y(value), area.x + area.width, y(value));
  }

  void limit(double value, String label) {
    rule(value, Widgets.ALERT);
    text(
        label,
        area.x + area.width - gc.textExtent(label).x,
        y(value) - gc.textExtent(label).y,
        Widgets.ALERT);
  }

  /** A labelled level, with its label at the left. */
  void level(double value, String label) {
    gc.setLineStyle(SWT.LINE_DASHDOT);
    rule(value, 0x4d5866);
    gc.setLineStyle(SWT.LINE_SOLID);
    text(label, area.x + 3, y(value) - gc.textExtent(label).y, 0x1c2430);
  }

  void cross(double distance, double value) {
    gc.setForeground(Widgets.colour(Widgets.ALERT));
    gc.drawLine(x(distance) - 3, y(value) - 3, x(distance) + 3, y(value) + 3);
    gc.drawLine(x(distance) - 3, y(value) + 3, x(distance) + 3, y(value) - 3);
  }

  void cursor(double distance) {
    gc.setForeground(Widgets.colour(0x11161d));
    gc.drawLine(x(distance), area.y, x(distance), area.y + area.height);
  }

  void shade(double from, double to) {
    translucent(
        Widgets.ALERT,
        26,
        () -> gc.fillRectangle(x(from), area.y, Math.max(3, x(to) - x(from)), area.height));
  }

  /** Shades the stretches of night and of permanent shadow. */
  void darken(Timeline timeline) {
    for (Timeline.Interval tick : timeline.stretches()) {
      if (tick.light() != Timeline.Light.SUNLIGHT) {
        boolean psr = tick.light() == Timeline.Light.PSR;
        translucent(
            psr ? Palette.PSR : 0x1c2430,
            psr ? 56 : 20,
            () ->
                gc.fillRectangle(
                    x(tick.from()),
                    area.y,
                    Math.max(2, x(tick.to()) - x(tick.from())),
                    area.height));
      }
    }
  }

  /** A block between two distances, at any pixel of height. */
  void bar(double from, double to, int top, int height, int colour) {
    translucent(colour, 255, () -> gc.fillRectangle(x(from), top, x(to) - x(from), height));
  }

  /** A line, broken where the value is unknown. */
  <T> void line(
      List<T> items,
      ToDoubleFunction<T> distance,
      ToDoubleFunction<T> value,
      int colour,
      int thickness,
      int style) {
    gc.setForeground(Widgets.colour(colour));
    gc.setLineWidth(thickness);
    gc.setLineStyle(style);
    gc.setClipping(area);
    int start = 0;
    for (int i = 0; i <= items.size(); i++) {
      if (i == items.size() || Double.isNaN(value.applyAsDouble(items.get(i)))) {
        gc.drawPolyline(points(items.subList(start, i), distance, value));
        start = i + 1;
      }
    }
    gc.setClipping((Rectangle) null);
    gc.setLineWidth(1);
    gc.setLineStyle(SWT.LINE_SOLID);
  }

  /** From the median to the 95th percentile of the error. */
  void band(List<Station> stations, int colour, int alpha) {
    List<Station> back = new ArrayList<>(stations);
    Collections.reverse(back);
    int[] outline =
        IntStream.concat(
                IntStream.of(points(stations, Station::middle, station -> station.error().p95())),
                IntStream.of(points(back, Station::middle, station -> station.error().median())))
            .toArray();
    gc.setClipping(area);
    translucent(colour, alpha, () -> gc.fillPolygon(outline));
    gc.setClipping((Rectangle) null);
  }

  private void translucent(int colour, int alpha, Runnable fill) {
    gc.setBackground(Widgets.colour(colour));
    gc.setAlpha(alpha);
    fill.run();
    gc.setAlpha(255);
  }

  private <T> int[] points(List<T> items, ToDoubleFunction<T> distance, ToDoubleFunction<T> value) {
    return items.stream()
        .flatMapToInt(
            item -> IntStream.of(x(distance.applyAsDouble(item)), y(value.applyAsDouble(item))))
        .toArray();
  }

  private int x(double distance) {
    return area.x + (int) Math.round(distance / length * area.width);
  }

  private int y(double value) {
    return area.y + area.height - (int) Math.round((value - least) / (most - least) * area.height);
  }
}
