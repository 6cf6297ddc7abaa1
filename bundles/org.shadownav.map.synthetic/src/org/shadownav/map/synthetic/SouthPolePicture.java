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
 * A synthetic orbital picture of a part of that ground. It shows some craters among smaller ones,
 * under an artificial light that reaches into the permanent shadow, as in a mosaic of NAC and
 * ShadowCam pictures.
 */
final class SouthPolePicture implements ElevationModel {

  private static final OrbitalRenderer LIGHT = new OrbitalRenderer(270, 20, 0);

  /** Metres between the heights of the large shapes, which are smooth at this scale. */
  private static final int LATTICE = 5;

  /** One crater of 2 to 4 m lies in each square of this side, in metres. */
  private static final int SMALL_SPACING = 12;

  private static final double NOISE = 0.012;

  private final Grid grid;
  private final float[] pixels;

  /** The grid has cells of 1 m, and each crater has a depth. */
  SouthPolePicture(Grid grid, List<Crater> craters) {
    this.grid = grid;
    pixels = render(grid, craters);
  }

  @Override
  public Grid grid() {
    return grid;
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
      values[i] = pixels[row * grid.columns() + column];
    }
    return values;
  }

  private static float[] render(Grid grid, List<Crater> shown) {
    Grid lattice =
        new Grid(
            grid.topLeft().plus(-1.5 * LATTICE, 1.5 * LATTICE),
            LATTICE,
            LATTICE,
            grid.columns() / LATTICE + 3,
            grid.rows() / LATTICE + 3);
    float[] heights = new float[lattice.columns() * lattice.rows()];
    for (int i = 0; i < heights.length; i++) {
      MapPoint point = lattice.centreOf(i % lattice.columns(), i / lattice.columns());
      heights[i] = (float) (Landforms.height(point) + CraterField.relief(point));
    }
    Raster ground = new Raster(lattice, heights);
    List<SurfaceFeature> craters = smallCraters(grid);
    for (Crater crater : shown) {
      craters.add(
          new SurfaceFeature.Pit(crater.centre(), crater.diameter(), crater.depth().orElseThrow()));
    }
    float[] pixels =
        LIGHT.render(
            new LocalSurface(
                (x, y) -> ground.smoothAt(x, y) + 0.04 * Noise.smooth(new MapPoint(x, y), 3.5, 62),
                craters),
            grid);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] += (float) (Math.sqrt(6) * NOISE * (Noise.at(i, 0, 60) - Noise.at(i, 0, 61)));
    }
    return pixels;
  }

  private static List<SurfaceFeature> smallCraters(Grid grid) {
    List<SurfaceFeature> craters = new ArrayList<>();
    long left = Math.floorDiv((long) grid.topLeft().x(), SMALL_SPACING);
    long top = Math.floorDiv((long) grid.topLeft().y(), SMALL_SPACING);
    for (long column = left; column <= left + grid.columns() / SMALL_SPACING + 1; column++) {
      for (long row = top - grid.rows() / SMALL_SPACING - 1; row <= top; row++) {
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
