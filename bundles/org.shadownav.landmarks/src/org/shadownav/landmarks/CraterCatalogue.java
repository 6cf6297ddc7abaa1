package org.shadownav.landmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.terrain.SiteGrid;
import org.shadownav.terrain.Terrain;

/**
 * A fixed list of craters that can be searched by place, in a time that does not grow with it. A
 * search gives them in an order that depends neither on the list's nor on the map's origin.
 */
public final class CraterCatalogue {
  /** Metres. Wider craters go into buckets of four times this, or sixteen, and so on. */
  private static final double BUCKET = 100;

  /** By size, then along a line that no two craters of a regular pattern are level on. */
  public static final Comparator<Crater> ORDER =
      Comparator.comparingDouble(Crater::diameter)
          .thenComparingDouble(crater -> crater.centre().x() + Math.PI * crater.centre().y())
          .thenComparingDouble(crater -> crater.depth().orElse(0));

  private final List<Crater> craters;
  private final Map<Double, Buckets> bucketsBySize = new TreeMap<>();

  /** The indices of the craters that have their centres in each square. */
  private record Buckets(SiteGrid grid, Map<Long, List<Integer>> indices) {}

  public CraterCatalogue(List<Crater> craters) {
    this.craters = List.copyOf(craters);
    for (int i = 0; i < craters.size(); i++) {
      MapPoint centre = craters.get(i).centre();
      double size = BUCKET;
      while (size < craters.get(i).diameter()) {
        size *= 4;
      }
      Buckets buckets =
          bucketsBySize.computeIfAbsent(
              size, side -> new Buckets(new SiteGrid(new MapPoint(0, 0), side), new HashMap<>()));
      buckets
          .indices()
          .computeIfAbsent(
              key(buckets.grid().column(centre.x()), buckets.grid().row(centre.y())),
              key -> new ArrayList<>())
          .add(i);
    }
  }

  public List<Crater> craters() {
    return craters;
  }

  /** The craters whose rims pass within a distance of a point. */
  public List<Crater> near(MapPoint point, double distance) {
    return indicesNear(point, distance).stream().map(craters::get).toList();
  }

  public List<Integer> indicesNear(MapPoint point, double distance) {
    if (craters.isEmpty()) {
      return List.of();
    }
    List<Integer> found = new ArrayList<>();
    Consumer<List<Integer>> keep =
        indices -> {
          for (Integer index : indices) {
            if (craters.get(index).distanceToRim(point) <= distance) {
              found.add(index);
            }
          }
        };
    for (Buckets buckets : bucketsBySize.values()) {
      SiteGrid grid = buckets.grid();
      double reach = distance + grid.side() / 2;
      if (Math.pow(2 * reach / grid.side(), 2) > buckets.indices().size()) {
        buckets.indices().values().forEach(keep);
        continue;
      }
      for (long column = grid.column(point.x() - reach);
          column <= grid.column(point.x() + reach);
          column++) {
        for (long row = grid.row(point.y() - reach); row <= grid.row(point.y() + reach); row++) {
          keep.accept(buckets.indices().getOrDefault(key(column, row), List.of()));
        }
      }
    }
    found.sort((one, other) -> ORDER.compare(craters.get(one), craters.get(other)));
    return found;
  }

  /** The least diameter; infinite if it is empty. */
  public double smallest() {
    return smallest(crater -> true);
  }

  /** The same of those on a DEM. */
  public double smallestOn(Terrain terrain) {
    return smallest(crater -> terrain.contains(crater.centre()));
  }

  private double smallest(Predicate<Crater> among) {
    return craters.stream()
        .filter(among)
        .mapToDouble(Crater::diameter)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** One number for each square, mixed so that neighbours do not share a hash code. */
  private static long key(long column, long row) {
    return column * 0x1_9E37_79B1L + row;
  }
}
