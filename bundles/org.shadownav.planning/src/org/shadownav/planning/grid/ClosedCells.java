package org.shadownav.planning.grid;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.gis.Bounds;
import org.shadownav.mission.KeepOutZone;
import org.shadownav.simulation.layers.KeepOut;

/** Finds the cells of a grid that hold any ground which routes must keep out of. */
final class ClosedCells {
  /** The most points at which layers are sampled. */
  private static final double MOST_SAMPLES = 1e8;

  private final Grid grid;
  private final BitSet closed = new BitSet();

  private ClosedCells(Grid grid) {
    this.grid = grid;
  }

  /** They are counted row by row. */
  static BitSet of(KeepOut keepOut, Grid grid, Projection projection) {
    ClosedCells cells = new ClosedCells(grid);
    keepOut.zones().forEach(zone -> cells.mark(zone, projection));
    keepOut.required().stream()
        .mapToDouble(layer -> layer.values().resolution())
        .min()
        .ifPresent(finest -> cells.mark(keepOut, finest));
    return cells.closed;
  }

  private int columnAt(double x) {
    return Math.max(
        0, Math.min(grid.columns() - 1, (int) ((x - grid.topLeft().x()) / grid.cellWidth())));
  }

  private int rowAt(double y) {
    return Math.max(
        0, Math.min(grid.rows() - 1, (int) ((grid.topLeft().y() - y) / grid.cellHeight())));
  }

  /** Closes the centres inside a zone, and the nearest ones all along its outline. */
  private void mark(KeepOutZone zone, Projection projection) {
    List<MapPoint> ring = zone.ring(projection);
    Bounds around = Bounds.around(ring);
    Predicate<MapPoint> inside = zone.interior(projection);
    for (int row = rowAt(around.maxY()); row <= rowAt(around.minY()); row++) {
      for (int column = columnAt(around.minX()); column <= columnAt(around.maxX()); column++) {
        if (inside.test(grid.centreOf(column, row))) {
          closed.set(row * grid.columns() + column);
        }
      }
    }
    Bounds own = Bounds.of(grid);
    Polylines.split(ring, Math.min(grid.cellWidth(), grid.cellHeight()) / 8).stream()
        .filter(point -> own.contains(point.x(), point.y()))
        .forEach(point -> closed.set(rowAt(point.y()) * grid.columns() + columnAt(point.x())));
  }

  /**
   * Samples each cell so finely that no cell of a layer, however it is turned, fits between the
   * points.
   */
  private void mark(KeepOut keepOut, double finest) {
    int count = grid.columns() * grid.rows();
    int across =
        (int)
            Math.max(
                2,
                Math.min(
                    Math.sqrt(MOST_SAMPLES / count),
                    Math.ceil(1.5 * Math.max(grid.cellWidth(), grid.cellHeight()) / finest)));
    IntStream.of(
            IntStream.range(0, count)
                .parallel()
                .filter(
                    cell -> {
                      MapPoint centre = grid.centreOf(cell % grid.columns(), cell / grid.columns());
                      for (int i = 0; i < across * across; i++) {
                        if (keepOut.breaksRequirement(
                            centre.plus(
                                grid.cellWidth() * ((i % across + 0.5) / across - 0.5),
                                grid.cellHeight() * ((i / across + 0.5) / across - 0.5)))) {
                          return true;
                        }
                      }
                      return false;
                    })
                .toArray())
        .forEach(closed::set);
  }
}
