package org.shadownav.terrain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;

/** A fixed list of craters that can be searched by place. */
public final class Catalogue {
  private static final double BUCKET = 100;

  private final List<Crater> craters;
  private final Map<Long, List<Integer>> buckets = new HashMap<>();

  /** Too wide to be found through the bucket of their centre. */
  private final List<Integer> wide = new ArrayList<>();

  public Catalogue(List<Crater> craters) {
    this.craters = List.copyOf(craters);
    for (int i = 0; i < craters.size(); i++) {
      MapPoint centre = craters.get(i).centre();
      if (craters.get(i).diameter() > BUCKET) {
        wide.add(i);
      } else {
        buckets
            .computeIfAbsent(key(bucket(centre.x()), bucket(centre.y())), key -> new ArrayList<>())
            .add(i);
      }
    }
  }

  public List<Crater> craters() {
    return craters;
  }

  /** The craters whose rims pass within a distance of a point. */
  public List<Crater> near(MapPoint point, double distance) {
    return indicesNear(point, distance).stream().map(craters::get).toList();
  }

  List<Integer> indicesNear(MapPoint point, double distance) {
    List<Integer> found = new ArrayList<>(wide);
    double reach = distance + BUCKET / 2;
    if (Math.pow(2 * reach / BUCKET, 2) > buckets.size()) {
      buckets.values().forEach(found::addAll);
    } else {
      for (long column = bucket(point.x() - reach); column <= bucket(point.x() + reach); column++) {
        for (long row = bucket(point.y() - reach); row <= bucket(point.y() + reach); row++) {
          found.addAll(buckets.getOrDefault(key(column, row), List.of()));
        }
      }
    }
    found.removeIf(index -> craters.get(index).distanceToRim(point) > distance);
    return found;
  }

  private static long bucket(double metres) {
    return (int) Math.floor(metres / BUCKET);
  }

  /** One number for a pair, mixed so that neighbours do not share a hash code. */
  static long key(long column, long row) {
    return column * 0x9E3779B1L + row;
  }
}
