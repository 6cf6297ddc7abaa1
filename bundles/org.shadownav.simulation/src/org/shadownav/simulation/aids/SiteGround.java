package org.shadownav.simulation.aids;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.shadownav.api.Grid;
import org.shadownav.api.HeightMap;
import org.shadownav.api.MapPoint;
import org.shadownav.api.MapRaster;
import org.shadownav.api.PictureMap;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.RasterTiles;
import org.shadownav.terrain.Smoothing;
import org.shadownav.terrain.Terrain;
import org.shadownav.world.World;

/**
 * The ground that a site's DEM and pictures lead one to expect, from which that of each run is
 * drawn. Safe to use from many threads.
 */
public final class SiteGround {
  private static final int TILE = 64;

  final AidMaps maps;

  /** On each axis (σ). */
  final double slopeError;

  private final Terrain terrain;
  private final Map<MapRaster, RasterTiles> tiles = new ConcurrentHashMap<>();

  /**
   * The expected heights around a place.
   *
   * @param measure for a DEM its {@link DemPatch#doubt()}, and for a picture the slope it shows
   */
  record Expected(Raster heights, double measure) {}

  /** For a DEM whose slopes err by so many degrees. Synthetic terrain is its own truth. */
  public SiteGround(AidMaps maps, Terrain terrain, double degrees) {
    this.maps = maps;
    this.terrain = terrain;
    slopeError = terrain.isSynthetic() ? 0 : Math.tan(Math.toRadians(degrees));
  }

  public AidMaps maps() {
    return maps;
  }

  /** Only with tilt or relief. */
  HeightMap dem() {
    return maps.dem().orElseThrow();
  }

  /** Metres along the cells on which a map is worked out. */
  static double cellOf(MapRaster map) {
    return map instanceof HeightMap dem
        ? Math.max(0.5, DemPatch.spacing(dem) / 2)
        : Math.max(1, map.resolution() / 2);
  }

  /**
   * The ground that the DEM shows within so many metres of a place on it.
   *
   * @param detailed false for its broad shape alone
   */
  Expected onDem(MapPoint around, double reach, boolean detailed) {
    List<Raster> bands =
        tiles(dem(), Smoothing.REACH * DemPatch.broad(dem()))
            .around(
                cells -> {
                  DemPatch patch = new DemPatch(dem(), cells, slopeError);
                  return new float[][] {
                    patch.heights(0), patch.heights(patch.realShare), all(cells, patch.doubt())
                  };
                },
                around,
                reach);
    return new Expected(bands.get(detailed ? 1 : 0), bands.get(2).at(around.x(), around.y()));
  }

  /** The relief that the best picture shows around a place on the map; empty if none shows any. */
  Optional<Expected> pictured(MapPoint around, double reach) {
    return picturesAt(around)
        .map(
            picture ->
                tiles(picture, PicturePatch.reach(picture))
                    .around(
                        cells -> {
                          PicturePatch patch = new PicturePatch(picture, cells);
                          return new float[][] {patch.heights(picture), all(cells, patch.shown)};
                        },
                        around,
                        reach))
        .map(bands -> new Expected(bands.get(0), bands.get(1).at(around.x(), around.y())))
        .filter(expected -> expected.measure() > 0)
        .findFirst();
  }

  /** Those that relief would be matched with at a place, the finest first. */
  Stream<PictureMap> picturesAt(MapPoint place) {
    return maps.pictures().stream()
        .filter(
            picture ->
                maps.matchesPictures() && Bounds.of(picture.grid()).contains(place.x(), place.y()));
  }

  private static float[] all(Grid cells, double value) {
    float[] same = new float[cells.columns() * cells.rows()];
    Arrays.fill(same, (float) value);
    return same;
  }

  private RasterTiles tiles(MapRaster map, double margin) {
    return tiles.computeIfAbsent(
        map, any -> new RasterTiles(map.grid().topLeft(), cellOf(map), TILE, margin));
  }

  /** The ground of the run with a seed. */
  public TrueGround draw(World world, long seed) {
    return new TrueGround(this, world, terrain.corner(), seed);
  }
}
