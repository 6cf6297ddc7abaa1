package org.shadownav.raster.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.Place;
import org.shadownav.api.Window;
import org.shadownav.base.text.Text;
import org.shadownav.raster.Band;

/** Statistics of patches from all over a band, which tell lunar ground from other values. */
final class HeightSurvey {
  /** Slopes, aspects and 8-bit pictures lie between 0 and this. */
  static final double GREATEST_DERIVED = 360;

  /**
   * Regolith does not rest at this slope. On LOLA and NAC models, at most 0.2% of cells pass it.
   */
  static final double STEEP_DEGREES = 42;

  /** Kilometres. The Moon's ground is within this of its sphere. */
  private static final double RELIEF = 11;

  /** A cliff of 63° whose heights are in kilometres. Real ground in metres is steeper somewhere. */
  private static final double STEEPEST_IN_KILOMETRES = 0.002;

  /**
   * The ratio of second differences to first ones. On LOLA and NAC models with cells of up to 200 m
   * it is mostly under 0.6, and on their slope maps and hillshades 1 to 1.7, which is white noise.
   */
  private static final double ROUGH = 0.95;

  private static final double ROUGH_FOR_BYTES = 0.8;

  /** Only synthetic shapes have a ratio under this. */
  private static final double SMOOTH = 0.02;

  /**
   * Degrees. Over 20 m, LOLA and NAC models of whole sites have a median slope of 3° to 12°, and at
   * most 0.2% of their ground passes the second figure.
   */
  private static final double UNUSUAL_MEDIAN = 15;

  private static final double RARE_SLOPE = 38;

  /** Metres over which rounding to whole metres adds little to a slope. */
  private static final double BASELINE = 20;

  private static final int PATCHES = 5;
  private static final int PATCH = 32;

  /** Cells between the values that are compared. Over one, rounding would count for too much. */
  private static final int LAG = 2;

  /** Fewer comparisons than this show nothing. */
  private static final int LEAST_SAMPLES = 200;

  private final List<float[]> patches = new ArrayList<>();
  private final DoubleSummaryStatistics range = new DoubleSummaryStatistics();
  private final Grid grid;
  private boolean whole = true;
  private boolean kilometres = true;
  private double firstDifferences;
  private double secondDifferences;
  private int compared;
  private int changing;
  private int sloped;
  private int sloping;
  private int steep;
  private double steepest;

  HeightSurvey(Band band, Grid grid) throws IOException {
    this.grid = grid;
    for (Window window : windows(grid)) {
      float[] values = band.read(window);
      patches.add(values);
      int columns = window.columns();
      for (int i = 0; i < values.length; i++) {
        addValue(values[i]);
        addSlope(values, i, columns, grid);
        if (i % columns >= 2 * LAG) {
          addDifferences(values, i, LAG);
        }
        if (i / columns >= 2 * LAG) {
          addDifferences(values, i, LAG * columns);
        }
      }
    }
  }

  /** The patches that are looked at. They include the corners and the middle. */
  static List<Window> windows(Grid grid) {
    int columns = Math.min(PATCH, grid.columns());
    int rows = Math.min(PATCH, grid.rows());
    return IntStream.range(0, PATCHES * PATCHES)
        .mapToObj(
            i ->
                new Window(
                    (grid.columns() - columns) * (i % PATCHES) / (PATCHES - 1),
                    (grid.rows() - rows) * (i / PATCHES) / (PATCHES - 1),
                    columns,
                    rows,
                    1))
        .distinct()
        .toList();
  }

  private void addValue(float value) {
    if (!Float.isNaN(value)) {
      range.accept(value);
      whole &= value == Math.rint(value);
      kilometres &= Math.min(Math.abs(value), Math.abs(value - Place.MOON_RADIUS / 1000)) <= RELIEF;
    }
  }

  private void addSlope(float[] values, int i, int columns, Grid grid) {
    // The smallest grids have no room for the usual lag.
    int lag = Math.min(columns, values.length / columns) > 2 * LAG ? LAG : 1;
    if (i < lag * columns) {
      return;
    }
    double down = (values[i] - values[i - lag * columns]) / (lag * grid.cellHeight());
    double across =
        i % columns < lag ? 0 : (values[i] - values[i - lag]) / (lag * grid.cellWidth());
    double gradient = Math.sqrt(down * down + across * across);
    if (!Double.isNaN(gradient)) {
      sloped++;
      sloping += gradient > STEEPEST_IN_KILOMETRES / 1000 ? 1 : 0;
      steep += gradient > Math.tan(Math.toRadians(STEEP_DEGREES)) ? 1 : 0;
      steepest = Math.max(steepest, gradient);
    }
  }

  private void addDifferences(float[] values, int i, int back) {
    double near = values[i] - values[i - back];
    double far = values[i - back] - values[i - 2 * back];
    if (!Double.isNaN(near + far)) {
      compared++;
      changing += near == 0 ? 0 : 1;
      firstDifferences += (Math.abs(near) + Math.abs(far)) / 2;
      secondDifferences += Math.abs(near - far);
    }
  }

  /** Of the known values. */
  DoubleSummaryStatistics range() {
    return range;
  }

  String describeRange() {
    return "from " + Text.plain(range.getMin(), 2) + " to " + Text.plain(range.getMax(), 2);
  }

  boolean isWhole() {
    return whole;
  }

  boolean hasGaps() {
    return range.getCount() < (long) patches.size() * patches.get(0).length;
  }

  /** Whether the numbers could be heights or radii in kilometres. */
  boolean fitsKilometres() {
    return kilometres;
  }

  /** Whether the slopes fit only kilometres. Ground that is exactly level is synthetic. */
  boolean isTooFlat() {
    return steepest <= STEEPEST_IN_KILOMETRES && 2 * sloping > sloped;
  }

  /** Whether many different stored values, which a filler would not be, give no lunar height. */
  boolean isOffTheMoon(HeightSurvey stored) {
    Set<Float> different = new HashSet<>();
    long off = 0;
    for (int patch = 0; patch < patches.size(); patch++) {
      float[] heights = patches.get(patch);
      float[] values = stored.patches.get(patch);
      for (int i = 0; i < heights.length; i++) {
        if (!Float.isNaN(values[i]) && !(Math.abs(heights[i]) < 1000 * RELIEF)) {
          different.add(values[i]);
          off++;
        }
      }
    }
    return different.size() > 20 && off > stored.range.getCount() / 50;
  }

  /** Zero where too little of it varies to tell, as on a synthetic plain with a wall. */
  private double roughness() {
    return compared < LEAST_SAMPLES || 4 * changing < compared
        ? 0
        : secondDifferences / firstDifferences;
  }

  /** Whether it has both the range and the roughness of a map that is derived from slopes. */
  boolean isLikeADerivedMap(boolean bytes) {
    if (bytes) {
      return roughness() > ROUGH_FOR_BYTES;
    }
    // Gentle ground in whole metres is rough only by its rounding, and so is a plain with noise.
    boolean rounded = whole && firstDifferences < 1.5 * compared;
    boolean narrow = range.getMin() > 0.9 * range.getMax();
    return range.getMin() >= -1
        && range.getMax() <= GREATEST_DERIVED
        && (range.getMin() >= 0 || range.getMax() > 90)
        && !rounded
        && !narrow
        && roughness() > ROUGH;
  }

  double steepShare() {
    return (double) steep / Math.max(1, sloped);
  }

  /**
   * Whether it is steeper than lunar ground. Smooth synthetic shapes may be as steep as they like.
   */
  boolean isTooSteep() {
    return whole
        ? steepShare() > 0.05 && roughness() > SMOOTH
        : steepShare() > 0.4 && roughness() > ROUGH_FOR_BYTES;
  }

  /** Whether it is steeper than most lunar ground, as ground with its heights doubled would be. */
  boolean isUnusuallySteep() {
    int columns = Math.min(PATCH, grid.columns());
    int lag = (int) Math.max(LAG, Math.min(PATCH / 2, BASELINE / grid.cellHeight()));
    double[] slopes =
        patches.stream()
            .flatMapToDouble(
                values ->
                    IntStream.range(lag * columns, values.length)
                        .filter(i -> i % columns >= lag)
                        .mapToDouble(
                            i ->
                                Math.hypot(
                                    (values[i] - values[i - lag]) / grid.cellWidth(),
                                    (values[i] - values[i - lag * columns]) / grid.cellHeight())))
            .map(rise -> Math.toDegrees(Math.atan(rise / lag)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return slopes.length >= LEAST_SAMPLES
        && roughness() > SMOOTH
        && (slopes[slopes.length / 2] > UNUSUAL_MEDIAN
            || slopes[slopes.length * 99 / 100] > RARE_SLOPE);
  }
}
