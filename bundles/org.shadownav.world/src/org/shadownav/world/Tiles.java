package org.shadownav.world;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.SiteGrid;

/**
 * Things that are drawn square by square, when they are first asked for. A square has one slot in a
 * table of fixed size, so memory is bounded on a long route. For one thread.
 */
final class Tiles<T> {
  private static final int SLOTS_ACROSS = 64;

  private record Tile<T>(int column, int row, List<T> content) {}

  /** It must give the same whenever it is asked. */
  interface Source<T> {
    List<T> draw(int column, int row);
  }

  private final SiteGrid grid;
  private final Source<T> source;
  private final @Nullable Tile<?>[] slots = new @Nullable Tile<?>[SLOTS_ACROSS * SLOTS_ACROSS];

  Tiles(SiteGrid grid, Source<T> source) {
    this.grid = grid;
    this.source = source;
  }

  /** Passes on the content of each square that a rectangle touches. */
  void within(Bounds bounds, Consumer<List<T>> found) {
    int lastColumn = grid.column(bounds.maxX());
    int firstRow = grid.row(bounds.minY());
    int lastRow = grid.row(bounds.maxY());
    for (int column = grid.column(bounds.minX()); column <= lastColumn; column++) {
      for (int row = firstRow; row <= lastRow; row++) {
        found.accept(contentOf(column, row));
      }
    }
  }

  @SuppressWarnings("unchecked") // Only this method fills a slot.
  private List<T> contentOf(int column, int row) {
    int slot = (row & SLOTS_ACROSS - 1) * SLOTS_ACROSS + (column & SLOTS_ACROSS - 1);
    Tile<?> tile = slots[slot];
    if (tile == null || tile.column != column || tile.row != row) {
      tile = new Tile<>(column, row, source.draw(column, row));
      slots[slot] = tile;
    }
    return (List<T>) tile.content;
  }
}
