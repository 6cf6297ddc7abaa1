package org.shadownav.simulation.aids;

import org.shadownav.api.AidKind;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapRaster;
import org.shadownav.api.PictureMap;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.RasterTiles;

/**
 * What tilt and relief can be expected to tell of a rover's position around each place, for
 * planning: the Fisher information on each axis, in 1/m² for each metre driven. It is worked out on
 * patches of the same ground from which the drives are drawn. Safe to use from many threads.
 */
public final class AidInformation {
  /** The most patches in an area, and the fewest metres between them. */
  private static final double MOST_PATCHES = 4000;

  private static final double CLOSEST = 60;

  /** Cells along a patch of a DEM, and of a picture. */
  private static final int DEM_CELLS = 56;

  private static final int PICTURE_CELLS = 96;

  /** Assumed: independent slopes for each spacing of the DEM. */
  private static final double TILT_SAMPLES = 0.5;

  /** The same for relief, for each metre driven. */
  private static final double RELIEF_SAMPLES = 0.4;

  private final SiteGround site;
  private final RasterTiles lattice;

  /** For an area that is to be searched or mapped. */
  public AidInformation(SiteGround site, Bounds area) {
    this.site = site;
    double apart = Math.max(CLOSEST, Math.sqrt(area.width() * area.height() / MOST_PATCHES));
    lattice = new RasterTiles(new MapPoint(area.minX(), area.maxY()), apart, 1, 0);
  }

  /** At a place on the map; 0 with craters alone. */
  public double at(MapPoint place) {
    return site.maps.dem().isEmpty()
        ? 0
        : lattice.around(this::workOut, place, 0).get(0).smoothAt(place.x(), place.y());
  }

  private float[][] workOut(Grid cell) {
    MapPoint place = cell.centreOf(0, 0);
    boolean relief = site.maps.uses(AidKind.RELIEF);
    double sum =
        site.picturesAt(place)
            .mapToDouble(picture -> ofPicture(picture, place))
            .filter(own -> own > 0)
            .findFirst()
            .orElse(0);
    if (site.maps.uses(AidKind.TILT) || relief && !site.maps.matchesPictures()) {
      DemPatch patch =
          new DemPatch(site.dem(), around(site.dem(), place, DEM_CELLS), site.slopeError);
      double error = site.slopeError * patch.doubt();
      double curvature = patch.leastCurvature();
      double spacing = DemPatch.spacing(site.dem());
      if (site.maps.uses(AidKind.TILT)) {
        sum +=
            TILT_SAMPLES
                / spacing
                * curvature
                / (error * error + TrueGround.UNRESOLVED * TrueGround.UNRESOLVED);
      }
      if (relief && !site.maps.matchesPictures()) {
        sum +=
            RELIEF_SAMPLES
                * curvature
                / (error * error + Math.pow(PicturePatch.unshown(PicturePatch.MOST_SHOWN), 2));
      }
    }
    return new float[][] {{(float) sum}};
  }

  private static double ofPicture(PictureMap picture, MapPoint place) {
    double correlation =
        PicturePatch.correlation(
            new PicturePatch(picture, around(picture, place, PICTURE_CELLS)).shown);
    double square = correlation * correlation;
    return correlation < TrueGround.USEFUL
        ? 0
        : RELIEF_SAMPLES * square / (1 - square) / Math.pow(Math.max(1, picture.resolution()), 2);
  }

  private static Grid around(MapRaster map, MapPoint place, int side) {
    double cell = SiteGround.cellOf(map);
    return new Grid(place.plus(-side * cell / 2, side * cell / 2), cell, cell, side, side);
  }
}
