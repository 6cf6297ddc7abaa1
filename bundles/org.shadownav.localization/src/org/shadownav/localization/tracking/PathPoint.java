package org.shadownav.localization.tracking;

/**
 * A place on the path of dead reckoning, with sums over the drive so far. The difference of two
 * describes the leg between them.
 *
 * @param driven metres of odometry
 * @param forwardX with {@code forwardY}, the unit vector of the measured heading
 * @param variance m² on each axis, from the steps that the rover reported as poor
 * @param alongX with {@code alongY}, the sum of the steps, each times the slip that its pitch
 *     causes
 * @param acrossX with {@code acrossY}, the same for the side slip that its roll causes
 * @param tilted the sum of the steps' lengths, each times the size of both slips
 */
public record PathPoint(
    double driven,
    double x,
    double y,
    double forwardX,
    double forwardY,
    double variance,
    double alongX,
    double alongY,
    double acrossX,
    double acrossY,
    double tilted) {

  /** The leg from an earlier point to this one. It has this one's heading. */
  public PathPoint minus(PathPoint start) {
    return new PathPoint(
        driven - start.driven,
        x - start.x,
        y - start.y,
        forwardX,
        forwardY,
        variance - start.variance,
        alongX - start.alongX,
        alongY - start.alongY,
        acrossX - start.acrossX,
        acrossY - start.acrossY,
        tilted - start.tilted);
  }
}
