package org.shadownav.api;

/**
 * A site's DEM, as a filter is given it. Its values are heights in metres.
 *
 * @since 1.3
 */
public interface HeightMap extends MapRaster {
  /**
   * How far it may lie from the craters and the pictures, in whose frame positions are then wanted.
   *
   * @return the standard deviation of that offset on each axis, in metres; 0 if the DEM is the only
   *     map in use
   */
  double offset();

  /** {@return whether it is fine enough for relief to be matched with it, in place of pictures} */
  boolean resolvesRelief();
}
