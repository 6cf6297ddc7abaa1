package org.shadownav.api;

/**
 * A DEM or an orbital picture, on the map plane. All the drives of an evaluation get the same
 * instance, from many threads, so a filter may keep what it derives from one in a weak map.
 *
 * @since 1.3
 */
public interface MapRaster {
  /** {@return cells of about its own size that cover it} */
  Grid grid();

  /** {@return the metres between independent values, which may be more than a cell} */
  double resolution();

  /**
   * Resamples a part of it.
   *
   * @param cells anywhere on the plane and of any size; at most 16 million of them
   * @return a value for each cell, with NaN where it is unknown
   */
  FloatImage read(Grid cells);
}
