package org.shadownav.illumination;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.terrain.Terrain;

/**
 * A wide DEM, resampled on to a site's plane as nested squares, each twice as coarse as the last.
 */
final class FarTerrainPyramid {
  private static final int SIDE = 512;

  private final MapPoint centre;
  private final double finest;
  private final List<float[]> rings = new ArrayList<>();

  FarTerrainPyramid(Terrain site, Terrain far, double reach) {
    centre = site.bounds().centre();
    double half = Math.max(site.bounds().width(), site.bounds().height()) / 2;
    finest = Math.max(far.resolution() / 2, half / SIDE);
    for (double cell = finest; rings.isEmpty() || cell * SIDE / 4 < half + reach; cell *= 2) {
      rings.add(resample(site.projection(), far, cell));
    }
  }

  private float[] resample(Projection plane, Terrain far, double cell) {
    float[] heights = new float[(SIDE + 1) * (SIDE + 1)];
    IntStream.range(0, heights.length)
        .parallel()
        .forEach(
            i -> {
              MapPoint own =
                  centre.plus(
                      (i % (SIDE + 1) - SIDE / 2) * cell, (i / (SIDE + 1) - SIDE / 2) * cell);
              MapPoint there = far.projection().toMap(plane.toPlace(own));
              heights[i] = (float) far.overview(there.x(), there.y(), cell);
            });
    return heights;
  }

  /** NaN where it is unknown. */
  double height(double x, double y) {
    double across = (x - centre.x()) / finest;
    double up = (y - centre.y()) / finest;
    for (float[] ring : rings) {
      if (Math.abs(across) < SIDE / 2 - 1 && Math.abs(up) < SIDE / 2 - 1) {
        int column = (int) (across + SIDE / 2);
        int row = (int) (up + SIDE / 2);
        double share = across + SIDE / 2 - column;
        int at = row * (SIDE + 1) + column;
        double lower = ring[at] + share * (ring[at + 1] - ring[at]);
        double upper = ring[at + SIDE + 1] + share * (ring[at + SIDE + 2] - ring[at + SIDE + 1]);
        return lower + (up + SIDE / 2 - row) * (upper - lower);
      }
      across /= 2;
      up /= 2;
    }
    return Double.NaN;
  }
}
