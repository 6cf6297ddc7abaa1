package org.shadownav.gis;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;

/** A rectangle on the map plane, in metres. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
  /** The outer edge of a grid's cells. */
  public static Bounds of(Grid grid) {
    MapPoint corner = grid.topLeft();
    return new Bounds(
        corner.x(),
        corner.y() - grid.rows() * grid.cellHeight(),
        corner.x() + grid.columns() * grid.cellWidth(),
        corner.y());
  }

  /** A rectangle of no size. */
  public static Bounds at(MapPoint point) {
    return new Bounds(point.x(), point.y(), point.x(), point.y());
  }

  /** The least rectangle that holds one or more points. */
  public static Bounds around(List<MapPoint> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(MapPoint::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(MapPoint::y).summaryStatistics();
    return new Bounds(x.getMin(), y.getMin(), x.getMax(), y.getMax());
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  public double diagonal() {
    return Math.hypot(width(), height());
  }

  public MapPoint centre() {
    return new MapPoint((minX + maxX) / 2, (minY + maxY) / 2);
  }

  public boolean contains(double x, double y) {
    return x >= minX && x <= maxX && y >= minY && y <= maxY;
  }

  /** Wider by a margin on every side. */
  public Bounds grow(double margin) {
    return new Bounds(minX - margin, minY - margin, maxX + margin, maxY + margin);
  }

  /** The part shared with a rectangle that overlaps this one. */
  public Bounds within(Bounds other) {
    return new Bounds(
        Math.max(minX, other.minX),
        Math.max(minY, other.minY),
        Math.min(maxX, other.maxX),
        Math.min(maxY, other.maxY));
  }
}
