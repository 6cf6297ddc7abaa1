package org.shadownav.planning.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;
import org.shadownav.api.MapPoint;
import org.shadownav.landmarks.Obstacle;

/**
 * The crater walls that a route must keep out of. They are kept as circles, because a cell of the
 * DEM may be wider than the distance from which a rover can see a rim.
 */
public final class WallIndex {
  /** Metres by which a circle stays short of a place that a route has to visit. */
  private static final double SHORT_OF = 0.01;

  private final List<Obstacle> circles;
  private final STRtree tree = new STRtree();

  /**
   * Widens each wall by a standoff in metres, but never so far that it covers one of some places.
   */
  public WallIndex(
      List<Obstacle> walls, ToDoubleFunction<Obstacle> standoff, List<MapPoint> places) {
    circles =
        walls.stream()
            .map(
                wall ->
                    wall.withRadius(
                        wall.radius()
                            + places.stream()
                                .mapToDouble(wall::clearance)
                                .filter(metres -> metres > 0)
                                .map(metres -> Math.max(metres / 2, metres - SHORT_OF))
                                .reduce(standoff.applyAsDouble(wall), Math::min)))
            .toList();
    circles.forEach(
        circle -> tree.insert(envelope(circle.centre(), circle.centre(), circle.radius()), circle));
    tree.build();
  }

  private static Envelope envelope(MapPoint from, MapPoint to, double margin) {
    Envelope envelope = new Envelope(from.x(), to.x(), from.y(), to.y());
    envelope.expandBy(margin);
    return envelope;
  }

  public List<Obstacle> circles() {
    return circles;
  }

  /** The circles that a straight line comes within some metres of. */
  public List<Obstacle> near(MapPoint from, MapPoint to, double metres) {
    List<Obstacle> found = new ArrayList<>(0);
    tree.query(
        envelope(from, to, metres),
        item -> {
          if (item instanceof Obstacle circle && circle.clearance(from, to) < metres) {
            found.add(circle);
          }
        });
    return found;
  }

  public boolean isClear(MapPoint from, MapPoint to) {
    return near(from, to, 0).isEmpty();
  }

  public boolean isClear(List<MapPoint> line) {
    return IntStream.range(1, line.size()).allMatch(i -> isClear(line.get(i - 1), line.get(i)));
  }
}
