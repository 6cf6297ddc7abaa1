package org.shadownav.terrain;

import java.util.List;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Window;

/** A DEM whose cells are worked out from others as they are read. */
interface DerivedDem extends ElevationModel {
  /** The DEM that the user named, as its file has it. */
  Terrain stored();

  /** The height of a cell, among others that are so many metres apart. */
  double height(int column, int row, double spacing);

  @Override
  default float[] read(Window window) {
    float[] heights = new float[window.columns() * window.rows()];
    double spacing = window.step() == 1 ? 0 : window.step() * grid().cellWidth();
    for (int i = 0; i < heights.length; i++) {
      heights[i] =
          (float)
              height(
                  window.column() + i % window.columns() * window.step(),
                  window.row() + i / window.columns() * window.step(),
                  spacing);
    }
    return heights;
  }

  @Override
  default List<String> notes() {
    return stored().notes();
  }

  @Override
  default boolean isSynthetic() {
    return stored().isSynthetic();
  }
}
