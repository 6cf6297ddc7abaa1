package org.shadownav.landmarks.extraction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.ElevationModel;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Projection;
import org.shadownav.api.Window;
import org.shadownav.base.Progress;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.gis.Bounds;
import org.shadownav.terrain.Terrain;

/** A DEM with synthetic fresh craters dug into it, by which to score the search for craters. */
public final class InjectedCraterDem implements ElevationModel {
  private static final int TRIES = 400;

  private final Terrain terrain;
  private final List<Crater> craters = new ArrayList<>();

  /** So many were planted; the search found so many of them, and so many that are not there. */
  public record Score(
      int planted, int found, int invented, double diameterError, double depthError) {}

  /** Plants up to so many of 10 to 40 cells, apart from each other and from the DEM's own. */
  private InjectedCraterDem(Terrain terrain, List<Crater> own, int count, RandomGenerator random) {
    this.terrain = terrain;
    for (int i = 0; i < TRIES && craters.size() < count; i++) {
      double diameter = 10 * terrain.resolution() * Math.pow(4, Math.pow(random.nextDouble(), 2));
      Bounds room = terrain.bounds().grow(-0.75 * diameter);
      MapPoint centre =
          new MapPoint(
              room.minX() + random.nextDouble() * room.width(),
              room.minY() + random.nextDouble() * room.height());
      if (room.width() > 0
          && room.height() > 0
          && IntStream.range(0, 9)
              .allMatch(
                  j ->
                      Double.isFinite(
                          terrain.height(
                              centre.plus(
                                  (Math.floorDiv(j, 3) - 1) * diameter / 2,
                                  (j % 3 - 1) * diameter / 2))))
          && own.stream()
              .noneMatch(
                  other ->
                      other.diameter() < 3 * diameter
                          && other.centre().distanceTo(centre) < (diameter + other.diameter()) / 2)
          && craters.stream()
              .noneMatch(
                  other ->
                      other.centre().distanceTo(centre) < 0.7 * (diameter + other.diameter()))) {
        craters.add(
            new Crater(
                centre, diameter, OptionalDouble.of(diameter * random.nextDouble(0.1, 0.2))));
      }
    }
  }

  /**
   * Scores the search on one planting. What it finds in the untouched DEM is not held against it.
   */
  public static Score score(Terrain terrain, List<Crater> own, int count, long seed) {
    InjectedCraterDem planted =
        new InjectedCraterDem(terrain, own, count, Seeds.stream(seed, "planted"));
    List<Crater> found;
    try (Terrain dug = new Terrain(planted, terrain.location())) {
      found = new ArrayList<>(new DemCraterSearch(dug).all(Progress.SILENT));
    }
    int hits = 0;
    double diameters = 0;
    double depths = 0;
    for (Crater truth : planted.craters) {
      Optional<Crater> hit =
          found.stream()
              .filter(
                  crater ->
                      crater.centre().distanceTo(truth.centre()) < 0.15 * truth.diameter()
                          && Math.abs(crater.diameter() / truth.diameter() - 1) < 0.2)
              .findFirst();
      if (hit.isPresent()) {
        found.remove(hit.get());
        hits++;
        diameters += Math.abs(hit.get().diameter() / truth.diameter() - 1);
        depths += Math.abs(hit.get().depth().orElseThrow() / truth.depth().orElseThrow() - 1);
      }
    }
    found.removeIf(crater -> own.stream().anyMatch(other -> DemCraterSearch.areOne(crater, other)));
    return new Score(
        planted.craters.size(),
        hits,
        found.size(),
        diameters / Math.max(1, hits),
        depths / Math.max(1, hits));
  }

  @Override
  public Grid grid() {
    return terrain.grid();
  }

  @Override
  public Projection projection() {
    return terrain.projection();
  }

  @Override
  public float[] read(Window window) {
    float[] heights = terrain.read(window);
    for (int i = 0; i < heights.length; i++) {
      MapPoint at =
          grid()
              .centreOf(
                  window.column() + i % window.columns() * window.step(),
                  window.row() + i / window.columns() * window.step());
      for (Crater crater : craters) {
        // A parabolic bowl, and a rim of a fifth of its depth that falls with the cube of distance.
        double radii = 2 * at.distanceTo(crater.centre()) / crater.diameter();
        heights[i] +=
            (float)
                (crater.depth().orElseThrow()
                    * (radii < 1 ? radii * radii - 0.8 : 0.2 / (radii * radii * radii)));
      }
    }
    return heights;
  }
}
