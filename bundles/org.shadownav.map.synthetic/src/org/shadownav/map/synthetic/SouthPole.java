package org.shadownav.map.synthetic;

import java.util.List;
import org.shadownav.api.Crater;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;

/**
 * A synthetic south pole: {@link Landforms}, pitted with the wide craters of {@link CraterField}.
 */
final class SouthPole implements ElevationModel {
  private static final Grid GRID = new Grid(new MapPoint(-16_000, 10_000), 10, 10, 3600, 3200);

  private final List<Crater> catalogue;

  SouthPole(List<Crater> catalogue) {
    this.catalogue = catalogue;
  }

  @Override
  public Grid grid() {
    return GRID;
  }

  @Override
  public Projection projection() {
    return Projection.southPolar();
  }

  @Override
  public float[] read(Window window) {
    float[] heights = new float[window.columns() * window.rows()];
    for (int i = 0; i < heights.length; i++) {
      MapPoint point =
          GRID.centreOf(
              window.column() + i % window.columns() * window.step(),
              window.row() + i / window.columns() * window.step());
      heights[i] = (float) (Landforms.height(point) + CraterField.relief(point));
    }
    return heights;
  }

  @Override
  public boolean isSynthetic() {
    return true;
  }

  @Override
  public List<Crater> craters() {
    return catalogue;
  }
}
