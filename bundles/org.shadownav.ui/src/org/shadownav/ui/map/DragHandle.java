package org.shadownav.ui.map;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.route.Route;

/**
 * Something of a route that can be dragged.
 *
 * @param index of its waypoint, or of the one that dragging it inserts
 */
public record DragHandle(int index, boolean inserts, Point2D pixel) {
  /** A leg that is fewer pixels long has no room for a handle in its middle. */
  private static final double SHORTEST_LEG = 40;

  /**
   * Pixels. A plain waypoint that is nearer to the last handle gets none, until the map is zoomed
   * in.
   */
  private static final double CLOSEST = 24;

  /**
   * Those of a route's waypoints that have room, and if they are wanted, the middles of the legs at
   * the selected waypoint.
   */
  public static List<DragHandle> of(
      Route route,
      Projection projection,
      Function<MapPoint, Optional<Point2D>> toScreen,
      int selected,
      boolean middles) {
    List<MapPoint> points = route.waypoints().stream().map(projection::toMap).toList();
    List<DragHandle> handles = new ArrayList<>();
    Optional<Point2D> last = Optional.empty();
    for (int i = 0; i < points.size(); i++) {
      int index = i;
      Optional<Point2D> corner = toScreen.apply(points.get(i));
      boolean crowded =
          last.flatMap(before -> corner.filter(pixel -> pixel.distance(before) < CLOSEST))
              .isPresent();
      if (corner.isPresent()
          && (!crowded
              || i == selected
              || i == points.size() - 1
              || route.stationAt(i).isPresent()
              || route.stopAt(i).isPresent())) {
        handles.add(new DragHandle(i, false, corner.get()));
        last = corner;
      }
      if (middles && i > 0 && (selected == i || selected == i - 1)) {
        toScreen
            .apply(Bounds.around(points.subList(i - 1, i + 1)).centre())
            .filter(
                middle ->
                    corner.filter(pixel -> pixel.distance(middle) < SHORTEST_LEG / 2).isEmpty())
            .ifPresent(middle -> handles.add(new DragHandle(index, true, middle)));
      }
    }
    return handles;
  }
}
