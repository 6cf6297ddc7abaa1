package org.shadownav.terrain;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.shadownav.api.Crater;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;

/** A south-polar DEM whose heights are a function of x and y, for benchmarks and tests. */
public record AnalyticDem(Grid grid, DoubleBinaryOperator height, List<Crater> craters)
    implements ElevationModel {
  public AnalyticDem(Grid grid, DoubleBinaryOperator height) {
    this(grid, height, List.of());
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
