package org.shadownav.imagery;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shadownav.api.FloatImage;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Terrain;

/**
 * Where a picture fits the shaded DEM best.
 *
 * @param shift the whole shift that the picture needs, in metres on the site's plane
 * @param correlation of the two at that shift, from 0 to 1
 */
public record DemAlignment(MapPoint shift, double correlation) {
  /** Metres that are tried to each side, and the least width of a sample. */
  private static final double REACH = 100;

  private static final double FINEST = 5;

  /** Metres. With wider cells, a DEM cannot place a picture better than its file does. */
  private static final double COARSEST = 60;

  private static final int MOST_CELLS = 256;
  private static final int LEAST_CELLS = 300;

  /** Cells to each side whose mean is taken out, which leaves the relief that fixes a place. */
  private static final int BACKGROUND = 5;

  private static final double LEAST_CORRELATION = 0.3;

  /** The best shift must correlate so many times better than any that is far from it. */
  private static final double CLEAR_LEAD = 1.3;

  /**
   * Correlates a picture with the DEM's slope away from the light, around its lit ground. Empty
   * where there is too little relief to tell.
   */
  static Optional<DemAlignment> of(PictureSearch search, Terrain terrain) {
    PlacedPicture placed = search.placed();
    List<MapPoint> centres =
        search.craters().stream()
            .map(found -> found.crater().centre())
            .filter(terrain::contains)
            .toList();
    return of(
        placed,
        placed.azimuthOnPlane(search.azimuth()),
        centres.isEmpty()
            ? placed.bounds().within(terrain.bounds()).centre()
            : centres.get(centres.size() / 2),
        search::isUnderMainLight,
        terrain);
  }

  /** The same around a place, under a light from so many degrees on the site's plane. */
  static Optional<DemAlignment> of(
      PlacedPicture placed,
      double azimuth,
      MapPoint middle,
      Predicate<MapPoint> isLit,
      Terrain terrain) {
    double cell = Math.max(FINEST, Math.max(terrain.resolution(), placed.resolution()));
    Bounds shared = placed.bounds().within(terrain.bounds());
    int columns = (int) Math.min(MOST_CELLS, shared.width() / cell);
    int rows = (int) Math.min(MOST_CELLS, shared.height() / cell);
    if (cell > COARSEST || columns < 1 || columns * rows < LEAST_CELLS) {
      return Optional.empty();
    }
    MapPoint corner =
        new MapPoint(
            Math.max(
                shared.minX(),
                Math.min(shared.maxX() - columns * cell, middle.x() - columns * cell / 2)),
            Math.min(
                shared.maxY(),
                Math.max(shared.minY() + rows * cell, middle.y() + rows * cell / 2)));
    int reach = (int) Math.max(4, REACH / cell);
    double bearing = Math.toRadians(azimuth);
    double dx = cell / 2 * Math.sin(bearing);
    double dy = cell / 2 * Math.cos(bearing);
    float[] picture =
        detail(
            new Grid(corner, cell, cell, columns, rows),
            point -> isLit.test(point) ? meanBrightness(placed, point, cell) : Double.NaN);
    float[] shading =
        detail(
            new Grid(
                corner.plus(-reach * cell, reach * cell),
                cell,
                cell,
                columns + 2 * reach,
                rows + 2 * reach),
            point -> terrain.height(point.plus(-dx, -dy)) - terrain.height(point.plus(dx, dy)));
    int side = 2 * reach + 1;
    double[] scores =
        IntStream.range(0, side * side)
            .mapToDouble(
                i ->
                    correlation(picture, columns, shading, columns + 2 * reach, i % side, i / side))
            .toArray();
    return peak(scores, side, Math.max(3, 20 / cell))
        .map(
            best ->
                new DemAlignment(
                    placed
                        .entry()
                        .shift()
                        .plus(cell * (best.shift.x() - reach), -cell * (best.shift.y() - reach)),
                    best.correlation));
  }

  private static double meanBrightness(PlacedPicture placed, MapPoint point, double cell) {
    double sum = 0;
    for (int i = 0; i < 16; i++) {
      sum +=
          placed.brightness(
              point.x() + (i % 4 - 1.5) * cell / 4,
              point.y() + (Math.floorDiv(i, 4) - 1.5) * cell / 4,
              cell / 4);
    }
    return sum / 16;
  }

  /** Samples, less the mean of their known neighbours. */
  private static float[] detail(Grid grid, ToDoubleFunction<MapPoint> sample) {
    float[] values = new float[grid.columns() * grid.rows()];
    for (int i = 0; i < values.length; i++) {
      values[i] =
          (float) sample.applyAsDouble(grid.centreOf(i % grid.columns(), i / grid.columns()));
    }
    FloatImage image = new FloatImage(grid.columns(), grid.rows(), values);
    for (int i = 0; i < values.length; i++) {
      double sum = 0;
      int count = 0;
      for (int down = -BACKGROUND; down <= BACKGROUND; down++) {
        for (int right = -BACKGROUND; right <= BACKGROUND; right++) {
          float value = image.get(i % grid.columns() + right, i / grid.columns() + down);
          if (!Float.isNaN(value)) {
            sum += value;
            count++;
          }
        }
      }
      values[i] -= (float) (sum / count);
    }
    return values;
  }

  private static double correlation(
      float[] picture, int columns, float[] shading, int width, int right, int down) {
    double both = 0;
    double first = 0;
    double second = 0;
    int count = 0;
    for (int row = 0; row < picture.length / columns; row++) {
      for (int column = 0; column < columns; column++) {
        float a = picture[row * columns + column];
        float b = shading[(row + down) * width + column + right];
        if (!Float.isNaN(a + b)) {
          both += a * b;
          first += a * a;
          second += b * b;
          count++;
        }
      }
    }
    return count < LEAST_CELLS || first * second == 0 ? 0 : both / Math.sqrt(first * second);
  }

  /** In cells of the table of scores, refined by a parabola on each axis. */
  private static Optional<DemAlignment> peak(double[] scores, int side, double far) {
    int best =
        IntStream.range(0, scores.length)
            .boxed()
            .max(Comparator.comparingDouble(i -> scores[i]))
            .orElseThrow();
    int column = best % side;
    int row = best / side;
    double rival =
        IntStream.range(0, scores.length)
            .filter(i -> Math.hypot(i % side - column, Math.floorDiv(i, side) - row) > far)
            .mapToDouble(i -> scores[i])
            .max()
            .orElse(0);
    if (scores[best] < Math.max(LEAST_CORRELATION, CLEAR_LEAD * rival)
        || Math.min(column, row) == 0
        || Math.max(column, row) == side - 1) {
      return Optional.empty();
    }
    return Optional.of(
        new DemAlignment(
            new MapPoint(column + vertex(scores, best, 1), row + vertex(scores, best, side)),
            scores[best]));
  }

  private static double vertex(double[] scores, int at, int stride) {
    double bend = 2 * scores[at] - scores[at - stride] - scores[at + stride];
    return bend > 0 ? (scores[at + stride] - scores[at - stride]) / (2 * bend) : 0;
  }
}
