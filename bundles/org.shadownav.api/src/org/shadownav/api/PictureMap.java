package org.shadownav.api;

/**
 * One of a site's orbital pictures, as a filter is given it. Its values are brightness, about 0 for
 * black and 1 for the brightest ground.
 *
 * @since 1.3
 */
public interface PictureMap extends MapRaster {
  /**
   * Where its light comes from. Unless the user gave that, it is worked out from the shading of the
   * thousand pixels or so around, and can be the opposite of the truth.
   *
   * @param point on the map plane
   * @return degrees clockwise from the map's +y axis; NaN where the picture shows no shading
   */
  double lightAzimuth(MapPoint point);
}
