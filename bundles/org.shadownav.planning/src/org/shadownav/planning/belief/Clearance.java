package org.shadownav.planning.belief;

/**
 * The cost of passing close to a hazard, for a rover whose position is uncertain. Every figure here
 * is an assumption.
 */
public final class Clearance {
  /** Metres beyond which a hazard does not matter. */
  public static final double FAR = 45;

  /** The extra cost of a metre right beside closed ground, which the rover would drive on to. */
  private static final double GROUND_COST = 12;

  /** The same beside a crater's wall, which the rover would usually see and steer round. */
  private static final double WALL_COST = 5;

  /** Metres by which steering round rocks takes a rover off its line (σ). */
  private static final double SWERVE = 1;

  /**
   * Metres by which a wall may lie beyond its mapped outline, and the cost of a metre right there.
   */
  private static final double BRINK = 3.5;

  private static final double BRINK_COST = 150;

  private Clearance() {}

  /**
   * For metres to closed ground, the position's variance on an axis, and that of the DEM's offset.
   */
  public static double ofGround(double metres, double variance, double demVariance) {
    return GROUND_COST * nearness(metres, variance + demVariance);
  }

  /** A known crater is on the same map as the route, so the DEM's offset plays no part. */
  public static double ofWall(double metres, double variance) {
    return WALL_COST * nearness(metres, variance) + BRINK_COST * Math.max(0, 1 - metres / BRINK);
  }

  /** Close to a Gaussian of the distance, but quicker, and 0 from three standard deviations on. */
  private static double nearness(double metres, double variance) {
    double share =
        metres <= 0
            ? 1
            : Math.max(
                0, 1 - metres * metres / Math.min(FAR * FAR, 9 * (variance + SWERVE * SWERVE)));
    return share * share * share * share;
  }
}
