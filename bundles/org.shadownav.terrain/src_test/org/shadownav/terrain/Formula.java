package org.shadownav.terrain;

import java.util.function.DoubleBinaryOperator;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;

/** A DEM of 5 m cells whose heights are a function of x and y. */
record Formula(Grid grid, DoubleBinaryOperator height) implements ElevationModel {
  static Terrain terrain(MapPoint centre, DoubleBinaryOperator height) {
    return new Terrain(
        new Formula(new Grid(centre.plus(-1000, 1000), 5, 5, 400, 400), height), "test");
  }

  @Override
  public Projection projection() {
    return Projection.southPolar();
  }

  @Override
  public float[] read(Window window) {
    float[] heights = new float[window.columns() * window.rows()];
    for (int i = 0; i < heights.length; i++) {
      MapPoint at =
          grid.centreOf(
              window.column() + i % window.columns() * window.step(),
              window.row() + i / window.columns() * window.step());
      heights[i] = (float) height.applyAsDouble(at.x(), at.y());
    }
    return heights;
  }
}
