package org.shadownav.api;

/**
 * What the rover knows before it moves. These are nominal figures, never the truth of a run.
 *
 * @param position where it believes that it starts
 * @param sigma the standard deviation of {@code position} on each axis, in metres; it may be 0
 * @param odometryDrift the error to expect, as a share of the distance driven
 * @param mapError the standard deviation of a mapped crater's place against its neighbours, in
 *     metres on each axis
 * @since 1.2
 */
public record Prior(MapPoint position, double sigma, double odometryDrift, double mapError) {

  /** Metres, for a drive log that does not state its map's error. */
  public static final double USUAL_MAP_ERROR = 0.5;

  /**
   * One with the usual map error.
   *
   * @param position where the rover believes that it starts
   * @param sigma the standard deviation of {@code position} on each axis, in metres
   * @param odometryDrift the error to expect, as a share of the distance driven
   */
  public Prior(MapPoint position, double sigma, double odometryDrift) {
    this(position, sigma, odometryDrift, USUAL_MAP_ERROR);
  }
}
