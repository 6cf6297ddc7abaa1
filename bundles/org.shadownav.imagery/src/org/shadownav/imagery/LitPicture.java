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
import org.shadownav.landmarks.imaged.LightDirection;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;

/** A picture on a site's plane with the direction of its light, as relief is matched with it. */
public final class LitPicture implements PictureMap {
  private final PlacedPicture placed;
  private final Grid grid;
  private final TileSearch search;
  private final List<Tile> tiles;
  private final Map<Tile, Double> lights = new ConcurrentHashMap<>();

  /** The light of each tile is the one by which its craters are found. */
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
                    ? placed.picture().linear(placed.toOwn(new MapPoint(x, y)), spacing)
                    : Double.NaN));
  }

  @Override
  public double lightAzimuth(MapPoint point) {
    Optional<LightDirection> given = placed.entry().light();
    if (given.isPresent()) {
      return placed.azimuthOnPlane(given.get().azimuth());
    }
    Grid own = placed.picture().grid();
    MapPoint at = placed.toOwn(point);
    double column =
        Math.max(0, Math.min(own.columns() - 1, (at.x() - own.topLeft().x()) / own.cellWidth()));
    double row =
        Math.max(0, Math.min(own.rows() - 1, (own.topLeft().y() - at.y()) / own.cellHeight()));
    return lights.computeIfAbsent(
        tiles.stream().filter(tile -> tile.reaches(column, row, 0)).findFirst().orElseThrow(),
        tile -> placed.azimuthOnPlane(search.result(tile, OptionalDouble.empty()).azimuth()));
  }

  /** Where it fits a DEM best, around a place; empty if there is too little relief to tell. */
  public Optional<DemAlignment> alignment(Terrain terrain, MapPoint around) {
    double azimuth = lightAzimuth(around);
    return Double.isNaN(azimuth)
        ? Optional.empty()
        : DemAlignment.of(placed, azimuth, around, point -> true, terrain);
  }
}
