package org.shadownav.terrain;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.api.Projection;
import org.shadownav.base.InputException;
import org.shadownav.gis.Bounds;

/**
 * A fine DEM over a coarse one, in the fine one's cells. Its own heights are kept as they are;
 * around it, and in its holes, the coarse heights are bent to meet them, or the step would stand as
 * a wall.
 */
public final class CompositeDem {
  /** Metres beyond the fine DEM, past which the coarse one is left out. */
  private static final double MARGIN = 30_000;

  /** Coarse cells over which the bend fades. */
  private static final int FADE = 4;

  private static final int LATTICE = 64;
  private static final int[][] DIRECTIONS = {
    {1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {1, -1}, {-1, 1}, {-1, -1}
  };

  private CompositeDem() {}

  /** The two as one, which takes charge of both. The coarse one may have any projection. */
  public static Terrain of(Terrain fine, Terrain coarse) {
    Bounds own = fine.bounds();
    Bounds reach = own.grow(MARGIN);
    GeographicSampler globe = new GeographicSampler(coarse);
    Bounds all = coarse.bounds();
    List<MapPoint> covered =
        Stream.concat(
                lattice(reach).filter(point -> covers(coarse, fine.projection().toPlace(point))),
                lattice(all)
                    .map(coarse.projection()::toPlace)
                    .map(fine.projection()::toMap)
                    .filter(point -> reach.contains(point.x(), point.y())))
            .toList();
    if (covered.isEmpty()) {
      throw new InputException(coarse.location(), "it lies nowhere near " + fine.location());
    }
    if (coarse.grid().cellHeight() < 0.99 * fine.stored().grid().cellHeight()) {
      throw new InputException(
          coarse.location(),
          "its cells are finer than those of " + fine.location() + "; exchange the two");
    }
    Bounds extent = Bounds.around(covered);
    Grid cells = fine.grid();
    int left = beyond(own.minX() - extent.minX(), cells.cellWidth());
    int top = beyond(extent.maxY() - own.maxY(), cells.cellHeight());
    Grid grid =
        new Grid(
            cells.topLeft().plus(-left * cells.cellWidth(), top * cells.cellHeight()),
            cells.cellWidth(),
            cells.cellHeight(),
            left + cells.columns() + beyond(extent.maxX() - own.maxX(), cells.cellWidth()),
            top + cells.rows() + beyond(own.minY() - extent.minY(), cells.cellHeight()));
    return new Terrain(new Model(fine, coarse, globe, grid, left, top), fine.location());
  }

  private static boolean covers(Terrain dem, Place place) {
    return dem.contains(dem.projection().toMap(place));
  }

  private static int beyond(double metres, double cell) {
    return (int) Math.max(0, Math.round(metres / cell));
  }

  private static Stream<MapPoint> lattice(Bounds all) {
    return IntStream.range(0, (LATTICE + 1) * (LATTICE + 1))
        .mapToObj(
            i ->
                new MapPoint(
                    all.minX() + i % (LATTICE + 1) * all.width() / LATTICE,
                    all.minY() + i / (LATTICE + 1) * all.height() / LATTICE));
  }

  private record Model(
      Terrain fine, Terrain coarse, GeographicSampler globe, Grid grid, int left, int top)
      implements DerivedDem {
    @Override
    public Terrain stored() {
      return fine.stored();
    }

    @Override
    public Projection projection() {
      return fine.projection();
    }

    @Override
    public boolean isSynthetic() {
      return fine.isSynthetic() || coarse.isSynthetic();
    }

    @Override
    public List<String> notes() {
      return Stream.concat(fine.notes().stream(), coarse.notes().stream()).toList();
    }

    @Override
    public List<Crater> craters() {
      return fine.ownCraters();
    }

    @Override
    public double height(int column, int row, double spacing) {
      MapPoint point = grid.centreOf(column, row);
      double own =
          spacing == 0
              ? fine.cell(column - left, row - top)
              : fine.overview(point.x(), point.y(), spacing);
      if (!Double.isNaN(own)) {
        return own;
      }
      double height = globe.height(projection().toPlace(point), spacing);
      return spacing > FADE * coarse.resolution() || Double.isNaN(height)
          ? height
          : height + bend(column - left, row - top);
    }

    /** How far the nearest fine cells are from the coarse ground, faded by their distance. */
    private double bend(int column, int row) {
      double fade = FADE * coarse.resolution() / fine.resolution();
      int nearColumn = Math.max(0, Math.min(fine.grid().columns() - 1, column));
      int nearRow = Math.max(0, Math.min(fine.grid().rows() - 1, row));
      double nearest = Math.hypot(column - nearColumn, row - nearRow);
      if (nearest >= fade) {
        return 0;
      }
      double step = gap(nearColumn, nearRow);
      if (!Double.isNaN(step)) {
        return step * faded(nearest, fade);
      }
      double sum = 0;
      double weights = 0;
      for (int[] direction : DIRECTIONS) {
        for (int out = 1; out < fade; out += 1 + out / 4) {
          int i = nearColumn + out * direction[0];
          int j = nearRow + out * direction[1];
          double there = gap(i, j);
          if (!Double.isNaN(there)) {
            double distance = Math.hypot(column - i, row - j);
            sum += there * faded(distance, fade) / (distance * distance);
            weights += 1 / (distance * distance);
            break;
          }
        }
      }
      return weights == 0 ? 0 : sum / weights;
    }

    private static double faded(double distance, double fade) {
      return (1 + Math.cos(Math.PI * Math.min(1, distance / fade))) / 2;
    }

    private double gap(int column, int row) {
      double own = fine.cell(column, row);
      return Double.isNaN(own)
          ? own
          : own - globe.height(projection().toPlace(fine.grid().centreOf(column, row)));
    }

    @Override
    public void close() {
      fine.close();
      coarse.close();
    }
  }
}
