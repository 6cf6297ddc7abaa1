package org.shadownav.imagery;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.PictureMap;
import org.shadownav.gis.Bounds;
import org.shadownav.imagery.shading.LightMap;
import org.shadownav.imagery.shading.Shading;
import org.shadownav.landmarks.imaged.LightDirection;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;

/** A picture on a site's plane with the direction of its light, as relief is matched with it. */
public final class LitPicture implements PictureMap {
  private final PlacedPicture placed;
  private final Grid grid;
  private final TileSearch search;
  private final List<Tile> tiles;
  private final Map<Tile, FloatImage> lights = new ConcurrentHashMap<>();
  private final Map<Tile, FloatImage> gains = new ConcurrentHashMap<>();

  /** The light and the stretch of each place are those under which its craters are found. */
  LitPicture(PlacedPicture placed, SearchOptions options) {
    this.placed = placed;
    search = new TileSearch(placed.picture(), placed.entry(), options);
    tiles = Tile.covering(placed.picture().grid(), 1);
    Bounds bounds = placed.bounds();
    double cell = placed.toPlane(0, 0).distanceTo(placed.toPlane(0, 1));
    grid =
        new Grid(
            new MapPoint(bounds.minX(), bounds.maxY()),
            cell,
            cell,
            (int) Math.max(1, Math.round(bounds.width() / cell)),
            (int) Math.max(1, Math.round(bounds.height() / cell)));
  }

  public PlacedPicture placed() {
    return placed;
  }

  @Override
  public Grid grid() {
    return grid;
  }

  @Override
  public double resolution() {
    return placed.resolution();
  }

  @Override
  public FloatImage read(Grid cells) {
    double spacing = Math.max(grid.cellWidth(), cells.cellWidth() / 4);
    return new FloatImage(
        cells.columns(),
        cells.rows(),
        Raster.sampled(
            cells,
            spacing,
            (x, y) ->
                placed.bounds().contains(x, y)
                    ? brightness(placed.toOwn(new MapPoint(x, y)), spacing)
                    : Double.NaN));
  }

  @Override
  public double lightAzimuth(MapPoint point) {
    Optional<LightDirection> given = placed.entry().light();
    if (given.isPresent()) {
      return placed.azimuthOnPlane(given.get().azimuth());
    }
    Spot spot = spot(placed.toOwn(point));
    return placed.azimuthOnPlane(
        Visibility.at(
            lights.computeIfAbsent(
                spot.tile(), tile -> search.result(tile, OptionalDouble.empty()).lights()),
            (int) spot.column(),
            (int) spot.row()));
  }

  private double brightness(MapPoint own, double spacing) {
    Spot spot = spot(own);
    return placed.picture().linear(own, spacing)
        * LightMap.between(
            gains.computeIfAbsent(spot.tile(), search::gains), spot.column(), spot.row());
  }

  /** A position in the pixels of a padded tile. */
  private record Spot(Tile tile, double column, double row) {}

  private Spot spot(MapPoint at) {
    Grid own = placed.picture().grid();
    double column =
        Math.max(0, Math.min(own.columns() - 1, (at.x() - own.topLeft().x()) / own.cellWidth()));
    double row =
        Math.max(0, Math.min(own.rows() - 1, (own.topLeft().y() - at.y()) / own.cellHeight()));
    Tile first = tiles.get(0);
    Tile tile =
        tiles.get(
            (int) row / first.rows() * ((own.columns() - 1) / first.columns() + 1)
                + (int) column / first.columns());
    Tile padded = tile.padded(own);
    return new Spot(tile, column - padded.column(), row - padded.row());
  }

  /** Where it fits a DEM best, around a place; empty if there is too little relief to tell. */
  public Optional<DemAlignment> alignment(Terrain terrain, MapPoint around) {
    double azimuth = lightAzimuth(around);
    return Double.isNaN(azimuth)
        ? Optional.empty()
        : DemAlignment.of(
            placed,
            azimuth,
            around,
            point -> !(Shading.apart(lightAzimuth(point), azimuth) > Shading.SAME_LIGHT),
            terrain);
  }
}
