package org.shadownav.planning.belief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.Obstacle;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.planning.grid.Polylines;
import org.shadownav.planning.grid.TraversabilityGrid;
import org.shadownav.simulation.ObservationModel;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.aids.AidInformation;
import org.shadownav.terrain.Relief;

/** Works out what the rover would see and risk along a line, or at a stop for a fix. */
public final class ObservationPredictor {
  /** Metres. */
  private static final double LONGEST_SEGMENT = 60;

  private static final double STEP = 3;
  private static final double CRATER_MARGIN = 2;
  private static final float[] NONE = {};

  private final Scenario scenario;
  private final TraversabilityGrid traversability;
  private final ObservationModel observations;
  private final AidInformation information;
  private final CraterCatalogue landmarks;
  private final float[] clearances;
  private final Map<Crater, ObservationModel.ObservationTable> views = new IdentityHashMap<>();

  /** What slip adds, by whole degrees of pitch and of roll. */
  private final Map<Integer, Double> slips = new HashMap<>();

  public ObservationPredictor(
      Scenario scenario,
      TraversabilityGrid traversability,
      ObservationModel observations,
      List<Crater> landmarks) {
    this.scenario = scenario;
    this.traversability = traversability;
    this.observations = observations;
    this.landmarks = new CraterCatalogue(landmarks);
    information = new AidInformation(scenario.aided(), Bounds.of(traversability.grid));
    clearances = traversability.clearances();
  }

  /** The mapped craters whose rims are within sight of a point outside them. */
  private List<Crater> cratersNear(MapPoint point) {
    return landmarks.near(point, observations.reach()).stream()
        .filter(crater -> crater.centre().distanceTo(point) > crater.diameter() / 2)
        .toList();
  }

  public List<PathSegment> segments(MapPoint from, MapPoint to) {
    List<MapPoint> points = Polylines.split(List.of(from, to), LONGEST_SEGMENT);
    List<PathSegment> segments = new ArrayList<>(points.size() - 1);
    for (int i = 1; i < points.size(); i++) {
      if (!points.get(i - 1).equals(points.get(i))) {
        segments.add(segment(points.get(i - 1), points.get(i)));
      }
    }
    return segments;
  }

  /** A panorama, which has each crater around in the middle of a picture. */
  public PathSegment panorama(MapPoint at) {
    List<PathSegment.Fix> fixes = new ArrayList<>();
    cratersNear(at).forEach(crater -> aimedFix(crater, at).ifPresent(fixes::add));
    return new PathSegment(at, new MapPoint(0, 1), 0, 0, NONE, NONE, 0, 0, 0, fixes);
  }

  private Optional<PathSegment.Fix> aimedFix(Crater crater, MapPoint at) {
    ExpectedFix fix = expecting(crater);
    double spacing = scenario.rover().get(RoverSettings.FRAME_SPACING);
    fix.add(crater.centre().x() - at.x(), crater.centre().y() - at.y(), 1, spacing);
    return fixOn(crater, fix);
  }

  private ExpectedFix expecting(Crater crater) {
    return new ExpectedFix(crater, views.computeIfAbsent(crater, observations::of));
  }

  private Optional<PathSegment.Fix> fixOn(Crater crater, ExpectedFix fix) {
    return fix.fix(observations, () -> scenario.mapQuality().placeError(crater.centre()));
  }

  private PathSegment segment(MapPoint from, MapPoint to) {
    double length = from.distanceTo(to);
    MapPoint middle = Polylines.between(from, to, 0.5);
    int cell = traversability.cellAt(middle);
    List<Obstacle> steep = traversability.walls.near(from, to, Clearance.FAR / 2);
    int steps = 1 + (int) (length / STEP);
    float[] ground = clearances[cell] > Clearance.FAR + length / 2 ? NONE : new float[steps];
    float[] walls = steep.isEmpty() ? NONE : new float[steps];
    for (int i = 0; i < ground.length; i++) {
      ground[i] = clearances[traversability.cellAt(Polylines.between(from, to, (i + 0.5) / steps))];
    }
    for (int i = 0; i < walls.length; i++) {
      MapPoint at = Polylines.between(from, to, (i + 0.5) / steps);
      walls[i] = Float.MAX_VALUE;
      for (Obstacle wall : steep) {
        walls[i] = Math.min(walls[i], (float) wall.clearance(at));
      }
    }
    List<PathSegment.Fix> fixes = new ArrayList<>(0);
    double inside = 0;
    for (Crater crater : landmarks.near(middle, length / 2 + observations.reach())) {
      inside += observe(crater, from, to, fixes);
    }
    double slope =
        traversability.open[cell] ? Math.toDegrees(Math.atan(traversability.gradients[cell])) : 90;
    double expected = observations.statisticalRate(middle, slope) * length;
    return new PathSegment(
        middle,
        new MapPoint((to.x() - from.x()) / length, (to.y() - from.y()) / length),
        length,
        inside,
        ground,
        walls,
        slip(from, to, middle),
        -Math.expm1(-expected),
        information.at(middle) * length,
        fixes);
  }

  private double slip(MapPoint from, MapPoint to, MapPoint middle) {
    Relief relief = scenario.terrain().relief(middle);
    double length = from.distanceTo(to);
    double aheadX = (to.x() - from.x()) / length;
    double aheadY = (to.y() - from.y()) / length;
    int pitch = degrees(relief.riseX() * aheadX + relief.riseY() * aheadY);
    int roll = Math.abs(degrees(relief.riseY() * aheadX - relief.riseX() * aheadY));
    return slips.computeIfAbsent(
        100 * pitch + roll, key -> scenario.believedErrors().rover().slipVariance(pitch, roll));
  }

  private static int degrees(double gradient) {
    return (int) Math.round(Math.toDegrees(Math.atan(gradient)));
  }

  /** Adds the fix that a crater offers, if any, and gives the metres driven across its bowl. */
  private double observe(Crater crater, MapPoint from, MapPoint to, List<PathSegment.Fix> fixes) {
    ExpectedFix fix = expecting(crater);
    double length = from.distanceTo(to);
    int steps = 1 + (int) (length / STEP);
    double aheadX = (to.x() - from.x()) / length;
    double aheadY = (to.y() - from.y()) / length;
    double radius = crater.diameter() / 2;
    double inside = 0;
    for (int i = 0; i < steps; i++) {
      double along = (i + 0.5) * length / steps;
      double x = crater.centre().x() - from.x() - along * aheadX;
      double y = crater.centre().y() - from.y() - along * aheadY;
      double distance = Math.sqrt(x * x + y * y);
      inside += distance < radius + CRATER_MARGIN ? length / steps : 0;
      if (distance > radius) {
        fix.add(x, y, (x * aheadX + y * aheadY) / distance, length / steps);
      }
    }
    fixOn(crater, fix).ifPresent(fixes::add);
    // The slope limit guards the walls of craters that the DEM shows.
    return crater.diameter() < 10 * traversability.cell() ? inside : 0;
  }
}
