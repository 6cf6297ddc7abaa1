package org.shadownav.world;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.SiteGrid;

/** Things that are drawn square by square, when they are first asked for. For one thread. */
final class Tiles<T> {
  /** Squares that are kept, to bound memory on a long route. */
  private static final int MOST = 5000;

  /** It must give the same whenever it is asked. */
  interface Source<T> {
    List<T> draw(int column, int row);
  }

  private final SiteGrid grid;
  private final Source<T> source;
  private final Map<Long, List<T>> drawn = new HashMap<>();

  Tiles(SiteGrid grid, Source<T> source) {
    this.grid = grid;
    this.source = source;
  }

  /** Passes on the content of each square that a rectangle touches. */
  void within(Bounds bounds, Consumer<List<T>> found) {
    if (drawn.size() > MOST) {
      drawn.clear();
    }
    int lastColumn = grid.column(bounds.maxX());
    int firstRow = grid.row(bounds.minY());
    int lastRow = grid.row(bounds.maxY());
    for (int column = grid.column(bounds.minX()); column <= lastColumn; column++) {
      for (int row = firstRow; row <= lastRow; row++) {
        Long key = SiteGrid.key(column, row);
        List<T> content = drawn.get(key);
        if (content == null) {
          content = source.draw(column, row);
          drawn.put(key, content);
        }
        found.accept(content);
      }
    }
  }
}
