package org.shadownav.imagery;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.FloatImage;
import org.shadownav.api.FoundCrater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.base.Progress;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.imagery.shading.LightMap;
import org.shadownav.imagery.shading.Shading;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.terrain.Raster;

/**
 * The craters of one picture on a site's plane, and where that picture is blind.
 *
 * @param visibility metres across the smallest visible crater, in blocks of the picture's own grid
 * @param lights the light in each of those blocks, in degrees clockwise from the picture's top
 * @param azimuth that of the light over most of it
 * @param litArea m² that were searched and are not blind
 */
record PictureSearch(
    PlacedPicture placed,
    List<FoundCrater> craters,
    Raster visibility,
    Raster lights,
    double azimuth,
    double litArea,
    List<String> notes) {
  /** Craters too wide for a tile are sought in a copy that is binned by this. */
  private static final int COARSE = 8;

  /** Of shading along its light. NAC tiles have 0.39 to 0.49, and slope maps up to 0.31. */
  private static final double LEAST_ANISOTROPY = 0.33;

  /** What a choice between lights adds to that of a map that has none. */
  private static final double BY_CHOICE = 0.05;

  /** Searches the tiles that touch a rectangle of the site's plane. */
  static PictureSearch of(
      PlacedPicture placed, Bounds wanted, SearchOptions options, Progress progress) {
    Picture picture = placed.picture();
    TileSearch search = new TileSearch(picture, placed.entry(), options);
    List<Tile> tiles = touching(placed, 1, wanted);
    List<TileResult> results = search.results(tiles, share -> progress.reached(0.95 * share));
    List<FoundCrater> craters = new ArrayList<>();
    results.forEach(result -> craters.addAll(result.craters()));
    Raster visibility =
        joined(
            picture,
            tiles,
            i -> results.get(i).visibility(),
            tile -> picture.pixelSize(tile.column(), tile.row())[1]);
    Raster lights = joined(picture, tiles, i -> results.get(i).lights(), tile -> 1);
    List<Double> main =
        LightMap.usual(
            IntStream.range(0, lights.size())
                .filter(i -> Float.isFinite(visibility.get(i)))
                .mapToDouble(lights::get)
                .toArray());
    double azimuth = main.isEmpty() ? 0 : main.get(0);
    if (!craters.isEmpty()
        && Math.min(picture.grid().columns(), picture.grid().rows()) > TileSearch.WIDEST) {
      TileThreads.map(
              touching(placed, COARSE, wanted),
              tile ->
                  search.result(
                      tile,
                      main.size() > 1
                          ? OptionalDouble.empty()
                          : OptionalDouble.of(Math.rint(azimuth))),
              options.threads(),
              share -> progress.reached(0.95 + 0.05 * share))
          .stream()
          .flatMap(result -> result.craters().stream())
          .filter(found -> found.crater().diameter() > 0.9 * TileSearch.WIDEST)
          .forEach(craters::add);
    }

    double[] pixel = picture.pixelSize(picture.grid().columns() / 2.0, picture.grid().rows() / 2.0);
    long litBlocks =
        IntStream.range(0, visibility.size())
            .filter(i -> Float.isFinite(visibility.get(i)))
            .count();
    return new PictureSearch(
        placed,
        withoutDoubles(craters.stream().map(found -> onPlane(found, placed)).toList()),
        visibility,
        lights,
        azimuth,
        Math.min(
                litBlocks * Visibility.BLOCK * Visibility.BLOCK,
                (double) picture.grid().columns() * picture.grid().rows())
            * pixel[0]
            * pixel[1],
        notes(main, results, search.cacheFailure()));
  }

  private static List<String> notes(
      List<Double> lights, List<TileResult> results, String cacheFailure) {
    List<String> notes = new ArrayList<>();
    if (lights.size() > 1) {
      notes.add(
          "It is a mosaic, with light from "
              + lights.stream()
                  .map(azimuth -> Text.format("%.0f°", azimuth))
                  .collect(Collectors.joining(" and "))
              + "; each part is searched under its own.");
    }
    long undirected =
        results.stream()
            .filter(
                result ->
                    result.anisotropy()
                        < LEAST_ANISOTROPY + (hasSeveralLights(result) ? BY_CHOICE : 0))
            .mapToLong(result -> result.craters().size())
            .sum();
    if (undirected > 0.2 * results.stream().mapToLong(result -> result.craters().size()).sum()) {
      notes.add(
          "Warning: its shading shows little of that light, so its craters may be false. It may be"
              + " a slope map or another derived map, be very noisy, or be lit from elsewhere.");
    }
    if (!cacheFailure.isEmpty()) {
      notes.add("It will be searched again next time: " + cacheFailure + ".");
    }
    return notes;
  }

  private static List<Tile> touching(PlacedPicture placed, int binning, Bounds wanted) {
    return Tile.covering(placed.picture().grid(), binning).stream()
        .filter(
            tile -> {
              Bounds shared = placed.boundsOf(tile).within(wanted);
              return shared.width() > 0 && shared.height() > 0;
            })
        .toList();
  }

  private static FoundCrater onPlane(FoundCrater found, PlacedPicture placed) {
    MapPoint pixel = found.crater().centre();
    MapPoint centre = placed.toPlane(pixel.x(), pixel.y());
    return TileSearch.scaled(
        found, centre, centre.distanceTo(placed.toPlane(pixel.x(), pixel.y() + 1)));
  }

  /** Of two records of one crater, as neighbouring tiles give, the more confident stays. */
  private static List<FoundCrater> withoutDoubles(List<FoundCrater> craters) {
    List<FoundCrater> ranked =
        craters.stream().sorted(Comparator.comparingDouble(found -> -found.confidence())).toList();
    CraterCatalogue all = new CraterCatalogue(ranked.stream().map(FoundCrater::crater).toList());
    BitSet dropped = new BitSet();
    List<FoundCrater> kept = new ArrayList<>();
    for (int i = 0; i < ranked.size(); i = dropped.nextClearBit(i + 1)) {
      Crater crater = ranked.get(i).crater();
      kept.add(ranked.get(i));
      for (int other : all.indicesNear(crater.centre(), 0.8 * crater.diameter())) {
        if (DemCraterSearch.areOne(crater, all.craters().get(other))) {
          dropped.set(other);
        }
      }
    }
    return kept;
  }

  /** One raster of the blocks of the tiles that were searched, each times a factor. */
  private static Raster joined(
      Picture picture,
      List<Tile> tiles,
      IntFunction<FloatImage> values,
      ToDoubleFunction<Tile> factor) {
    int block = Visibility.BLOCK;
    int left = tiles.stream().mapToInt(Tile::column).min().orElse(0);
    int top = tiles.stream().mapToInt(Tile::row).min().orElse(0);
    int columns =
        (tiles.stream().mapToInt(tile -> tile.column() + tile.columns()).max().orElse(1) - left - 1)
                / block
            + 1;
    int rows =
        (tiles.stream().mapToInt(tile -> tile.row() + tile.rows()).max().orElse(1) - top - 1)
                / block
            + 1;
    float[] sizes = new float[columns * rows];
    Arrays.fill(sizes, Float.POSITIVE_INFINITY);
    Grid grid = picture.grid();
    for (int i = 0; i < tiles.size(); i++) {
      Tile tile = tiles.get(i);
      Tile padded = tile.padded(grid);
      FloatImage blocks = values.apply(i);
      double scale = factor.applyAsDouble(tile);
      for (int row = tile.row(); row < tile.row() + tile.rows(); row += block) {
        for (int column = tile.column(); column < tile.column() + tile.columns(); column += block) {
          sizes[(row - top) / block * columns + (column - left) / block] =
              (float)
                  (scale
                      * blocks.get(
                          Math.min(blocks.width() - 1, (column - padded.column()) / block),
                          Math.min(blocks.height() - 1, (row - padded.row()) / block)));
        }
      }
    }
    return new Raster(
        new Grid(
            picture.pointAt(left, top),
            block * grid.cellWidth(),
            block * grid.cellHeight(),
            columns,
            rows),
        sizes);
  }

  boolean isUnderMainLight(MapPoint point) {
    MapPoint own = placed.toOwn(point);
    return Double.isFinite(smallestVisible(point))
        && Shading.apart(lights.at(own.x(), own.y()), azimuth) < Shading.SAME_LIGHT;
  }

  /** Metres; infinite where this picture is blind or absent. */
  double smallestVisible(MapPoint point) {
    if (!placed.bounds().contains(point.x(), point.y())) {
      return Double.POSITIVE_INFINITY;
    }
    MapPoint own = placed.toOwn(point);
    double size = visibility.at(own.x(), own.y());
    return Double.isNaN(size) ? Double.POSITIVE_INFINITY : size;
  }

  private static boolean hasSeveralLights(TileResult result) {
    float[] lights = result.lights().toArray();
    return IntStream.range(1, lights.length).anyMatch(i -> Math.abs(lights[i] - lights[0]) > 0);
  }
}
