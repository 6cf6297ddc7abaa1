package org.shadownav.terrain;

/**
 * What the wheels' turning does not account for.
 *
 * @param along the share of the wheels' travel that is lost; negative in a skid
 * @param left metres that the rover slides to its left for each metre forward
 */
public record Slip(double along, double left) {
  /**
   * Degrees uphill, and the slip beyond that on the level, as reported for VIPER's test rover in
   * simulant.
   */
  private static final double[] SLOPES = {0, 5, 10, 15, 20};

  private static final double[] SLIPS = {0, 0.02, 0.085, 0.365, 0.72};

  /**
   * Skid downhill and slip across a slope, as shares of the slip uphill. Both are our assumptions.
   */
  private static final double DOWNHILL = 0.4;

  private static final double ACROSS = 0.4;

  /** A rover that slips more than this would not be driven on. */
  private static final double MOST_SLIP = 0.85;

  /** On the test rover's soil times a factor, for degrees nose up and left side up. */
  public static Slip on(double pitch, double roll, double factor) {
    return new Slip(
        Math.min(MOST_SLIP, factor * (pitch >= 0 ? uphill(pitch) : -DOWNHILL * uphill(-pitch))),
        -Math.signum(roll) * ACROSS * Math.min(MOST_SLIP, factor * uphill(Math.abs(roll))));
  }

  /** With a further share of the travel lost. */
  public Slip plus(double lost) {
    return new Slip(Math.min(MOST_SLIP, along + lost), left);
  }

  private static double uphill(double degrees) {
    int below = (int) Math.min(SLOPES.length - 2, degrees / SLOPES[1]);
    return Math.min(
        MOST_SLIP,
        SLIPS[below] + (SLIPS[below + 1] - SLIPS[below]) * (degrees - SLOPES[below]) / SLOPES[1]);
  }
}
