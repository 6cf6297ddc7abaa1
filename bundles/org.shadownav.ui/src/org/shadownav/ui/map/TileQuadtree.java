package org.shadownav.ui.map;

import java.awt.image.BufferedImage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shadownav.base.InputException;
import org.shadownav.ui.model.runtime.BackgroundExecutor;

/**
 * A quadtree of painted tiles. A frame never waits for the tiles that it wants: it gets a part of a
 * coarser one, while a thread paints the right one.
 */
public final class TileQuadtree {
  private static final int MOST_KEPT = 500;

  /**
   * A tile with nothing to stand in for it has its ancestor this many levels up painted at once.
   */
  private static final int FIRST_LEVELS_UP = 3;

  private static final long NOTICE_NANOS = 250_000_000;

  private final Function<Key, GroundLayers.Placement> layout;
  private final Runnable requestRedraw;
  private final Map<Key, Painted> painted = new LinkedHashMap<>(16, 0.75f, true);
  private final Deque<Key> wanted = new ArrayDeque<>();
  private final GroundLayers first;
  private GroundLayers imagery;
  private boolean working;
  private volatile boolean moving;

  /** A tile. Each level halves the tiles of the one before; rows run downwards. */
  public record Key(int level, long column, long row) {
    Key ancestor(int levelsUp) {
      return new Key(level - levelsUp, column >> levelsUp, row >> levelsUp);
    }
  }

  /** A square part of an image, in shares of its side from the top left. */
  public record Patch(BufferedImage image, double left, double top, double size) {}

  private record Painted(BufferedImage image, GroundLayers imagery) {}

  /** For one site, whose imagery may change its looks later. */
  public TileQuadtree(
      GroundLayers imagery, Function<Key, GroundLayers.Placement> layout, Runnable requestRedraw) {
    first = imagery;
    this.imagery = imagery;
    this.layout = layout;
    this.requestRedraw = requestRedraw;
  }

  /** Whether these are the tiles of some imagery's site. */
  public boolean areFor(GroundLayers other) {
    return other.site() == first.site();
  }

  /** Begins a frame: what earlier frames wanted no longer matters. */
  public synchronized void begin(GroundLayers now, boolean cameraMoving) {
    moving = cameraMoving;
    imagery = now;
    wanted.clear();
  }

  /** The best that there is for a tile. */
  public synchronized Patch patch(Key key) {
    if (painted.get(key) == null || !painted.get(key).imagery().equals(imagery)) {
      wanted.add(key);
      if (!working) {
        working = true;
        BackgroundExecutor.daemon(this::work).start();
      }
    }
    int most = Math.min(FIRST_LEVELS_UP, key.level());
    int up =
        IntStream.rangeClosed(0, Math.min(key.level(), 2 * FIRST_LEVELS_UP))
            .filter(levels -> painted.containsKey(key.ancestor(levels)))
            .findFirst()
            .orElse(most);
    Painted tile =
        painted.computeIfAbsent(
            key.ancestor(up), ancestor -> paint(ancestor, imagery.withoutExtracted()));
    double size = 1.0 / (1L << up);
    return new Patch(
        tile.image(),
        (key.column() & (1L << up) - 1) * size,
        (key.row() & (1L << up) - 1) * size,
        size);
  }

  private Painted paint(Key key, GroundLayers looks) {
    try {
      return new Painted(looks.paint(layout.apply(key)), looks);
    } catch (InputException e) {
      // A damaged part of a DEM is shown as a hole. A route across it is refused with the cause.
      return new Painted(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), looks);
    }
  }

  private void work() {
    long noticed = System.nanoTime();
    for (long began = noticed; paintNext(); began = System.nanoTime()) {
      if (moving) {
        // Leaves most of a core to the frames.
        LockSupport.parkNanos(2 * (System.nanoTime() - began));
      } else if (System.nanoTime() - noticed > NOTICE_NANOS) {
        noticed = System.nanoTime();
        requestRedraw.run();
      }
    }
    requestRedraw.run();
  }

  private boolean paintNext() {
    Key key;
    GroundLayers looks;
    synchronized (this) {
      working = !wanted.isEmpty();
      if (!working) {
        return false;
      }
      key = wanted.remove();
      looks = imagery;
    }
    Painted tile = paint(key, looks);
    synchronized (this) {
      painted.put(key, tile);
      wanted.removeIf(again -> again.equals(key) && looks.equals(imagery));
      while (painted.size() > MOST_KEPT) {
        painted.remove(painted.keySet().iterator().next());
      }
    }
    return true;
  }
}
