package org.shadownav.map.synthetic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.shadownav.api.Crater;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;
import org.shadownav.render.OrbitalRenderer;
import org.shadownav.terrain.Raster;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/**
 * A synthetic orbital picture of the ground around the demo's routes. It shows the catalogue's
 * craters among smaller ones, under a soft light that reaches into the permanent shadow, as in a
 * mosaic of NAC and ShadowCam pictures. It is rendered in squares as they are read.
 */
final class SouthPolePicture implements ElevationModel {
  private static final Grid GRID = new Grid(new MapPoint(-10_000, -13_380), 1, 1, 2000, 1000);
  private static final OrbitalRenderer LIGHT = new OrbitalRenderer(300, 20, 0);
  private static final int SQUARE = 500;

  /** Pixels around a square whose shadows may fall on it. */
  private static final int MARGIN = 30;

  /** Metres between the heights of the large shapes, which are smooth at this scale. */
  private static final int LATTICE = 5;

  /** One crater of 2 to 8 m lies in each square of this side, in metres. */
  private static final int SMALL_SPACING = 12;

  private static final double NOISE = 0.012;

  private final List<Crater> catalogue = new CraterField().catalogue();
  private final Map<Integer, float[]> squares = new ConcurrentHashMap<>();

  @Override
  public Grid grid() {
    return GRID;
  }

  @Override
  public Projection projection() {
    return Projection.southPolar();
  }

  @Override
  public boolean isSynthetic() {
    return true;
  }

  @Override
  public float[] read(Window window) {
    float[] values = new float[window.columns() * window.rows()];
    for (int i = 0; i < values.length; i++) {
      int column = window.column() + i % window.columns() * window.step();
      int row = window.row() + i / window.columns() * window.step();
      float[] square =
          squares.computeIfAbsent(
              row / SQUARE * (GRID.columns() / SQUARE) + column / SQUARE, this::render);
      double noise = Math.sqrt(6) * NOISE * (Noise.at(column, row, 60) - Noise.at(column, row, 61));
      values[i] =
          (float)
              (square[(row % SQUARE + MARGIN) * (SQUARE + 2 * MARGIN) + column % SQUARE + MARGIN]
                  + noise);
    }
    return values;
  }

  private float[] render(int number) {
    int across = GRID.columns() / SQUARE;
    int side = SQUARE + 2 * MARGIN;
    MapPoint corner =
        GRID.topLeft()
            .plus(
                number % across * SQUARE - MARGIN, MARGIN - Math.floorDiv(number, across) * SQUARE);
    int nodes = side / LATTICE + 3;
    float[] heights = new float[nodes * nodes];
    Grid lattice =
        new Grid(corner.plus(-1.5 * LATTICE, 1.5 * LATTICE), LATTICE, LATTICE, nodes, nodes);
    for (int i = 0; i < heights.length; i++) {
      MapPoint point = lattice.centreOf(i % nodes, i / nodes);
      heights[i] = (float) (Landforms.height(point) + CraterField.relief(point));
    }
    Raster ground = new Raster(lattice, heights);
    List<SurfaceFeature> craters = smallCraters(corner, side);
    catalogue.forEach(
        crater ->
            craters.add(
                new SurfaceFeature.Pit(
                    crater.centre(), crater.diameter(), crater.depth().orElseThrow())));
    return LIGHT.render(
        new LocalSurface(
            (x, y) -> ground.smoothAt(x, y) + 0.04 * Noise.smooth(new MapPoint(x, y), 3.5, 62),
            craters),
        new Grid(corner, 1, 1, side, side));
  }

  private static List<SurfaceFeature> smallCraters(MapPoint corner, int side) {
    List<SurfaceFeature> craters = new ArrayList<>();
    long left = Math.floorDiv((long) corner.x(), SMALL_SPACING);
    long top = Math.floorDiv((long) corner.y(), SMALL_SPACING);
    for (long column = left; column <= left + side / SMALL_SPACING + 1; column++) {
      for (long row = top - side / SMALL_SPACING - 1; row <= top; row++) {
        double diameter = 2 / Math.sqrt(1 - 0.9375 * Noise.at(column, row, 63));
        craters.add(
            new SurfaceFeature.Pit(
                new MapPoint(
                    (column + Noise.at(column, row, 64)) * SMALL_SPACING,
                    (row + Noise.at(column, row, 65)) * SMALL_SPACING),
                diameter,
                diameter * (0.02 + 0.1 * Noise.at(column, row, 66))));
      }
    }
    return craters;
  }
}
