package org.shadownav.benchmarks.logs;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.random.RandomGenerator;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.landmarks.CraterCatalogue;

/** The craters and rocks around a synthetic drive, and the map that shows some of them. */
final class SyntheticScene {
  /** Metres: the square in which things are drawn, and the smallest and largest mapped crater. */
  private static final double TILE = 50;

  private static final double SMALLEST = 4;
  private static final double LARGEST = 30;

  /**
   * Something that shows edges.
   *
   * @param clearness the chance that a picture from near by shows it
   * @param inset how far its edge lies inside its crest, as a share of the radius
   * @param uneven the height of the lobes of its rim, as a share of the radius
   */
  record GroundObject(
      Crater crater,
      boolean showsFarRim,
      double clearness,
      double inset,
      double uneven,
      double phase) {
    /** Metres from the centre to the edge, at some radians from the map's x axis. */
    double radiusAt(double angle) {
      double lobes =
          uneven == 0
              ? 0
              : Math.sin(2 * angle + phase)
                  + Math.sin(3 * angle + 7 * phase)
                  + 0.5 * Math.sin(5 * angle + 19 * phase);
      return crater.diameter() / 2 * (1 - inset + uneven * lobes);
    }
  }

  private final SyntheticLog.Kind kind;
  private final MapDistortion distortion;
  private final RandomGenerator random;
  private final boolean rough;
  private final Map<Crater, GroundObject> objects = new LinkedHashMap<>();
  private final List<Crater> map = new ArrayList<>();
  private final CraterCatalogue catalogue;

  SyntheticScene(
      SyntheticLog.Kind kind,
      List<MapPoint> path,
      List<Double> headings,
      MapDistortion distortion,
      RandomGenerator random) {
    this.kind = kind;
    this.distortion = distortion;
    this.random = random;
    rough =
        kind == SyntheticLog.Kind.FIELD
            || kind == SyntheticLog.Kind.ROVER
            || kind == SyntheticLog.Kind.COARSE;
    strew(path);
    for (int i = 200; kind == SyntheticLog.Kind.SPARSE && i < path.size(); i += 300) {
      double diameter = random.nextDouble(7.5, 20);
      double side = (random.nextBoolean() ? 1 : -1) * (diameter / 2 + random.nextDouble(2, 7));
      Crater crater = new Crater(new Offset(0, side).from(path.get(i), headings.get(i)), diameter);
      show(crater);
      map.add(misplaced(crater));
    }
    catalogue = new CraterCatalogue(new ArrayList<>(objects.keySet()));
  }

  List<Crater> map() {
    return map;
  }

  List<GroundObject> near(MapPoint point, double distance) {
    return catalogue.near(point, distance).stream()
        .map(crater -> Objects.requireNonNull(objects.get(crater)))
        .toList();
  }

  private void strew(List<MapPoint> path) {
    boolean clean = kind == SyntheticLog.Kind.CLEAN;
    double smallest = clean ? SMALLEST : 2;
    double density =
        (Set.of(SyntheticLog.Kind.ROVER, SyntheticLog.Kind.COARSE).contains(kind) ? 1.7 : 1)
            * random.nextDouble(0.014, 0.024)
            / (smallest * smallest);
    double rocks = clean ? 0 : random.nextDouble(0.001, 0.003);
    double worn = Math.pow(kind.dose(SyntheticLog.Kind.WORN), 0.7) * random.nextDouble(0.62, 0.78);
    double phantoms = rough ? random.nextDouble(0.05, 0.15) : 0;
    for (MapPoint corner : tiles(path, kind == SyntheticLog.Kind.FAR ? 14 : 3)) {
      for (double sum = random.nextExponential();
          sum < (density + rocks) * TILE * TILE;
          sum += random.nextExponential()) {
        boolean rock = random.nextDouble(density + rocks) < rocks;
        double diameter =
            rock
                ? random.nextDouble(0.3, 1.2)
                : Math.min(LARGEST, smallest / Math.sqrt(1 - random.nextDouble()));
        Crater crater =
            new Crater(corner.plus(random.nextDouble(TILE), random.nextDouble(TILE)), diameter);
        if (rock
            || random.nextDouble() >= worn
                && (kind != SyntheticLog.Kind.SPARSE || diameter < 7.5)) {
          show(crater);
        }
        if (diameter >= SMALLEST && isMapped(crater, path)) {
          addToMap(crater, phantoms);
        }
      }
    }
  }

  /** With some chance, a false crater of the same size is added near by. */
  private void addToMap(Crater crater, double phantoms) {
    map.add(kind == SyntheticLog.Kind.CLEAN ? crater : misplaced(crater));
    if (random.nextDouble() < phantoms) {
      map.add(new Crater(SyntheticLog.scattered(crater.centre(), TILE, random), crater.diameter()));
    }
  }

  private void show(Crater crater) {
    boolean farRim =
        kind != SyntheticLog.Kind.CLEAN
            && kind != SyntheticLog.Kind.ROVER
            && random.nextDouble() < 0.25;
    objects.put(
        crater,
        new GroundObject(
            crater,
            farRim,
            random.nextDouble(0.6, 1),
            rough ? random.nextDouble(0.15) : 0,
            rough ? random.nextDouble(0.02, 0.06) : 0,
            random.nextDouble(2 * Math.PI)));
  }

  private boolean isMapped(Crater crater, List<MapPoint> path) {
    return switch (kind) {
      case CLEAN -> true;
      case SPARSE, UNMAPPED -> false;
      case ROVER, COARSE -> crater.diameter() >= 10 && random.nextDouble() < 0.7;
      default ->
          random.nextDouble() < 0.8
              && (kind != SyntheticLog.Kind.GAP
                  || path.subList(250, 650).stream()
                      .allMatch(point -> crater.distanceToRim(point) > SyntheticCamera.FARTHEST));
    };
  }

  private Crater misplaced(Crater crater) {
    double error =
        kind == SyntheticLog.Kind.ROVER ? 0.1 * crater.diameter() : 0.35 + 0.04 * crater.diameter();
    return new Crater(
        SyntheticLog.scattered(distortion.apply(crater.centre()), 0.5, random),
        Math.max(1, crater.diameter() + error * random.nextGaussian()));
  }

  /** The corners of the squares within so many squares of the drive. */
  private static Set<MapPoint> tiles(List<MapPoint> path, int reach) {
    Set<MapPoint> corners = new LinkedHashSet<>();
    for (int i = 0; i < path.size(); i += 25) {
      for (int column = -reach; column <= reach; column++) {
        for (int row = -reach; row <= reach; row++) {
          corners.add(
              new MapPoint(
                  TILE * (Math.floor(path.get(i).x() / TILE) + column),
                  TILE * (Math.floor(path.get(i).y() / TILE) + row)));
        }
      }
    }
    return corners;
  }
}
