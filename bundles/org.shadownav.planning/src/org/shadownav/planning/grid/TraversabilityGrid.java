package org.shadownav.planning.grid;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Window;
import org.shadownav.gis.Bounds;
import org.shadownav.illumination.HorizonSweep;
import org.shadownav.simulation.layers.KeepOut;
import org.shadownav.terrain.Terrain;

/**
 * Where a rover may drive, on a part of a DEM. The slope between four cell centres is never more
 * than the steepest of theirs, so a line is drivable if every centre around it is open.
 */
public final class TraversabilityGrid {
  /** Degrees by which an open cell stays under the slope limit. */
  private static final double SLOPE_MARGIN = 1e-3;

  /** Cells that the longest move of a search spans. */
  private static final double LONGEST_MOVE = 2.3;

  private static final double EPSILON = 1e-6;
  private static final int ROWS_PER_READ = 64;

  /** Metres across a cell that leaves room to steer between walls, and the most of such cells. */
  private static final double AMONG_WALLS = 5;

  private static final double MOST_SUBDIVIDED = 4e6;

  public final Grid grid;
  public final int columns;

  /** The tangent of each cell's slope; NaN on and beside unknown ground, and on the border. */
  public final float[] gradients;

  final BitSet zoned = new BitSet();

  /** What those cells are kept out of for. */
  final KeepOut keepOut;

  public final boolean[] open;

  public final WallIndex walls;

  /** The cells from which one move of a search could touch a crater's wall. */
  final BitSet besideWall = new BitSet();

  private final Optional<ResampledSlopes> resampled;

  /**
   * A part with more than {@code mostCells} is held in blocks, each as steep as its steepest cell.
   * Among craters' walls, the cells of a coarse DEM are subdivided.
   */
  public TraversabilityGrid(
      Terrain terrain,
      Bounds wanted,
      KeepOut keepOut,
      WallIndex walls,
      double slopeLimit,
      double mostCells) {
    this.walls = walls;
    this.keepOut = keepOut;
    resampled =
        Optional.of(terrain)
            .filter(ResampledSlopes::applyTo)
            .map(own -> new ResampledSlopes(own, slopeLimit));
    Grid all = terrain.grid();
    Window part = HorizonSweep.covering(all, wanted, Double.MAX_VALUE);
    int left = part.column();
    int top = part.row();
    int across = part.columns();
    int down = part.rows();
    int parts = walls.circles().isEmpty() ? 1 : parts(terrain, wanted, mostCells);
    if (parts > 1) {
      grid = subdivided(all, wanted, parts);
      columns = grid.columns();
      gradients = new float[columns * grid.rows()];
      IntStream.range(0, gradients.length).parallel().forEach(cell -> sample(terrain, cell));
    } else {
      int step = (int) Math.ceil(Math.sqrt((double) across * down / mostCells));
      columns = (across - 1) / step + 1;
      grid =
          new Grid(
              all.topLeft().plus(left * all.cellWidth(), -top * all.cellHeight()),
              step * all.cellWidth(),
              step * all.cellHeight(),
              columns,
              (down - 1) / step + 1);
      gradients = new float[columns * grid.rows()];
      int band = ROWS_PER_READ * step;
      IntStream.range(0, (down - 1) / band + 1)
          .parallel()
          .forEach(
              i -> measure(terrain, new Window(left, top, across, down, step), i * band, band));
    }
    zoned.or(ClosedCells.of(keepOut, grid, terrain.projection()));
    double steepest = Math.tan(Math.toRadians(slopeLimit - SLOPE_MARGIN));
    open = new boolean[gradients.length];
    for (int cell = 0; cell < open.length; cell++) {
      open[cell] = gradients[cell] <= steepest;
    }
    zoned.stream().forEach(cell -> open[cell] = false);
    double move = LONGEST_MOVE * Math.max(grid.cellWidth(), grid.cellHeight());
    walls
        .circles()
        .forEach(
            wall ->
                cellsIn(Bounds.at(wall.centre()).grow(wall.radius() + move))
                    .forEach(besideWall::set));
  }

  /** The parts to a side of a DEM's cell. They are odd, so that its centre stays a centre. */
  private static int parts(Terrain terrain, Bounds wanted, double mostCells) {
    Bounds part = wanted.within(terrain.bounds());
    double finest = Math.sqrt(part.width() * part.height() / Math.min(mostCells, MOST_SUBDIVIDED));
    int most = (int) (terrain.resolution() / Math.max(AMONG_WALLS, finest));
    return most - 1 + most % 2;
  }

  private static Grid subdivided(Grid all, Bounds wanted, int parts) {
    double width = all.cellWidth() / parts;
    double height = all.cellHeight() / parts;
    Bounds part = wanted.within(Bounds.of(all));
    MapPoint corner = all.topLeft();
    return new Grid(
        corner.plus(
            width * Math.floor((part.minX() - corner.x()) / width),
            -height * Math.floor((corner.y() - part.maxY()) / height)),
        width,
        height,
        1 + (int) (part.width() / width),
        1 + (int) (part.height() / height));
  }

  /** Takes a cell's gradient from its centre. */
  private void sample(Terrain terrain, int cell) {
    int column = cell % columns;
    int row = cell / columns;
    boolean border = column == 0 || row == 0 || column == columns - 1 || row == grid.rows() - 1;
    gradients[cell] = border ? Float.NaN : (float) terrain.relief(centreOf(cell)).gradient();
  }

  /** The cells that a rectangle overlaps, or the nearest. */
  public IntStream cellsIn(Bounds bounds) {
    int first = cellAt(bounds.minX(), bounds.maxY());
    int last = cellAt(bounds.maxX(), bounds.minY());
    return IntStream.rangeClosed(first / columns, last / columns)
        .flatMap(
            row ->
                IntStream.rangeClosed(
                    row * columns + first % columns, row * columns + last % columns));
  }

  /** Computes the slopes of some rows of a window. Its step is the DEM cells to one cell's side. */
  private void measure(Terrain terrain, Window block, int firstRow, int rows) {
    int from = Math.max(0, firstRow - 1);
    int end = Math.min(block.rows(), firstRow + rows);
    int width = block.columns();
    float[] heights =
        terrain.read(
            new Window(
                block.column(),
                block.row() + from,
                width,
                Math.min(block.rows(), end + 1) - from,
                1));
    Grid fine = terrain.grid();

    double scale = 1;
    for (int row = firstRow; row < end; row++) {
      for (int column = 0; column < width; column++) {
        if (column % 16 == 0) {
          scale =
              terrain
                  .projection()
                  .scaleAt(fine.centreOf(block.column() + column, block.row() + row));
        }
        float gradient = Float.NaN;
        if (row > 0 && column > 0 && row < block.rows() - 1 && column < width - 1) {
          int at = (row - from) * width + column;
          double x = (heights[at + 1] - heights[at - 1]) / (2 * fine.cellWidth());
          double y = (heights[at + width] - heights[at - width]) / (2 * fine.cellHeight());
          gradient =
              (float)
                  (resampled.isPresent()
                      ? resampled
                          .get()
                          .gradient(fine.centreOf(block.column() + column, block.row() + row))
                      : scale * Math.sqrt(x * x + y * y));
          // Any unknown neighbour makes it NaN.
          gradient +=
              0
                  * (heights[at]
                      + heights[at - width - 1]
                      + heights[at - width + 1]
                      + heights[at + width - 1]
                      + heights[at + width + 1]);
        }
        int cell = row / block.step() * columns + column / block.step();
        gradients[cell] = Math.max(gradients[cell], gradient);
      }
    }
  }

  /** Metres. */
  public double cell() {
    return Math.min(grid.cellWidth(), grid.cellHeight());
  }

  /** The cell that holds a point, or the nearest. */
  public int cellAt(MapPoint point) {
    return cellAt(point.x(), point.y());
  }

  public int cellAt(double x, double y) {
    int column = (int) ((x - grid.topLeft().x()) / grid.cellWidth());
    int row = (int) ((grid.topLeft().y() - y) / grid.cellHeight());
    return Math.max(0, Math.min(grid.rows() - 1, row)) * columns
        + Math.max(0, Math.min(columns - 1, column));
  }

  /** The cells within two of a point's, the nearest first. */
  public List<Integer> around(MapPoint point) {
    return IntStream.range(0, 25)
        .mapToObj(i -> point.plus((i % 5 - 2) * grid.cellWidth(), (i / 5 - 2) * grid.cellHeight()))
        .map(this::cellAt)
        .distinct()
        .sorted(Comparator.comparingDouble(cell -> centreOf(cell).distanceTo(point)))
        .toList();
  }

  public MapPoint centreOf(int cell) {
    return grid.centreOf(cell % columns, cell / columns);
  }

  /** Whether a line through some points can be driven. */
  public boolean isClear(List<MapPoint> line) {
    return IntStream.range(1, line.size()).allMatch(i -> isClear(line.get(i - 1), line.get(i)));
  }

  /** Whether a straight line can be driven. */
  public boolean isClear(MapPoint from, MapPoint to) {
    MapPoint origin = grid.centreOf(0, 0);
    MapPoint left = from.x() <= to.x() ? from : to;
    MapPoint right = from.x() <= to.x() ? to : from;
    double u0 = (left.x() - origin.x()) / grid.cellWidth();
    double u1 = (right.x() - origin.x()) / grid.cellWidth();
    double v0 = (origin.y() - left.y()) / grid.cellHeight();
    double v1 = (origin.y() - right.y()) / grid.cellHeight();
    if (u0 < 0 || u1 > columns - 1 || Math.min(v0, v1) < 0 || Math.max(v0, v1) > grid.rows() - 1) {
      return false;
    }
    for (int column = (int) (u0 + EPSILON); column < u1 + 1 - EPSILON; column++) {
      // The rows that the line spans while it is within one cell of this column.
      boolean vertical = u1 - u0 < EPSILON;
      double enters = vertical ? v0 : v0 + (v1 - v0) * (Math.max(u0, column - 1) - u0) / (u1 - u0);
      double leaves = vertical ? v1 : v0 + (v1 - v0) * (Math.min(u1, column + 1) - u0) / (u1 - u0);
      double end = Math.max(enters, leaves) + 1 - EPSILON;
      for (int row = (int) (Math.min(enters, leaves) + EPSILON); row < end; row++) {
        if (!open[row * columns + column]) {
          return false;
        }
      }
    }
    return walls.isClear(from, to);
  }

  /**
   * About how many metres lie between each cell's centre and the edge of the nearest closed one.
   */
  public float[] clearances() {
    float[] metres = new float[open.length];
    float side = (float) cell();
    float corner = side * (float) Math.sqrt(2);
    for (int cell = 0; cell < open.length; cell++) {
      metres[cell] = open[cell] ? Float.MAX_VALUE : -side / 2;
    }
    for (int direction = -1; direction <= 1; direction += 2) {
      for (int i = 0; i < open.length; i++) {
        int cell = direction < 0 ? i : open.length - 1 - i;
        if (open[cell]) {
          int next = cell + direction * columns;
          float beside = Math.min(metres[cell + direction], metres[next]) + side;
          float across = Math.min(metres[next - 1], metres[next + 1]) + corner;
          metres[cell] = Math.min(metres[cell], Math.min(beside, across));
        }
      }
    }
    return metres;
  }
}
