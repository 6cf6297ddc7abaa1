package org.shadownav.simulation.aids;

import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.HeightMap;
import org.shadownav.api.MapPoint;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;

/**
 * A terrain as a filter is given it.
 *
 * @param shift what takes a place on the map to the same place on the DEM, as far as that is known
 * @param alone whether the site has no picture, so that relief has nothing else to be matched with
 */
record DemMap(Terrain terrain, MapPoint shift, double offset, boolean alone) implements HeightMap {
  /** Assumed: the metres that a DEM must resolve to be better for relief than a picture. */
  private static final double FINE = 2.5;

  /** Assumed: the same, to be of any use. LOLA's cells of 5 m are mostly interpolated. */
  static final double USABLE = 4.5;

  @Override
  public Grid grid() {
    Grid own = terrain.grid();
    return new Grid(
        own.topLeft().plus(-shift.x(), -shift.y()),
        own.cellWidth(),
        own.cellHeight(),
        own.columns(),
        own.rows());
  }

  @Override
  public double resolution() {
    return terrain.content().metres();
  }

  @Override
  public FloatImage read(Grid cells) {
    return new FloatImage(
        cells.columns(),
        cells.rows(),
        Raster.sampled(
            cells, terrain.resolution(), (x, y) -> terrain.height(x + shift.x(), y + shift.y())));
  }

  @Override
  public boolean resolvesRelief() {
    return resolution() <= (alone ? USABLE : FINE);
  }
}
