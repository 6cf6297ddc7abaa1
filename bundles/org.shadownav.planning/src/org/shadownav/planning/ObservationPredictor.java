package org.shadownav.planning;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.simulation.sensing.ObservationModel;

/** Works out what the rover would see along a line. */
final class ObservationPredictor {
  /** Metres. */
  private static final double LONGEST_SEGMENT = 60;

  private static final double STEP = 3;
  private static final double CRATER_MARGIN = 2;

  /** Clearances of more metres than this do not matter. */
  static final double FAR = 30;

  /** Metres by which a fitted arc is in error, across the rim. */
  private static final double ARC_ERROR = 0.35;

  private static final double LEAST_CHANCE = 0.03;

  private final TraversabilityGrid traversability;
  private final ObservationModel observations;
  private final CraterCatalogue landmarks;
  private final float[] clearances;

  private final double mapError;
  private final Map<Crater, ObservationModel.ObservationTable> views = new IdentityHashMap<>();

  ObservationPredictor(
      TraversabilityGrid traversability,
      ObservationModel observations,
      List<Crater> landmarks,
      double mapError) {
    this.traversability = traversability;
    this.observations = observations;
    this.landmarks = new CraterCatalogue(landmarks);
    this.mapError = mapError;
    clearances = traversability.clearances();
  }

  List<PathSegment> segments(MapPoint from, MapPoint to) {
    List<MapPoint> points = Polylines.split(List.of(from, to), LONGEST_SEGMENT);
    List<PathSegment> segments = new ArrayList<>(points.size() - 1);
    for (int i = 1; i < points.size(); i++) {
      if (!points.get(i - 1).equals(points.get(i))) {
        segments.add(segment(points.get(i - 1), points.get(i)));
      }
    }
    return segments;
  }

  private PathSegment segment(MapPoint from, MapPoint to) {
    double length = from.distanceTo(to);
    MapPoint middle = Polylines.between(from, to, 0.5);
    int cell = traversability.cellAt(middle);
    float[] clearance =
        new float[clearances[cell] > FAR + length / 2 ? 0 : 1 + (int) (length / STEP)];
    for (int i = 0; i < clearance.length; i++) {
      clearance[i] =
          clearances[
              traversability.cellAt(Polylines.between(from, to, (i + 0.5) / clearance.length))];
    }
    List<PathSegment.Fix> fixes = new ArrayList<>(0);
    double inside = 0;
    for (Crater crater : landmarks.near(middle, length / 2 + observations.reach())) {
      inside += observe(crater, from, to, fixes);
    }
    double slope =
        traversability.open[cell] ? Math.toDegrees(Math.atan(traversability.gradients[cell])) : 90;
    double expected = observations.statisticalRate(middle, slope) * length;
    return new PathSegment(length, inside, clearance, -Math.expm1(-expected), fixes);
  }

  /** Adds the fix that a crater offers, if any, and gives the metres driven across its bowl. */
  private double observe(Crater crater, MapPoint from, MapPoint to, List<PathSegment.Fix> fixes) {
    ObservationModel.ObservationTable table = views.computeIfAbsent(crater, observations::of);
    double length = from.distanceTo(to);
    int steps = 1 + (int) (length / STEP);
    double aheadX = (to.x() - from.x()) / length;
    double aheadY = (to.y() - from.y()) / length;
    double radius = crater.diameter() / 2;
    double inside = 0;
    double best = 0;
    double sum = 0;
    double xx = 0;
    double xy = 0;
    for (int i = 0; i < steps; i++) {
      double along = (i + 0.5) * length / steps;
      double x = crater.centre().x() - from.x() - along * aheadX;
      double y = crater.centre().y() - from.y() - along * aheadY;
      double distance = Math.sqrt(x * x + y * y);
      inside += distance < radius + CRATER_MARGIN ? length / steps : 0;
      if (distance > radius) {
        ObservationModel.ExpectedObservation expected =
            table.from(distance - radius, (x * aheadX + y * aheadY) / distance);
        // An arc constrains the position across the rim; along it, only through its curvature.
        double curvatureShare = Math.min(0.5, Math.pow(expected.arc() / crater.diameter(), 2) / 3);
        double weight = expected.chance() * length / steps;
        double share = weight * (1 - 2 * curvatureShare) / (distance * distance);
        best = Math.max(best, expected.chance());
        sum += weight;
        xx += share * x * x + weight * curvatureShare;
        xy += share * x * y;
      }
    }
    double chance = observations.chanceOfExisting(crater) * observations.chanceOfFix(best, sum);
    if (chance > LEAST_CHANCE) {
      fixes.add(fix(crater, chance, xx / sum, xy / sum));
    }
    // The slope limit guards the walls of craters that the DEM shows.
    return crater.diameter() < 10 * traversability.cell() ? inside : 0;
  }

  /**
   * The fix with its covariance, from the mean outer product of the arc's normals, whose trace is
   * 1.
   */
  private PathSegment.Fix fix(Crater crater, double chance, double xx, double xy) {
    double scale = ARC_ERROR * ARC_ERROR / (xx * (1 - xx) - xy * xy + 1e-5);
    double misplaced = Math.pow(DemCraterSearch.misplacement(crater.diameter(), mapError), 2);
    return new PathSegment.Fix(
        crater, chance, scale * (1 - xx) + misplaced, -scale * xy, scale * xx + misplaced);
  }
}
