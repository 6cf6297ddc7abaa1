package org.shadownav.terrain;

import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;

/**
 * Squares that are counted from a site's own corner, so that what is drawn or worked out for each
 * does not depend on where the map has its origin.
 *
 * @param side metres
 */
public record SiteGrid(MapPoint origin, double side) {
  /** Metres: a side on whose multiples no round coordinate falls, so rounding changes no square. */
  private static final double FINE = Math.PI / 30;

  public SiteGrid(Terrain site, double side) {
    this(site.corner(), side);
  }

  /** The seed of something that is known by its place on a site, to about a decimetre. */
  public static long seedAt(Terrain site, MapPoint place, long seed) {
    return new SiteGrid(site, FINE).seedAt(place, seed);
  }

  public int column(double x) {
    return (int) Math.floor((x - origin.x()) / side);
  }

  public int row(double y) {
    return (int) Math.floor((y - origin.y()) / side);
  }

  /** The point so many sides from the origin. */
  public MapPoint at(double columns, double rows) {
    return origin.plus(columns * side, rows * side);
  }

  /** The corner of a square that is nearest to a place. */
  public MapPoint nearestCorner(MapPoint place) {
    return at(column(place.x() + side / 2), row(place.y() + side / 2));
  }

  /** The seed of the square that holds a place. */
  public long seedAt(MapPoint place, long seed) {
    return seedOf(column(place.x()), row(place.y()), seed);
  }

  public static long seedOf(int column, int row, long seed) {
    return Seeds.of(Seeds.of(seed, column), row);
  }
}
