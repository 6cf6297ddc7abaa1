package org.shadownav.planning.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;

/**
 * Lines through points of a map plane. The searches call these in their inner loops, so they work
 * on our own points, with no conversion to JTS's.
 */
public final class Polylines {
  private Polylines() {}

  public static MapPoint between(MapPoint from, MapPoint to, double share) {
    return from.plus(share * (to.x() - from.x()), share * (to.y() - from.y()));
  }

  public static double length(List<MapPoint> line) {
    return IntStream.range(1, line.size())
        .mapToDouble(i -> line.get(i - 1).distanceTo(line.get(i)))
        .sum();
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
