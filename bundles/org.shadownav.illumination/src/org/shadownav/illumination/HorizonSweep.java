package org.shadownav.illumination;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.CRC32C;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Window;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Raster;
import org.shadownav.terrain.Terrain;

/**
 * The horizon of every cell of a patch of a DEM, one azimuth at a time. Parallel lines cross the
 * patch away from the light, and each cell lies within half a cell of exactly one of them.
 */
public final class HorizonSweep {
  /** Lines that advance together. More of them pay where their cells are neighbours in memory. */
  private static final int LINES_ALONG_ROWS = 32;

  private static final int LINES_ALONG_COLUMNS = 96;

  /** A line that leaves the patch is continued by a ray, of at most so many steps. */
  private static final int LONGEST_RAY = 2048;

  final TangentPlane tangentPlane;
  private final HorizonTerrain landscape;
  private final Grid grid;

  /** Metres above the tangent plane. */
  private final float[] heights;

  /** Reads some cells of the site's DEM. */
  public HorizonSweep(HorizonTerrain landscape, Window window) {
    this.landscape = landscape;
    Terrain terrain = landscape.terrain();
    Grid all = terrain.grid();
    double width = all.cellWidth() * window.step();
    double height = all.cellHeight() * window.step();
    grid =
        new Grid(
            all.topLeft()
                .plus(
                    (window.column() + (1 - window.step()) / 2.0) * all.cellWidth(),
                    -(window.row() + (1 - window.step()) / 2.0) * all.cellHeight()),
            width,
            height,
            window.columns(),
            window.rows());
    tangentPlane = new TangentPlane(terrain.projection(), Bounds.of(grid).centre());
    heights = terrain.read(window).clone();
    for (int i = 0; i < heights.length; i++) {
      MapPoint at = grid.centreOf(i % grid.columns(), i / grid.columns());
      heights[i] -= (float) tangentPlane.drop(at.x(), at.y());
    }
    landscape.prepare();
  }

  /**
   * The cells of a DEM that a rectangle overlaps, subsampled if there are more than {@code
   * mostCells}.
   */
  public static Window covering(Grid grid, Bounds wanted, double mostCells) {
    Bounds part = wanted.within(Bounds.of(grid));
    int left = (int) ((part.minX() - grid.topLeft().x()) / grid.cellWidth());
    int top = (int) ((grid.topLeft().y() - part.maxY()) / grid.cellHeight());
    int across = (int) Math.min(grid.columns() - left, part.width() / grid.cellWidth() + 2);
    int down = (int) Math.min(grid.rows() - top, part.height() / grid.cellHeight() + 2);
    int step = (int) Math.ceil(Math.sqrt((double) across * down / mostCells));
    return new Window(left, top, (across - 1) / step + 1, (down - 1) / step + 1, step);
  }

  public Grid grid() {
    return grid;
  }

  /** The share of the Sun's disc that shows from the ground of each cell at one time. */
  public Raster sunAt(Instant time) {
    return sunAt(time, 0);
  }

  /** The same from so many metres above the ground. */
  public Raster sunAt(Instant time, double observerHeight) {
    SkyDirection sun = tangentPlane.see(new Sky(time).sun);
    float[] values = new float[heights.length];

    double low = SkyDirection.pitchOf(sun.elevation() - SkyDirection.SUN_RADIUS);
    double high = SkyDirection.pitchOf(sun.elevation() + SkyDirection.SUN_RADIUS);
    horizons(sun.azimuth(), observerHeight, new PitchRange(low, high), values);
    for (int i = 0; i < values.length; i++) {
      double radii = (high + low - 2 * values[i]) / (high - low);
      values[i] = (float) SkyDirection.discShare(radii * SkyDirection.SUN_RADIUS);
    }
    return masked(values);
  }

  /** 1 where the Earth's centre shows from so many metres above the ground at one time, else 0. */
  public Raster earthAt(Instant time, double observerHeight) {
    SkyDirection earth = tangentPlane.see(new Sky(time).earth);
    float[] values = new float[heights.length];
    double pitch = SkyDirection.pitchOf(earth.elevation());
    horizons(earth.azimuth(), observerHeight, new PitchRange(pitch, pitch), values);
    for (int i = 0; i < values.length; i++) {
      values[i] = pitch > values[i] ? 1 : 0;
    }
    return masked(values);
  }

  /** Values for each cell, of which those on unknown ground are made NaN. */
  Raster masked(float[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = Float.isNaN(heights[i]) ? Float.NaN : values[i];
    }
    return new Raster(grid, values);
  }

  /** What the horizons depend on: the patch, and the ground along some rays from its middle. */
  String fingerprint() {
    CRC32C sum = new CRC32C();
    ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * grid.columns());
    for (int row = 0; row < grid.rows(); row++) {
      bytes.clear().asFloatBuffer().put(heights, row * grid.columns(), grid.columns());
      sum.update(bytes);
    }
    MapPoint centre = Bounds.of(grid).centre();
    for (int azimuth = 0; azimuth < SkyDirection.AZIMUTHS; azimuth++) {
      double angle = Math.toRadians(azimuth);
      landscape.cast(
          centre.x(),
          centre.y(),
          0,
          Math.sin(angle),
          Math.cos(angle),
          (distance, height) -> sum.update(bytes.clear().putFloat((float) height).flip()));
    }
    return grid + " " + landscape.terrain().projection().toPlace(centre) + " " + sum.getValue();
  }

  /** Fills in each known cell's horizon as a pitch, for an observer so many metres up. */
  void horizons(double azimuth, double observerHeight, PitchRange range, float[] pitches) {
    SweepLines lines = new SweepLines(azimuth, observerHeight, range, pitches);
    int first = Math.min(0, -lines.shifts[lines.steps - 1]);
    int count = lines.width + Math.abs(lines.shifts[lines.steps - 1]);
    int each = lines.sideways == 1 ? LINES_ALONG_COLUMNS : LINES_ALONG_ROWS;
    IntStream.range(0, (count - 1) / each + 1)
        .parallel()
        .forEach(
            task -> lines.sweep(first + task * each, first + Math.min(count, (task + 1) * each)));
  }

  /** The lines of one azimuth. Each step moves one cell along the axis that is nearer to it. */
  private final class SweepLines {
    private final double dx;
    private final double dy;
    private final double observerHeight;
    private final PitchRange range;
    private final float[] pitches;
    private final int steps;
    private final int width;
    private final int sideways;
    private final double stepLength;

    /** For each step of line 0: how many cells it has moved aside, its cell, and the remainder. */
    private final int[] shifts;

    private final int[] cells;
    private final float[] remainders;

    SweepLines(double azimuth, double observerHeight, PitchRange range, float[] pitches) {
      this.range = range;
      this.observerHeight = observerHeight;
      this.pitches = pitches;
      dx = Math.sin(Math.toRadians(azimuth));
      dy = Math.cos(Math.toRadians(azimuth));
      double columnRate = -dx / grid.cellWidth();
      double rowRate = dy / grid.cellHeight();
      boolean acrossColumns = Math.abs(columnRate) >= Math.abs(rowRate);
      double major = acrossColumns ? columnRate : rowRate;
      double drift = (acrossColumns ? rowRate : columnRate) / Math.abs(major);
      int forwards = acrossColumns ? 1 : grid.columns();
      sideways = acrossColumns ? grid.columns() : 1;
      steps = acrossColumns ? grid.columns() : grid.rows();
      width = acrossColumns ? grid.rows() : grid.columns();
      stepLength = 1 / Math.abs(major) / tangentPlane.scale();
      shifts = new int[steps];
      cells = new int[steps];
      remainders = new float[steps];
      for (int i = 0; i < steps; i++) {
        shifts[i] = (int) Math.round(drift * i);
        remainders[i] = (float) (drift * i - shifts[i]);
        cells[i] = (major > 0 ? i : steps - 1 - i) * forwards + shifts[i] * sideways;
      }
    }

    /**
     * Neighbouring lines advance together, a step at a time. A single line would touch another page
     * of memory with each step, and each of its steps would have to wait for the one before.
     */
    void sweep(int firstLine, int endLine) {
      UpperHull[] hulls = new UpperHull[endLine - firstLine];
      Arrays.setAll(hulls, any -> new UpperHull(range));
      double[] ray = new double[2 * LONGEST_RAY];
      float[] across = new float[hulls.length];
      for (int i = 0; i < steps; i++) {
        advance(hulls, firstLine, i, across, ray);
      }
    }

    /** The heights are all read first, so that no load waits for the hulls' branches. */
    private void advance(UpperHull[] hulls, int firstLine, int step, float[] across, double[] ray) {
      int place = firstLine + shifts[step];
      int base = firstLine * sideways + cells[step];
      int first = Math.max(0, -place);
      int end = Math.min(hulls.length, width - place);
      float aside = remainders[step];
      int side = aside < 0 ? -1 : 1;
      for (int k = first; k < end; k++) {
        across[k] = heightAt(base + k * sideways, place + k, side, aside);
      }
      double along = step * stepLength;
      for (int k = first; k < end; k++) {
        if (!Float.isNaN(across[k])) {
          UpperHull hull = hulls[k];
          if (hull.isEmpty()) {
            begin(hull, ray, base + k * sideways, along, across[k]);
          }
          pitches[base + k * sideways] = hull.add(along, across[k], observerHeight);
        }
      }
    }

    /** On the line itself, which passes a share of a cell to one side of a centre. */
    private float heightAt(int cell, int place, int towards, float aside) {
      float own = heights[cell];
      // At the edge the slope goes on, or the line would seem to meet a step there.
      int side = place + towards < 0 || place + towards >= width ? -towards : towards;
      float between =
          width == 1 ? own : own + aside * side * (heights[cell + side * sideways] - own);
      return Float.isNaN(between) ? own : between;
    }

    /** Fills the hull with the ground between the patch and the light, the furthest first. */
    private void begin(UpperHull hull, double[] ray, int cell, double along, double height) {
      MapPoint at = grid.centreOf(cell % grid.columns(), cell / grid.columns());
      int[] count = {0};
      landscape.cast(
          at.x(),
          at.y(),
          height + tangentPlane.drop(at.x(), at.y()),
          dx,
          dy,
          (distance, there) -> {
            ray[count[0]++] = along - distance / tangentPlane.scale();
            ray[count[0]++] =
                there - tangentPlane.drop(at.x() + distance * dx, at.y() + distance * dy);
          });

      for (int i = count[0] - 2; i >= 0; i -= 2) {
        hull.add(ray[i], ray[i + 1], 0);
      }
    }
  }
}
