package org.shadownav.illumination;

import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.text.Text;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Terrain;

/**
 * All the ground that can make a site's horizon: its DEM, then a wider one if there is one, or else
 * a smooth sphere. Safe to use from many threads.
 */
public final class HorizonTerrain {
  /** Metres. The highest lunar peaks sink below the horizon within this. */
  private static final double REACH = 300_000;

  /** With less known ground than this around a site, a mountain may be missing from its horizon. */
  private static final double LEAST_COVERAGE = 100_000;

  /** The steps of a ray grow by these shares of its length, over a DEM and over the bare sphere. */
  private static final double GROWTH = 0.025;

  private static final double SPHERE_GROWTH = 0.3;

  /**
   * Past the known ground, a ray falls by this gradient to the DEM's mean height, and never rises.
   */
  private static final double DESCENT = 0.05;

  private static final int OVERVIEW = 32;

  private final Terrain terrain;
  private final Optional<Terrain> far;
  private volatile Optional<Surroundings> surroundings = Optional.empty();

  /** Receives the ground that a ray passes over. */
  interface Visitor {
    /** Takes metres along the map plane, and the height above the sphere. */
    void ground(double distance, double height);

    /** Whether the rest of the ray is of no more use. */
    default boolean isDone() {
      return false;
    }
  }

  private record Surroundings(Optional<FarTerrainPyramid> rings, double meanHeight) {}

  public HorizonTerrain(Terrain terrain, Optional<Terrain> far) {
    this.terrain = terrain;
    this.far = far;
  }

  public Terrain terrain() {
    return terrain;
  }

  public Optional<Terrain> far() {
    return far;
  }

  /** Reads what lies around the DEM, unless that has been done. It must come before any ray. */
  void prepare() {
    if (surroundings.isEmpty()) {
      Bounds all = terrain.bounds();
      double mean =
          IntStream.range(0, OVERVIEW * OVERVIEW)
              .mapToDouble(
                  i ->
                      terrain.overview(
                          all.minX() + (i % OVERVIEW + 0.5) * all.width() / OVERVIEW,
                          all.minY() + (i / OVERVIEW + 0.5) * all.height() / OVERVIEW,
                          all.width() / OVERVIEW))
              .filter(Double::isFinite)
              .average()
              .orElse(0);
      surroundings =
          Optional.of(
              new Surroundings(far.map(wide -> new FarTerrainPyramid(terrain, wide, REACH)), mean));
    }
  }

  /** Goes outwards from a point of known height, in the direction of a unit vector. */
  void cast(double x, double y, double height, double dx, double dy, Visitor visitor) {
    double cell = terrain.resolution();
    double reached = 0;
    double last = height;
    for (double distance = cell;
        distance < REACH && terrain.bounds().contains(x + distance * dx, y + distance * dy);
        distance += Math.max(cell, GROWTH * distance)) {
      double there = sample(x + distance * dx, y + distance * dy, distance);
      if (!Double.isNaN(there)) {
        visitor.ground(distance, there);
        if (visitor.isDone()) {
          return;
        }
        reached = distance;
        last = there;
      }
    }
    castOutside(x + reached * dx, y + reached * dy, last, dx, dy, reached, visitor);
  }

  /** The DEM's height, in the detail that matters from some distance. */
  double sample(double x, double y, double distance) {
    return terrain.overview(x, y, GROWTH * distance / 6);
  }

  private void castOutside(
      double x, double y, double edge, double dx, double dy, double reached, Visitor visitor) {
    Surroundings outside = surroundings.orElseThrow();
    double step = terrain.resolution();
    double last = edge;
    double ended = 0;
    double distance = step;
    if (outside.rings().isPresent()) {
      FarTerrainPyramid rings = outside.rings().get();
      double cell = far.orElseThrow().resolution();
      // Two DEMs never meet exactly, and the step between them would cast a false shadow.
      double seam = edge - rings.height(x, y);
      double offset = Double.isNaN(seam) ? 0 : seam;
      for (double out = cell / 2;
          out < REACH;
          out += Math.max(cell / 2, GROWTH * (out + reached))) {
        double fade = Math.max(0, 1 - out / (8 * cell));
        double there = rings.height(x + out * dx, y + out * dy) + offset * fade * fade;
        if (!Double.isNaN(there)) {
          visitor.ground(reached + out, there);
          distance = out + cell;
          last = there;
          ended = out;
        }
      }
    }
    for (; distance < REACH; distance += Math.max(step, SPHERE_GROWTH * distance)) {
      double fallen = last - DESCENT * (distance - ended);
      visitor.ground(reached + distance, Math.min(last, Math.max(fallen, outside.meanHeight())));
    }
  }

  /** Why the horizon may be too low, if it may. */
  public Optional<String> warning() {
    Terrain widest = far.orElse(terrain);
    MapPoint at =
        widest.projection().toMap(terrain.projection().toPlace(terrain.bounds().centre()));
    Bounds all = widest.bounds();
    double room =
        Math.min(
            Math.min(at.x() - all.minX(), all.maxX() - at.x()),
            Math.min(at.y() - all.minY(), all.maxY() - at.y()));
    if (room >= LEAST_COVERAGE) {
      return Optional.empty();
    }
    return Optional.of(
        (far.isPresent() ? "the far DEM" : "the DEM")
            + " is too small to hold the horizon: it "
            + (room < 0
                ? "does not cover the site's middle"
                : "ends " + Text.distance(room) + " from the site's middle")
            + ", and mountains can cast shadows from over 100 km, so sunlight and the Earth's"
            + " visibility may be overstated; add a wider DEM (--far)");
  }
}
