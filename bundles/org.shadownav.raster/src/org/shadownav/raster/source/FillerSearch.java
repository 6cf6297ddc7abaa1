package org.shadownav.raster.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.Place;
import org.shadownav.api.Window;
import org.shadownav.base.text.Text;
import org.shadownav.raster.Band;
import org.shadownav.raster.SampleScale;

/**
 * Finds filler that a file does not declare, such as the zeros that {@code gdalwarp} leaves around
 * a DEM. Filler is told from ground of the same height by the cliffs that surround it.
 */
final class FillerSearch {
  /** A larger raster is judged from samples, so that it opens at once. */
  private static final long MOST_CELLS_SEARCHED = 1 << 24;

  /** Stored numbers that tools fill with. */
  private static final double[] USUAL = {0, -1, 255, -999, 9999, -9999, 32_767, 65_535};

  /**
   * A patch of any other height is filler only from so many cells, and cliffs of so many metres.
   */
  private static final int LEAST_CELLS = 25;

  private static final double LEAST_STEP = 300;
  private static final int MOST_NOTES = 3;

  private final Band band;
  private final Grid grid;
  private final SampleScale scale;
  private final RasterSettings settings;
  private final Consumer<String> notes;
  private final Set<Float> suspects = new HashSet<>(List.of(0f));

  FillerSearch(
      Band band, Grid grid, SampleScale scale, RasterSettings settings, Consumer<String> notes) {
    this.band = band;
    this.grid = grid;
    this.scale = scale;
    this.settings = settings;
    this.notes = notes;
    DoubleStream.of(USUAL).forEach(stored -> suspects.add(scale.value(stored)));
  }

  /** The band with its filler unknown. */
  Band masked() throws IOException {
    return (long) grid.columns() * grid.rows() <= MOST_CELLS_SEARCHED ? byPatch() : byValue();
  }

  private boolean isFiller(LevelPatches.Patch patch) {
    boolean large = patch.cells().length >= LEAST_CELLS;
    // What fills nearly all of a raster is more likely a synthetic plain, unless its cliffs are
    // high.
    boolean plain = patch.cells().length > 0.9 * grid.columns() * grid.rows();
    // A few cells of real ground may well have a usual value, so they need a higher cliff.
    return suspects.contains(patch.height() + 0f)
            && !plain
            && (large || patch.step() > Math.max(20, 3 * grid.cellHeight()))
        || large && patch.step() > Math.max(LEAST_STEP, 3 * grid.cellHeight());
  }

  private Band byPatch() throws IOException {
    LevelPatches search =
        new LevelPatches(
            band.read(new Window(0, 0, grid.columns(), grid.rows(), 1)),
            grid.columns(),
            grid.cellHeight());
    BitSet unknown = new BitSet();
    Map<Float, Integer> fillers = new TreeMap<>();
    Map<Float, Integer> kept = new TreeMap<>();
    for (LevelPatches.Patch patch : search.find(suspects)) {
      if (isFiller(patch)) {
        search.mark(patch, unknown);
        fillers.merge(patch.height(), patch.cells().length, Integer::sum);
      } else if (patch.cells().length >= LEAST_CELLS && patch.step() > grid.cellHeight()) {
        kept.merge(patch.height(), patch.cells().length, Integer::sum);
      }
    }
    fillers.entrySet().stream()
        .limit(MOST_NOTES)
        .forEach(filler -> noteFiller(Text.count(filler.getValue(), "cell"), filler.getKey()));
    kept.entrySet().stream()
        .limit(MOST_NOTES)
        .forEach(
            level ->
                notes.accept(
                    Text.count(level.getValue(), "cell")
                        + " at exactly "
                        + Text.plain(level.getKey(), 3)
                        + " m are bounded by cliffs, but are kept as ground. If they are filler,"
                        + " give "
                        + settings.option(RasterSettings.FILLER, stored(level.getKey()))
                        + "."));
    return unknown.isEmpty()
        ? band
        : window -> {
          float[] heights = band.read(window);
          for (int i = 0; i < heights.length; i++) {
            int row = window.row() + i / window.columns() * window.step();
            if (unknown.get(
                row * grid.columns() + window.column() + i % window.columns() * window.step())) {
              heights[i] = Float.NaN;
            }
          }
          return heights;
        };
  }

  private void noteFiller(String cells, float height) {
    notes.accept(
        "The file does not declare a filler, but "
            + cells
            + " at exactly "
            + Text.plain(height, 3)
            + " m cannot be ground, as the surface breaks off there. Such cells are unknown; "
            + settings.option(RasterSettings.FILLER, RasterSettings.NONE)
            + " keeps them.");
  }

  private String stored(float height) {
    return Text.plain(
        (height
                - scale.datum().orElse(0)
                + (scale.offset() > Place.MOON_RADIUS / 2 ? Place.MOON_RADIUS : 0)
                - scale.offset())
            / scale.scale(),
        9);
  }

  /** Looks at the survey's patches, and at the border between a level one and one that is not. */
  private Band byValue() throws IOException {
    List<Window> windows = new ArrayList<>(HeightSurvey.windows(grid));
    Map<Float, Window> level = new TreeMap<>();
    List<Window> varied = new ArrayList<>();
    for (Window window : windows) {
      DoubleSummaryStatistics known = known(window, Float.NaN);
      if (known.getMin() == known.getMax()) {
        level.put((float) known.getMin(), window);
      } else if (known.getCount() > 0) {
        varied.add(window);
      }
    }
    for (Map.Entry<Float, Window> patch : level.entrySet()) {
      if (!varied.isEmpty()) {
        windows.add(
            widened(border(patch.getValue(), varied.get(varied.size() / 2), patch.getKey())));
      }
    }
    for (Window window : windows) {
      Optional<LevelPatches.Patch> filler =
          new LevelPatches(band.read(window), window.columns(), grid.cellHeight())
              .find(suspects).stream().filter(this::isFiller).findFirst();
      if (filler.isPresent()) {
        return without(filler.get().height(), varied);
      }
    }
    return band;
  }

  private DoubleSummaryStatistics known(Window window, float leftOut) throws IOException {
    float[] heights = band.read(window);
    return IntStream.range(0, heights.length)
        .mapToDouble(i -> heights[i])
        .filter(height -> !Double.isNaN(height) && height != leftOut)
        .summaryStatistics();
  }

  /** Halves the way from a window whose middle has some height to one whose middle has not. */
  private Window border(Window level, Window ground, float height) throws IOException {
    Window inside = level;
    Window outside = ground;
    while (Math.abs(inside.column() - outside.column()) > 1
        || Math.abs(inside.row() - outside.row()) > 1) {
      Window middle =
          new Window(
              (inside.column() + outside.column()) / 2,
              (inside.row() + outside.row()) / 2,
              level.columns(),
              level.rows(),
              1);
      if (band.read(
                  new Window(
                      middle.column() + level.columns() / 2,
                      middle.row() + level.rows() / 2,
                      1,
                      1,
                      1))[0]
          == height) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  /** With as much again on every side. */
  private Window widened(Window window) {
    int column = Math.max(0, window.column() - window.columns());
    int row = Math.max(0, window.row() - window.rows());
    return new Window(
        column,
        row,
        Math.min(3 * window.columns(), grid.columns() - column),
        Math.min(3 * window.rows(), grid.rows() - row),
        1);
  }

  /** Every cell of a height becomes unknown, so in whole numbers no real ground may have it. */
  private Band without(float filler, List<Window> ground) throws IOException {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (Window window : ground) {
      range.combine(known(window, filler));
    }
    boolean counts =
        DoubleStream.of(range.getMin(), range.getMax())
            .allMatch(height -> (height - filler) / scale.scale() % 1 == 0);
    if (counts && filler > range.getMin() - LEAST_STEP && filler < range.getMax() + LEAST_STEP) {
      throw settings.question(
          "a patch at exactly "
              + Text.plain(filler, 3)
              + " m is cut off by cliffs, as filler is, but real ground has that height too, so"
              + " such cells could be unknown or ground",
          RasterSettings.FILLER,
          stored(filler) + " or " + RasterSettings.NONE);
    }
    noteFiller("a patch", filler);
    return window -> {
      float[] heights = band.read(window);
      for (int i = 0; i < heights.length; i++) {
        heights[i] = heights[i] == filler ? Float.NaN : heights[i];
      }
      return heights;
    };
  }
}
