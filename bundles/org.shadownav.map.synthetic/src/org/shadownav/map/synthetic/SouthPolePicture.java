package org.shadownav.map.synthetic;

import java.util.ArrayList;
import java.util.List;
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
 * craters among smaller ones, under an artificial light that reaches into the permanent shadow, as
 * in a mosaic of NAC and ShadowCam pictures.
 */
final class SouthPolePicture implements ElevationModel {
  private static final Grid GRID = new Grid(new MapPoint(-9940, -13_500), 1, 1, 1440, 720);
  private static final OrbitalRenderer LIGHT = new OrbitalRenderer(270, 20, 0);

  /** Metres between the heights of the large shapes, which are smooth at this scale. */
  private static final int LATTICE = 5;

  /** One crater of 2 to 4 m lies in each square of this side, in metres. */
  private static final int SMALL_SPACING = 12;

  private static final double NOISE = 0.012;

  private final float[] pixels = render();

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
      values[i] = pixels[row * GRID.columns() + column];
    }
    return values;
  }

  private static float[] render() {
    Grid lattice =
        new Grid(
            GRID.topLeft().plus(-1.5 * LATTICE, 1.5 * LATTICE),
            LATTICE,
            LATTICE,
            GRID.columns() / LATTICE + 3,
            GRID.rows() / LATTICE + 3);
    float[] heights = new float[lattice.columns() * lattice.rows()];
    for (int i = 0; i < heights.length; i++) {
      MapPoint point = lattice.centreOf(i % lattice.columns(), i / lattice.columns());
      heights[i] = (float) (Landforms.height(point) + CraterField.relief(point));
    }
    Raster ground = new Raster(lattice, heights);
    List<SurfaceFeature> craters = smallCraters();
    for (Crater crater : new CraterField().catalogue()) {
      craters.add(
          new SurfaceFeature.Pit(crater.centre(), crater.diameter(), crater.depth().orElseThrow()));
    }
    float[] pixels =
        LIGHT.render(
            new LocalSurface(
                (x, y) -> ground.smoothAt(x, y) + 0.04 * Noise.smooth(new MapPoint(x, y), 3.5, 62),
                craters),
            GRID);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] += (float) (Math.sqrt(6) * NOISE * (Noise.at(i, 0, 60) - Noise.at(i, 0, 61)));
    }
    return pixels;
  }

  private static List<SurfaceFeature> smallCraters() {
    List<SurfaceFeature> craters = new ArrayList<>();
    long left = Math.floorDiv((long) GRID.topLeft().x(), SMALL_SPACING);
    long top = Math.floorDiv((long) GRID.topLeft().y(), SMALL_SPACING);
    for (long column = left; column <= left + GRID.columns() / SMALL_SPACING + 1; column++) {
      for (long row = top - GRID.rows() / SMALL_SPACING - 1; row <= top; row++) {
        double diameter = 2 / Math.sqrt(1 - 0.75 * Noise.at(column, row, 63));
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
