package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.localization.Offset;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.terrain.Terrain;
import org.shadownav.world.Landmark;
import org.shadownav.world.World;

/** Sees the exact near rims of mapped craters, wherever geometry allows, and nothing else. */
public final class IdealSensor implements Sensor {
  /** Metres between the points of a rim. */
  static final double SPACING = 0.4;

  /** A bowl shaped as a parabola is this many times depth over diameter steep at its rim. */
  private static final double WALL_SLOPE = 4;

  private final World world;
  private final Terrain terrain;
  private final Optics optics;

  public IdealSensor(World world, Terrain terrain, Settings rig) {
    this.world = world;
    this.terrain = terrain;
    optics = new Optics(rig);
  }

  @Override
  public Observation look(MapPoint position, double heading) {
    List<Offset> edges = new ArrayList<>();
    List<Landmark> seen = new ArrayList<>();
    for (Landmark landmark : world.landmarksNear(position, optics.far())) {
      if (landmark.mapped().isPresent()
          && edges.addAll(
              optics.rim(
                  landmark.truth(),
                  landmark.depthRatio(),
                  position,
                  heading,
                  point -> terrain.isInSight(optics.cameraHeight(), position, point)))) {
        seen.add(landmark);
      }
    }
    return new Observation(edges, seen);
  }

  /** What a rig can see of a rim. */
  record Optics(double cameraHeight, double near, double far, double cosHalfView) {
    Optics(Settings rig) {
      this(
          rig.get(RigSettings.HEIGHT),
          rig.get(RigSettings.NEAR),
          rig.get(RigSettings.FAR),
          Math.cos(Math.toRadians(rig.get(RigSettings.FIELD_OF_VIEW) / 2)));
    }

    /** Tries the points of the arc that faces the rover and lies within range. */
    List<Offset> rim(
        Crater crater,
        double depthRatio,
        MapPoint position,
        double heading,
        Predicate<MapPoint> inSight) {
      MapPoint centre = crater.centre();
      double radius = crater.diameter() / 2;
      double distance = centre.distanceTo(position);
      List<Offset> edges = new ArrayList<>();
      if (distance <= radius) {
        return edges;
      }
      double facing = Math.atan2(position.y() - centre.y(), position.x() - centre.x());
      double inRange =
          (distance * distance + radius * radius - far * far) / (2 * distance * radius);
      double half = Math.acos(Math.min(1, Math.max(radius / distance, inRange)));
      double step = SPACING / radius;
      for (double i = Math.ceil((facing - half) / step); i * step <= facing + half; i++) {
        double outX = Math.cos(i * step);
        double outY = Math.sin(i * step);
        MapPoint point = centre.plus(radius * outX, radius * outY);
        double dx = point.x() - position.x();
        double dy = point.y() - position.y();
        Offset edge = Offset.of(dx, dy, heading);
        double range = edge.length();
        // The wall's fall along the line of sight, which is less where the line meets it aslant.
        double wall = -WALL_SLOPE * depthRatio * (dx * outX + dy * outY) / range;
        if (range >= near
            && edge.forward() >= range * cosHalfView
            && wall > cameraHeight / range
            && inSight.test(point)) {
          edges.add(edge);
        }
      }
      return edges;
    }
  }
}
