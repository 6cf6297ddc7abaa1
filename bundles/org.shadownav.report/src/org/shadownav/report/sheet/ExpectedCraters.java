package org.shadownav.report.sheet;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.perception.PerceptionSettings;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.operations.FixPlaces;

/**
 * Finds the real craters of the orbital map whose near rim comes into the cameras' range and field
 * of view. Statistical craters differ in each run, so operators cannot look for them.
 */
final class ExpectedCraters {
  /** Metres between the places from which the cameras look. */
  private static final double STEP = 2;

  private static final int STEPS_BETWEEN_LOOKUPS = 15;
  private static final int RAYS = 9;

  private final Scenario scenario;
  private final double range;
  private final double halfView;

  ExpectedCraters(Scenario scenario) {
    this.scenario = scenario;
    range =
        scenario
            .pipeline()
            .map(pipeline -> pipeline.perception().settings().get(PerceptionSettings.FARTHEST))
            .orElse(scenario.rig().get(RigSettings.FAR));
    halfView = scenario.rig().get(RigSettings.FIELD_OF_VIEW) / 2;
  }

  /** In the order that they appear, on a straight part of a course with a heading on the map. */
  List<Leg.Sighting> along(Course course, double from, double to, double heading) {
    Map<Crater, Leg.Sighting> seen = new LinkedHashMap<>();
    List<Crater> near = List.of();
    for (int i = 0; from + i * STEP <= to; i++) {
      MapPoint rover = course.pointAt(from + i * STEP);
      if (i % STEPS_BETWEEN_LOOKUPS == 0) {
        near =
            FixPlaces.mappedNear(
                scenario,
                rover,
                range
                    + rover.distanceTo(
                        course.pointAt(Math.min(to, from + (i + STEPS_BETWEEN_LOOKUPS) * STEP))));
      }
      for (Crater crater : near) {
        if (!seen.containsKey(crater) && isInView(crater, rover, heading)) {
          Offset centre =
              Offset.of(crater.centre().x() - rover.x(), crater.centre().y() - rover.y(), heading);
          seen.put(
              crater,
              new Leg.Sighting(
                  crater.diameter(),
                  scenario.terrain().projection().toPlace(crater.centre()),
                  i * STEP,
                  Math.toDegrees(Math.atan2(-centre.left(), centre.forward()))));
        }
      }
    }
    return List.copyOf(seen.values());
  }

  /**
   * Whether one of some rays across the picture meets the rim from outside, in range and in sight.
   */
  private boolean isInView(Crater crater, MapPoint rover, double heading) {
    double radius = crater.diameter() / 2;
    for (int i = 0; i < RAYS; i++) {
      double direction = heading + halfView * (2.0 * i / (RAYS - 1) - 1);
      Offset centre =
          Offset.of(crater.centre().x() - rover.x(), crater.centre().y() - rover.y(), direction);
      // NaN where the ray misses.
      double hit = centre.forward() - Math.sqrt(radius * radius - centre.left() * centre.left());
      if (hit > 0
          && hit <= range
          && scenario
              .terrain()
              .isInSight(
                  scenario.rig().get(RigSettings.HEIGHT),
                  rover,
                  new Offset(hit, 0).from(rover, direction))) {
        return true;
      }
    }
    return false;
  }
}
