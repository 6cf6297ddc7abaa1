package org.shadownav.landmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.terrain.Terrain;

/** A fixed list of craters that can be searched by place, in a time that does not grow with it. */
public final class CraterCatalogue {
  /** Metres. Wider craters go into buckets of four times this, or sixteen, and so on. */
  private static final double BUCKET = 100;

  private final List<Crater> craters;
  private final Map<Double, Map<Long, List<Integer>>> bucketsBySize = new TreeMap<>();

  public CraterCatalogue(List<Crater> craters) {
    this.craters = List.copyOf(craters);
    for (int i = 0; i < craters.size(); i++) {
      MapPoint centre = craters.get(i).centre();
      double size = BUCKET;
      while (size < craters.get(i).diameter()) {
        size *= 4;
      }
      bucketsBySize
          .computeIfAbsent(size, key -> new HashMap<>())
          .computeIfAbsent(
              key(bucket(centre.x(), size), bucket(centre.y(), size)), key -> new ArrayList<>())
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
    List<Integer> found = new ArrayList<>();
    bucketsBySize.forEach(
        (size, buckets) -> {
          double reach = distance + size / 2;
          if (Math.pow(2 * reach / size, 2) > buckets.size()) {
            buckets.values().forEach(found::addAll);
            return;
          }
          for (long column = bucket(point.x() - reach, size);
              column <= bucket(point.x() + reach, size);
              column++) {
            for (long row = bucket(point.y() - reach, size);
                row <= bucket(point.y() + reach, size);
                row++) {
              found.addAll(buckets.getOrDefault(key(column, row), List.of()));
            }
          }
        });
    found.removeIf(index -> craters.get(index).distanceToRim(point) > distance);
    return found;
  }

  /** The least diameter of those on a DEM; infinite if none is. */
  public double smallestOn(Terrain terrain) {
    return craters.stream()
        .filter(crater -> terrain.contains(crater.centre()))
        .mapToDouble(Crater::diameter)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static long bucket(double metres, double size) {
    return (int) Math.floor(metres / size);
  }

  /** One number for a pair, mixed so that neighbours do not share a hash code. */
  public static long key(long column, long row) {
    return column * 0x9E3779B1L + row;
  }
}
