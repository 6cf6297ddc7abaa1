package org.shadownav.report.chart;

import java.awt.geom.Rectangle2D;
import java.util.List;

/** A surface that charts are painted on, in pixels from its top left. */
public interface Painter {
  /** Of a line of text. */
  double lineHeight();

  double widthOf(String text);

  /** The point is at half the text's height, and at a share of its width: 0, 0.5 or 1. */
  void text(String text, Point at, double anchor, int colour);

  void polyline(Style style, List<Point> points);

  void polygon(Style style, List<Point> corners);

  void disc(Style style, Point centre, double radius);

  /** Shows of some painting only what falls inside an area. */
  void clipped(Rectangle2D area, Runnable painting);

  /** Words that appear while the pointer is in an area. */
  void tip(Rectangle2D area, String text);

  default void rectangle(Style style, Rectangle2D area) {
    Point corner = new Point(area.getX(), area.getY());
    double width = area.getWidth();
    double height = area.getHeight();
    polygon(
        style,
        List.of(corner, corner.plus(width, 0), corner.plus(width, height), corner.plus(0, height)));
  }
}
