package org.shadownav.planning.grid;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;

/**
 * Lines through points of a map plane. The searches call these in their inner loops, so they work
 * on our own points, with no conversion to JTS's.
 */
public final class Polylines {
  /** The most points in a row that one shortcut replaces. */
  private static final int MOST_DROPPED = 100;

  private Polylines() {}

  public static MapPoint between(MapPoint from, MapPoint to, double share) {
    return from.plus(share * (to.x() - from.x()), share * (to.y() - from.y()));
  }

  public static double length(List<MapPoint> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> line.get(i - 1).distanceTo(line.get(i)))
        .sum();
  }

  /** Judges a straight line in place of points that lie up to so many metres aside from it. */
  public interface Shortcut {
    /** Whether it may be taken. */
    boolean isAllowed(MapPoint from, MapPoint to, double aside);
  }

  /** The same line, with each point joined to the furthest that a shortcut may lead to. */
  public static List<MapPoint> thinned(List<MapPoint> line, Shortcut shortcut) {
    List<MapPoint> kept = new ArrayList<>(line.subList(0, 1));
    int from = 0;
    while (from < line.size() - 1) {
      int to = Math.min(line.size() - 1, from + MOST_DROPPED);
      while (to > from + 1
          && !shortcut.isAllowed(line.get(from), line.get(to), aside(line.subList(from, to + 1)))) {
        to--;
      }
      kept.add(line.get(to));
      from = to;
    }
    return kept;
  }

  private static double aside(List<MapPoint> line) {
    MapPoint from = line.get(0);
    MapPoint to = line.get(line.size() - 1);
    return line.stream()
        .mapToDouble(
            point -> Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), point.x(), point.y()))
        .max()
        .orElseThrow();
  }

  /** The same line, with no leg longer than some metres. */
  public static List<MapPoint> split(List<MapPoint> line, double longest) {
    List<MapPoint> points = new ArrayList<>(line.subList(0, 1));
    for (int i = 1; i < line.size(); i++) {
      int parts = (int) Math.ceil(line.get(i - 1).distanceTo(line.get(i)) / longest);
      for (int part = 1; part < parts; part++) {
        points.add(between(line.get(i - 1), line.get(i), (double) part / parts));
      }
      points.add(line.get(i));
    }
    return points;
  }
}
