package org.shadownav.illumination;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.SiteGrid;

/**
 * Says which places are in permanent shadow, on a lattice whose points are worked out as they are
 * asked for, so that a route across a huge DEM costs no map of it. Safe to use from many threads.
 */
public final class PermanentShadow {
  /** Metres between the points of the lattice. */
  private static final double SPACING = 40;

  /** Points within a square of this many metres share a tangent plane. */
  private static final double PATCH = 2000;

  /** Azimuths are tried in steps of this many degrees, so that a lit point is known after a few. */
  private static final int STRIDE = 139;

  private final HorizonTerrain landscape;
  private final Map<MapPoint, Boolean> points = new ConcurrentHashMap<>();
  private final Map<MapPoint, Patch> patches = new ConcurrentHashMap<>();

  /** A tangent plane, with the azimuth at which the Sun stands highest over it. */
  private record Patch(TangentPlane level, double[] highestSun, int brightest) {
    static Patch of(TangentPlane level) {
      double[] highest = level.highestSun();
      return new Patch(
          level,
          highest,
          IntStream.range(0, highest.length)
              .reduce(0, (best, i) -> highest[i] > highest[best] ? i : best));
    }
  }

  public PermanentShadow(HorizonTerrain landscape) {
    this.landscape = landscape;
  }

  /** False on unknown ground. */
  public boolean covers(MapPoint place) {
    MapPoint point = new SiteGrid(landscape.terrain(), SPACING).nearestCorner(place);
    Boolean known = points.get(point);
    if (known != null) {
      return known;
    }
    boolean dark = !Double.isNaN(landscape.terrain().height(point)) && isDark(point);
    points.put(point, dark);
    return dark;
  }

  /**
   * 1 in shadow and 0 elsewhere, at the lattice's points in and around an area: about so many to a
   * side at most.
   */
  public Raster over(Bounds area, int most) {
    double step = SPACING * Math.ceil(Math.max(area.width(), area.height()) / most / SPACING);
    MapPoint first =
        new SiteGrid(landscape.terrain(), SPACING)
            .nearestCorner(new MapPoint(area.minX() - step, area.maxY() + step));
    Grid grid =
        new Grid(
            first.plus(-step / 2, step / 2),
            step,
            step,
            (int) (area.width() / step) + 4,
            (int) (area.height() / step) + 4);
    float[] cells = new float[grid.columns() * grid.rows()];
    IntStream.range(0, cells.length)
        .parallel()
        .forEach(
            i -> cells[i] = covers(grid.centreOf(i % grid.columns(), i / grid.columns())) ? 1 : 0);
    return new Raster(grid, cells);
  }

  private boolean isDark(MapPoint point) {
    landscape.prepare();
    Patch patch =
        patches.computeIfAbsent(
            new SiteGrid(landscape.terrain(), PATCH).nearestCorner(point),
            centre -> Patch.of(new TangentPlane(landscape.terrain().projection(), centre)));
    for (int i = 0; i < SkyDirection.AZIMUTHS; i++) {
      int azimuth = (patch.brightest() + i * STRIDE) % SkyDirection.AZIMUTHS;
      if (!HorizonProfile.reaches(
          landscape, patch.level(), point, azimuth, patch.highestSun()[azimuth])) {
        return false;
      }
    }
    return true;
  }
}
