package org.shadownav.terrain;

import java.util.function.DoubleBinaryOperator;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;

/** Terrain of 400 by 400 cells of 5 m. */
public final class TestTerrain {
  private TestTerrain() {}

  public static Terrain of(MapPoint centre, DoubleBinaryOperator height) {
    return new Terrain(
        new AnalyticDem(new Grid(centre.plus(-1000, 1000), 5, 5, 400, 400), height), "test");
  }
}
