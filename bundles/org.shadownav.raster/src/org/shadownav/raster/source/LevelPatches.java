package org.shadownav.raster.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The connected patches of one height in a block of cells, and how abruptly they meet the rest. */
final class LevelPatches {
  /** A step that is this many times the next one, further into the ground, is out of character. */
  private static final double OUT_OF_CHARACTER = 4;

  /** Such a step is abrupt if it is steeper than this gradient, or higher than so many metres. */
  private static final double STEEP = 0.7;

  private static final double HIGH = 100;

  /** Cells beyond a step within which the ground must vary. */
  private static final int FARTHEST = 32;

  private static final int LEAST_EDGES = 12;
  private static final int[][] SIDES = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};

  private final float[] heights;
  private final int columns;
  private final int rows;
  private final double cell;

  /**
   * Cells of one height that do not continue the ground around them.
   *
   * @param step the mean height of their border, in metres
   */
  record Patch(float height, int[] cells, double step) {}

  /** The cell's size is in metres. */
  LevelPatches(float[] heights, int columns, double cell) {
    this.heights = heights;
    this.columns = columns;
    this.cell = cell;
    rows = heights.length / columns;
  }

  /**
   * The patches that are bounded by cliffs or breaks. One of a suspect height may be a single cell.
   */
  List<Patch> find(Set<Float> suspects) {
    List<Patch> found = new ArrayList<>();
    BitSet seen = new BitSet();
    float[] usual = new float[suspects.size()];
    int count = 0;
    for (float suspect : suspects) {
      usual[count++] = suspect;
    }
    for (int i = 0; i < heights.length; i++) {
      if (isSeed(i, usual) && !seen.get(i) && hasBrokenSide(i)) {
        grow(i, seen).ifPresent(found::add);
      }
    }
    return found;
  }

  private boolean isSeed(int i, float[] suspects) {
    float height = heights[i];
    for (float suspect : suspects) {
      if (height == suspect) {
        return true;
      }
    }
    return (i + 1 < heights.length && height == heights[i + 1] || i > 0 && height == heights[i - 1])
        && (i + columns < heights.length && height == heights[i + columns]
            || i >= columns && height == heights[i - columns]);
  }

  private boolean hasBrokenSide(int i) {
    for (int[] side : SIDES) {
      double step = Math.abs(beside(i, side, 1) - heights[i]);
      double next = step > 0 ? nextStep(i, side, step) : 0;
      if (next > 0 && (step > OUT_OF_CHARACTER * next || isAbrupt(i, side))) {
        return true;
      }
    }
    return false;
  }

  /** The height so many cells to one side; NaN beyond the block. */
  private float beside(int i, int[] side, int distance) {
    int column = i % columns + distance * side[0];
    int row = i / columns + distance * side[1];
    return column < 0 || row < 0 || column >= columns || row >= rows
        ? Float.NaN
        : heights[row * columns + column];
  }

  /** A step between two level surfaces is not abrupt: that is a synthetic wall, or rounding. */
  private boolean isAbrupt(int i, int[] side) {
    double step = Math.abs(beside(i, side, 1) - heights[i]);
    double next = step > 0 ? nextStep(i, side, step) : 0;
    if (next == 0) {
      return false;
    }
    boolean resampled =
        step > Math.max(5 * cell, HIGH / 2) && beside(i, side, 2) != beside(i, side, 1);
    // A ratio of 100 shows a cliff also in heights that are kilometres.
    return step > OUT_OF_CHARACTER * next && isSteep(step) || step > 100 * next || resampled;
  }

  private boolean isSteep(double step) {
    return step > Math.min(STEEP * cell, HIGH);
  }

  /**
   * The first change in the ground beyond a step, which is further off in an oversampled raster.
   */
  private double nextStep(int i, int[] side, double step) {
    float first = beside(i, side, 1);
    for (int out = 1; out <= (isSteep(step) ? FARTHEST : 1); out *= 2) {
      float further = beside(i, side, 1 + out);
      if (further != first) {
        return further == heights[i] || Float.isNaN(further) ? 0 : Math.abs(further - first);
      }
    }
    return 0;
  }

  private Optional<Patch> grow(int seed, BitSet seen) {
    int[] cells = {seed};
    int size = 1;
    seen.set(seed);
    int edges = 0;
    int cliffs = 0;
    double beyond = 0;
    DoubleSummaryStatistics steps = new DoubleSummaryStatistics();
    for (int done = 0; done < size; done++) {
      int i = cells[done];
      for (int[] side : SIDES) {
        float other = beside(i, side, 1);
        int next = i + side[0] + side[1] * columns;
        if (other == heights[seed] && !seen.get(next)) {
          seen.set(next);
          cells = size < cells.length ? cells : Arrays.copyOf(cells, 2 * size);
          cells[size++] = next;
        } else if (Math.abs(other - heights[seed]) > 0) {
          edges++;
          double step = Math.abs(other - heights[seed]);
          double further = nextStep(i, side, step);
          if (further > 0) {
            steps.accept(step);
            beyond += further;
          }
          cliffs += isAbrupt(i, side) ? 1 : 0;
        }
      }
    }
    // Beside ground of nearly the same height there are no cliffs, but the surface is still broken.
    boolean broken = steps.getCount() >= LEAST_EDGES && steps.getSum() > OUT_OF_CHARACTER * beyond;
    return (2 * cliffs > steps.getCount() || broken) && 5 * steps.getCount() >= edges
        ? Optional.of(new Patch(heights[seed], Arrays.copyOf(cells, size), steps.getAverage()))
        : Optional.empty();
  }

  /** Marks a patch, and the cells around it in which resampling has mixed it with the ground. */
  void mark(Patch patch, BitSet marks) {
    for (int i : patch.cells()) {
      marks.set(i);
      for (int[] side : SIDES) {
        for (int out = 1;
            out <= 3 && isMixed(patch.height(), beside(i, side, out), beside(i, side, out + 1));
            out++) {
          marks.set(i + out * (side[0] + side[1] * columns));
        }
      }
    }
  }

  private boolean isMixed(float filler, float height, float further) {
    return (height - filler) * (further - height) > 0
        && Math.abs(further - height) > Math.max(2 * cell, HIGH / 5);
  }
}
