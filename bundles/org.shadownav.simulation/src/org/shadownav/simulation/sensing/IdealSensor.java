package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Settings;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.world.Landmark;
import org.shadownav.world.SurfaceFeature;
import org.shadownav.world.World;

/** Sees the exact edges of mapped craters, wherever geometry allows, and nothing else. */
public final class IdealSensor implements Sensor {
  /** Metres between the points of a rim. */
  static final double SPACING = 0.4;

  private final World world;
  private final Optics optics;

  public IdealSensor(World world, Settings rig) {
    this.world = world;
    optics = new Optics(rig);
  }

  @Override
  public Observation look(MapPoint position, double heading) {
    List<Offset> edges = new ArrayList<>();
    List<Landmark> seen = new ArrayList<>();
    List<Landmark> around = world.landmarksNear(position, optics.far());
    List<SurfaceFeature.Pit> shapes =
        around.stream().flatMap(landmark -> landmark.shape().stream()).toList();
    for (Landmark landmark : around) {
      SurfaceFeature.Pit pit = landmark.shape().orElseThrow();
      if (landmark.mapped().isPresent()
          && edges.addAll(
              optics.rim(
                  pit,
                  position,
                  heading,
                  world::height,
                  point ->
                      shapes.stream().noneMatch(other -> pit.isErasedAt(point, other))
                          && world.isInSight(optics.cameraHeight(), position, point)))) {
        seen.add(landmark);
      }
    }
    return new Observation(edges, List.of(), seen);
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
        SurfaceFeature.Pit pit,
        MapPoint position,
        double heading,
        DoubleBinaryOperator ground,
        Predicate<MapPoint> visible) {
      List<Offset> edges = new ArrayList<>();
      if (pit.centre().distanceTo(position) <= pit.diameter() / 2) {
        return edges;
      }
      RimGeometry rim = new RimGeometry(pit, position, cameraHeight, ground);
      Viewpoint from = new Viewpoint(position, heading);
      double step = 2 * SPACING / pit.diameter();
      int last = rim.occlusion(0) > 1 ? (int) (rim.halfAngleWithin(far) / step) : -1;
      for (int i = -last; i <= last; i++) {
        MapPoint point = rim.edge(rim.at(i * step));
        Offset edge = from.offsetOf(point);
        double range = edge.length();
        if (range >= near
            && range <= far
            && edge.forward() >= range * cosHalfView
            && rim.occlusion(i * step) > 1
            && visible.test(point)) {
          edges.add(edge);
        }
      }
      return edges;
    }
  }
}
