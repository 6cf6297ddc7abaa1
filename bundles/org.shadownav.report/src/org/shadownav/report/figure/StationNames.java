package org.shadownav.report.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes the names of stations on a map, clear of each other and of the marks. */
final class StationNames {
  /** Pixels that a letter is wide, at most. */
  private static final double LETTER = 8;

  private final Markup svg;
  private final int width;
  private final List<Rectangle2D> taken = new ArrayList<>();

  StationNames(Markup svg, int width) {
    this.svg = svg;
    this.width = width;
  }

  /** Keeps the names off a square around a pixel. */
  void avoid(double x, double y, double side) {
    taken.add(new Rectangle2D.Double(x - side / 2, y - side / 2, side, side));
  }

  /** Above a pixel, beside it or below it, if there is room. */
  void write(double x, double y, String name) {
    double wide = LETTER * name.length();
    Stream.of(
            new Rectangle2D.Double(x - wide / 2, y - 32, wide, 15),
            new Rectangle2D.Double(x - wide - 9, y - 18, wide, 15),
            new Rectangle2D.Double(x + 9, y - 18, wide, 15),
            new Rectangle2D.Double(x - wide / 2, y + 9, wide, 15))
        .filter(box -> box.getMinX() >= 0 && box.getMaxX() <= width && box.getMinY() >= 0)
        .filter(box -> taken.stream().noneMatch(box::intersects))
        .findFirst()
        .ifPresent(
            box -> {
              taken.add(box);
              svg.add(
                  "<text class=\"name\" x=\"%.1f\" y=\"%.1f\" text-anchor=\"middle\">%s</text>",
                  box.getCenterX(), box.getMaxY() - 2, name);
            });
  }
}
