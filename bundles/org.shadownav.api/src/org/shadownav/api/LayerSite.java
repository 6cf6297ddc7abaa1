package org.shadownav.api;

import java.time.Instant;

/**
 * The ground over which a {@link MapLayer} is computed. Only the host implements it.
 *
 * @since 1.3
 */
public interface LayerSite {
  /** {@return how the site's plane lies on the Moon} */
  Projection projection();

  /** {@return the DEM, in metres above the sphere} */
  MapRaster heights();

  /** {@return the time of the window's cursor, or else the start of the mission's first route} */
  Instant time();
}
