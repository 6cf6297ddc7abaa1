package org.shadownav.localization.estimator;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.MapPoint;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.RasterTiles;

/**
 * The windows of a map in which one template is sought. Each rival place gets a dense one of its
 * own, since one that went untried or was tried coarsely would lose to an equal.
 */
final class SearchWindows {
  /** A window of more cells than this has every second one tried. */
  private static final int MOST_DENSE = 350;

  private static final int MOST_WINDOWS = 16;

  /** The places that a window costs beside its own. */
  private static final int OVERHEAD = 20;

  private final double cell;
  private final List<Bounds> windows = new ArrayList<>();
  private double left;

  /** On a lattice of some cells, for at most about so many places. */
  SearchWindows(double cell, double budget) {
    this.cell = cell;
    left = budget;
  }

  boolean isDense(Bounds span) {
    return span.width() * span.height() <= MOST_DENSE * cell * cell;
  }

  private int stride(Bounds span) {
    return isDense(span) ? 1 : 2;
  }

  /** In places. */
  double cost(Bounds span) {
    double step = stride(span) * cell;
    return OVERHEAD + (span.width() / step + 4) * (span.height() / step + 4);
  }

  /** Widens a window or adds one, and says whether that could be afforded. */
  boolean cover(Bounds span) {
    for (int i = 0; i < windows.size(); i++) {
      Bounds window = windows.get(i);
      Bounds both =
          new Bounds(
              Math.min(window.minX(), span.minX()),
              Math.min(window.minY(), span.minY()),
              Math.max(window.maxX(), span.maxX()),
              Math.max(window.maxY(), span.maxY()));
      double more = cost(both) - cost(window);
      if (stride(both) == stride(window)
          && stride(both) <= stride(span)
          && more <= Math.min(Math.max(0, left), cost(span))) {
        windows.set(i, both);
        left -= more;
        return true;
      }
    }
    if (cost(span) > left || windows.size() == MOST_WINDOWS) {
      return false;
    }
    add(span);
    return true;
  }

  /** Adds a window, whatever it costs. */
  void add(Bounds span) {
    windows.add(span);
    left -= cost(span);
  }

  /** Their places on a lattice, for corrections to a point of the map. */
  List<Template.Places> places(RasterTiles lattice, MapPoint centre) {
    List<Template.Places> places = new ArrayList<>();
    for (Bounds window : windows) {
      int stride = stride(window);
      Bounds span = window.grow(2 * stride * cell);
      places.add(
          new Template.Places(
              lattice.column(centre.x() + span.minX()),
              lattice.row(centre.y() + span.maxY()),
              1 + (int) Math.ceil(span.width() / cell / stride),
              1 + (int) Math.ceil(span.height() / cell / stride),
              stride));
    }
    return places;
  }
}
