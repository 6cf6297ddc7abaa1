package org.shadownav.simulation.drive;

import java.util.List;
import org.shadownav.api.Estimate;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.localization.Status;
import org.shadownav.localization.integrity.Health;
import org.shadownav.world.Landmark;

/**
 * One frame of a simulated drive, with the truth that it is scored against.
 *
 * @param along metres of the course that the rover believes it has done
 * @param seen the craters that gave the frame's edges
 * @param scale metres on the map plane for each metre of ground, here
 */
public record DriveStep(
    double along,
    MapPoint truth,
    double trueHeading,
    Frame frame,
    Estimate estimate,
    Health health,
    MapPoint deadReckoning,
    List<Landmark> seen,
    double scale) {
  /** Metres of ground between the estimate and the truth. */
  public double error() {
    return estimate.error(truth) / scale;
  }

  /** The longest radius of the filter's 95% ellipse, in metres of ground. */
  public double bound() {
    return estimate.bound() / scale;
  }

  /** Whether the filter's 95% ellipse holds the truth. */
  public boolean isCovered() {
    return estimate.covers(truth);
  }

  /** What the filter says of itself. */
  public Status status() {
    if (health.alarm()) {
      return Status.LOST;
    }
    return Status.isAmbiguous(estimate) ? Status.AMBIGUOUS : Status.TRACKING;
  }

  /** Whether the error is over a limit, and the filter does not say that it is lost. */
  public boolean isLostUnawares(double limit) {
    return error() > limit && !health.alarm();
  }

  /** Metres of ground between dead reckoning and the truth. */
  public double deadReckoningError() {
    return deadReckoning.distanceTo(truth) / scale;
  }
}
