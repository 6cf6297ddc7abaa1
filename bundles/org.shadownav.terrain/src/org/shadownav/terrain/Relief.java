package org.shadownav.terrain;

import org.shadownav.api.MapPoint;

/**
 * The ground at one point of a picture.
 *
 * @param height metres above the sphere; NaN where unknown
 * @param riseX the gradient towards +x
 * @param riseY the gradient towards +y
 */
public record Relief(double height, double riseX, double riseY) {
  /** The light stands 40° high, at the map's top left. */
  private static final double LIGHT_UP = Math.sin(Math.toRadians(40));

  private static final double LIGHT_ACROSS = Math.cos(Math.toRadians(40)) / Math.sqrt(2);

  /** Samples terrain for a picture whose pixels are {@code spacing} metres apart. */
  public static Relief at(Terrain terrain, double x, double y, double spacing) {
    double here = terrain.overview(x, y, spacing);
    if (Double.isNaN(here)) {
      return new Relief(here, 0, 0);
    }
    // Over less than a cell, the facets of the interpolation would show.
    double reach = Math.max(spacing, terrain.resolution());
    double run = reach / terrain.projection().scaleAt(new MapPoint(x, y));
    return new Relief(
        here,
        rise(terrain.overview(x - reach, y, spacing), here, terrain.overview(x + reach, y, spacing))
            / run,
        rise(terrain.overview(x, y - reach, spacing), here, terrain.overview(x, y + reach, spacing))
            / run);
  }

  private static double rise(double behind, double here, double ahead) {
    if (Double.isNaN(ahead)) {
      return Double.isNaN(behind) ? 0 : here - behind;
    }
    return Double.isNaN(behind) ? ahead - here : (ahead - behind) / 2;
  }

  public boolean isKnown() {
    return !Double.isNaN(height);
  }

  /** The tangent of the steepest slope. */
  public double gradient() {
    return Math.sqrt(riseX * riseX + riseY * riseY);
  }

  /**
   * Brightness from 0 to 1 under an artificial light; it says nothing about real shadows. Gentle
   * slopes get most of the range, or they would be one flat grey.
   */
  public double shade() {
    double lit =
        (LIGHT_UP + LIGHT_ACROSS * (riseX - riseY)) / Math.sqrt(1 + riseX * riseX + riseY * riseY);
    double contrast = 4.5 * (lit - LIGHT_UP);
    return 0.57 + 0.43 * contrast / Math.sqrt(1 + contrast * contrast);
  }
}
