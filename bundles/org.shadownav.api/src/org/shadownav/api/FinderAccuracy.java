package org.shadownav.api;

/**
 * How well a {@link CraterFinder} does on clear pictures, at a confidence of 0.5.
 *
 * @param smallest pixels across the smallest crater that it finds more often than not
 * @param completeness the share that it finds of craters of twice that size and more
 * @param placeError the standard deviation of a centre on each axis, as a share of the diameter
 * @param diameterError the standard deviation of a diameter, as a share of it
 * @since 1.2
 */
public record FinderAccuracy(
    double smallest, double completeness, double placeError, double diameterError) {
  /**
   * Rejects figures that are not possible.
   *
   * @param smallest pixels across the smallest crater that it finds more often than not
   * @param completeness the share that it finds of craters of twice that size and more
   * @param placeError the standard deviation of a centre on each axis, as a share of the diameter
   * @param diameterError the standard deviation of a diameter, as a share of it
   */
  public FinderAccuracy {
    Require.between(smallest, 1, 48, "smallest");
    Require.between(completeness, 0, 1, "completeness");
    Require.between(placeError, 0, 1, "placeError");
    Require.between(diameterError, 0, 1, "diameterError");
  }
}
