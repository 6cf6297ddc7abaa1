package org.shadownav.terrain;

import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;
import org.shadownav.base.InputException;
import org.shadownav.base.Progress;
import org.shadownav.gis.Bounds;
import org.shadownav.gis.vector.Footprint;

/** The heights and slopes of an open DEM. Safe to use from many threads. NaN means unknown. */
public final class Terrain implements AutoCloseable {
  private static final int CELLS_PER_READ = 1 << 22;
  private static final int SIGHT_SAMPLES = 4;

  private final ElevationModel model;
  private final String location;
  private final Grid grid;
  private final Bounds bounds;
  private final Projection projection;
  private final double resolution;
  private final TileCache[] levels;
  private volatile Optional<ContentResolution> content = Optional.empty();

  /** Takes charge of a model. The location is what messages call it. */
  public Terrain(ElevationModel model, String location) {
    this.model = model;
    this.location = location;
    grid = model.grid();
    projection = model.projection();
    resolution = Math.max(grid.cellWidth(), grid.cellHeight());
    bounds = Bounds.of(grid);
    levels =
        new TileCache
            [Integer.SIZE - Integer.numberOfLeadingZeros(Math.min(grid.columns(), grid.rows()))];
    Arrays.setAll(levels, level -> new TileCache(model, location, 1 << level));
  }

  /** The same open DEM, taken to resolve so many metres, whatever its content suggests. */
  public Terrain resolving(double metres) {
    Terrain stated = new Terrain(model, location);
    stated.content = Optional.of(new ContentResolution(Math.max(resolution, metres), true));
    return stated;
  }

  /** What it really resolves, which may be coarser than its cells. */
  public ContentResolution content() {
    if (content.isEmpty()) {
      Terrain stored = stored();
      ContentResolution own = stored == this ? ContentResolution.of(this) : stored.content();
      content =
          Optional.of(
              new ContentResolution(
                  resolution * (own.metres() / stored.resolution()), own.showsRelief()));
    }
    return content.orElseThrow();
  }

  public String location() {
    return location;
  }

  /**
   * The DEM as its file has it, before any resampling or overlay. Its plane may not keep shapes.
   */
  public Terrain stored() {
    return model instanceof DerivedDem derived ? derived.stored() : this;
  }

  public Grid grid() {
    return grid;
  }

  public Bounds bounds() {
    return bounds;
  }

  /** The corner with the least x and y, from which all that is laid over the site is counted. */
  public MapPoint corner() {
    return new MapPoint(bounds.minX(), bounds.minY());
  }

  public Projection projection() {
    return projection;
  }

  public boolean isSynthetic() {
    return model.isSynthetic();
  }

  /** The longer side of a cell, in metres. */
  public double resolution() {
    return resolution;
  }

  /** Whether a point lies on the DEM, known or not. */
  public boolean contains(MapPoint point) {
    return bounds.contains(point.x(), point.y());
  }

  /** Metres above the sphere, interpolated between the centres of the cells. */
  public double height(MapPoint point) {
    return height(point.x(), point.y());
  }

  /** As {@link #height(MapPoint)}. */
  public double height(double x, double y) {
    return height(levels[0], x, y);
  }

  /** The height of one cell; NaN if there is no such cell. */
  double cell(int column, int row) {
    return column < 0 || row < 0 || column >= grid.columns() || row >= grid.rows()
        ? Double.NaN
        : levels[0].interpolate(column, row);
  }

  /** The value of the cell that holds a point, with no interpolation. */
  public double cellAt(double x, double y) {
    return bounds.contains(x, y)
        ? cell(
            Math.min(grid.columns() - 1, (int) ((x - bounds.minX()) / grid.cellWidth())),
            Math.min(grid.rows() - 1, (int) ((bounds.maxY() - y) / grid.cellHeight())))
        : Double.NaN;
  }

  /** The height for a picture whose samples are so many metres apart, from thinned-out cells. */
  public double overview(double x, double y, double spacing) {
    int level = Math.getExponent(spacing / resolution());
    return height(levels[Math.max(0, Math.min(levels.length - 1, level))], x, y);
  }

  private double height(TileCache cells, double x, double y) {
    if (!bounds.contains(x, y)) {
      return Double.NaN;
    }
    return cells.interpolate(
        (x - bounds.minX()) / grid.cellWidth() - 0.5,
        (bounds.maxY() - y) / grid.cellHeight() - 0.5);
  }

  /**
   * Degrees from level in the steepest direction, over the distance that the DEM resolves, to each
   * side.
   */
  public double slope(MapPoint point) {
    return Math.toDegrees(Math.atan(relief(point).gradient()));
  }

  /** The height and the gradients from which {@link #slope} is found. */
  public Relief relief(MapPoint point) {
    double cells = content().metres() / resolution;
    double scale = projection.scaleAt(point);
    double height = height(point);
    // Heights are level in the outer half of the edge cells, which would flatten the slope there.
    double x = inner(point.x(), bounds.minX(), bounds.maxX(), grid.cellWidth());
    double y = inner(point.y(), bounds.minY(), bounds.maxY(), grid.cellHeight());
    return Double.isNaN(height)
        ? new Relief(height, height, height)
        : new Relief(
            height,
            scale * rise(x, y, height, cells * grid.cellWidth(), 0),
            scale * rise(x, y, height, 0, cells * grid.cellHeight()));
  }

  /** A central difference, or a one-sided one beside the edge or a hole. */
  private double rise(double x, double y, double here, double dx, double dy) {
    double rise = 0;
    double run = 0;
    for (int side = -1; side <= 1; side += 2) {
      double toX = inner(x + side * dx, bounds.minX(), bounds.maxX(), grid.cellWidth());
      double toY = inner(y + side * dy, bounds.minY(), bounds.maxY(), grid.cellHeight());
      double there = height(toX, toY);
      if (!Double.isNaN(there)) {
        rise += side * (there - here);
        run += Math.abs(toX - x) + Math.abs(toY - y);
      }
    }
    return run == 0 ? Double.NaN : rise / run;
  }

  private static double inner(double value, double least, double most, double cell) {
    return TileCache.within(value, least + cell / 2, most - cell / 2);
  }

  /** The heights of some cells, as the map source gives them. */
  public float[] read(Window window) {
    return levels[0].read(window);
  }

  /** The catalogue that comes with the DEM. */
  public List<Crater> ownCraters() {
    return model.craters();
  }

  /** What the user should be told about how its files were read, each with the file's name. */
  public List<String> notes() {
    String name = model instanceof DerivedDem ? "" : new File(location).getName() + ": ";
    return model.notes().stream().map(note -> name + note).toList();
  }

  /** The ground that imported positions should fall on. */
  public Footprint footprint() {
    return new Footprint(projection, bounds, stored().projection(), stored().bounds(), resolution);
  }

  /**
   * Whether the known ground leaves the line from a camera so high to a point on the ground clear.
   */
  public boolean isInSight(double cameraHeight, MapPoint from, MapPoint to) {
    double eye = height(from) + cameraHeight;
    double drop = height(to) - eye;
    int samples = Math.max(SIGHT_SAMPLES, (int) (from.distanceTo(to) / resolution));
    for (int i = 1; i < samples; i++) {
      double share = (double) i / samples;
      if (height(from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()))
          >= eye + share * drop) {
        return false;
      }
    }
    return true;
  }

  /** Sums up the known heights of every {@code step}-th cell, in both directions. */
  public DoubleSummaryStatistics knownHeights(int step, Progress progress) {
    int columns = (grid.columns() - 1) / step + 1;
    int rows = (grid.rows() - 1) / step + 1;
    int band = Math.max(1, CELLS_PER_READ / columns);
    int bands = (rows - 1) / band + 1;
    AtomicInteger done = new AtomicInteger();
    return IntStream.range(0, bands)
        .parallel()
        .collect(
            DoubleSummaryStatistics::new,
            (known, i) -> {
              for (float height :
                  read(
                      new Window(
                          0, i * band * step, columns, Math.min(band, rows - i * band), step))) {
                if (!Float.isNaN(height)) {
                  known.accept(height);
                }
              }
              progress.reached((double) done.incrementAndGet() / bands);
            },
            DoubleSummaryStatistics::combine);
  }

  /** The direction of true north at a point, in degrees clockwise from the map's +y axis. */
  public double northAt(MapPoint point) {
    Place place = projection().toPlace(point);
    double step = place.latitude() > 0 ? -1e-4 : 1e-4;
    MapPoint next = projection().toMap(new Place(place.latitude() + step, place.longitude()));
    return Math.toDegrees(Math.atan2((next.x() - point.x()) / step, (next.y() - point.y()) / step));
  }

  @Override
  public void close() {
    try {
      model.close();
    } catch (IOException e) {
      throw InputException.of(location, e);
    }
  }
}
