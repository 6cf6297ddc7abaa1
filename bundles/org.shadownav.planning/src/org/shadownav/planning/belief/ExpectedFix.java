package org.shadownav.planning.belief;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.shadownav.api.Crater;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.simulation.ObservationModel;
import org.shadownav.simulation.sensing.ExpectedObservation;

/** Adds up the views of one crater from some places, into the fix that they would give. */
public final class ExpectedFix {
  /** Assumed: metres by which a fitted arc is in error, across the rim. */
  private static final double ARC_ERROR = 0.35;

  /** A less likely fix is left out, to save time. */
  private static final double LEAST_CHANCE = 0.03;

  private final Crater crater;
  private final ObservationModel.ObservationTable table;
  private double best;
  private double sum;

  /** The weighted outer product of the arcs' normals, whose trace is {@link #sum}. */
  private double xx;

  private double xy;

  public ExpectedFix(Crater crater, ObservationModel.ObservationTable table) {
    this.crater = crater;
    this.table = table;
  }

  /**
   * Adds a view from outside the rim.
   *
   * @param x metres from the rover to the centre, along the map's axes
   * @param cosine of the angle from the cameras' heading to the centre
   * @param metres the driving that would give as many pictures
   */
  public void add(double x, double y, double cosine, double metres) {
    double distance = Math.sqrt(x * x + y * y);
    ExpectedObservation expected = table.from(distance - crater.diameter() / 2, cosine);
    // An arc constrains the position across the rim; along it, only through its curvature.
    double curvatureShare = Math.min(0.5, Math.pow(expected.arc() / crater.diameter(), 2) / 3);
    double weight = expected.chance() * metres;
    double share = weight * (1 - 2 * curvatureShare) / (distance * distance);
    best = Math.max(best, expected.chance());
    sum += weight;
    xx += share * x * x + weight * curvatureShare;
    xy += share * x * y;
  }

  /** With its covariance, for a map error in metres. Empty if it is too unlikely to count. */
  public Optional<PathSegment.Fix> fix(ObservationModel observations, DoubleSupplier mapError) {
    double chance =
        sum == 0 ? 0 : observations.chanceOfExisting(crater) * observations.chanceOfFix(best, sum);
    if (chance <= LEAST_CHANCE) {
      return Optional.empty();
    }
    double across = xx / sum;
    double both = xy / sum;
    double scale = ARC_ERROR * ARC_ERROR / (across * (1 - across) - both * both + 1e-5);
    double misplaced =
        Math.pow(DemCraterSearch.misplacement(crater.diameter(), mapError.getAsDouble()), 2);
    return Optional.of(
        new PathSegment.Fix(
            crater,
            chance,
            scale * (1 - across) + misplaced,
            -scale * both,
            scale * across + misplaced));
  }
}
