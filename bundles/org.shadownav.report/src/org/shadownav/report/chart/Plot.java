package org.shadownav.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The area of one lane on a painter, which turns values into pixels. */
public record Plot(Painter painter, Rectangle2D area, Axis across, Axis up) {
  double x(double value) {
    return area.getX() + across.share(value) * area.getWidth();
  }

  double y(double value) {
    return area.getMaxY() - up.share(value) * area.getHeight();
  }

  /** The nearest pixel inside the area. */
  Point within(Point values) {
    return new Point(
        Math.max(area.getX(), Math.min(area.getMaxX(), x(values.x()))),
        Math.max(area.getY(), Math.min(area.getMaxY(), y(values.y()))));
  }

  /**
   * The pixels of a line, in a piece between each two unknown values. Of the points in one column
   * only the lowest and the highest are kept, so that any number makes a small figure.
   */
  List<List<Point>> pieces(List<Point> values) {
    List<List<Point>> pieces = new ArrayList<>();
    List<Point> piece = new ArrayList<>();
    List<Point> column = new ArrayList<>();
    for (int i = 0; i <= values.size(); i++) {
      Point value = i < values.size() ? values.get(i) : Point.GAP;
      Point pixel = new Point(x(value.x()), y(value.y()));
      boolean known = Double.isFinite(pixel.x() + pixel.y());
      if (!column.isEmpty() && !(known && (int) pixel.x() == (int) column.get(0).x())) {
        Comparator<Point> height = Comparator.comparingDouble(Point::y);
        List<Point> extremes =
            List.of(Collections.min(column, height), Collections.max(column, height));
        column.stream().filter(extremes::contains).distinct().forEach(piece::add);
        column.clear();
      }
      if (known) {
        column.add(pixel);
      } else if (!piece.isEmpty()) {
        pieces.add(piece);
        piece = new ArrayList<>();
      }
    }
    return pieces;
  }

  /** Across the area, on a whole pixel so that it is sharp. */
  void horizontal(Style style, double value) {
    Point left = new Point(area.getX(), Math.floor(y(value)) + 0.5);
    painter.polyline(style, List.of(left, left.plus(area.getWidth(), 0)));
  }

  void vertical(Style style, double value) {
    Point top = new Point(Math.floor(x(value)) + 0.5, area.getY());
    painter.polyline(style, List.of(top, top.plus(0, area.getHeight())));
  }

  /** Words above a point, on a pale ground that keeps them legible over lines. */
  void label(String text, Point values, double anchor, int colour) {
    double width = painter.widthOf(text);
    double height = painter.lineHeight() - 2;
    Point foot = within(values).plus(4 - 8 * anchor, -1);
    double top = Math.max(area.getY() + 1, foot.y() - height);
    painter.rectangle(
        Style.fill(0xffffff, 0.7),
        new Rectangle2D.Double(foot.x() - anchor * width, top, width, height));
    painter.text(text, new Point(foot.x(), top + height / 2), anchor, colour);
  }
}
