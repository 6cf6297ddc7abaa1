package org.shadownav.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.landmarks.extraction.DemCraterSearch;
import org.shadownav.terrain.Terrain;

/**
 * The craters of one run: where they are, and where the orbital map says that they are. They are
 * made as they are asked for, yet depend only on the seed. For one thread.
 */
public final class World {
  private static final double TILE = 200;

  /** The true rim of a catalogued crater is sought this many map errors from the listed one. */
  private static final double ERROR_REACH = 6;

  private final Terrain terrain;
  private final DemCraterSearch search;
  private final CraterCatalogue catalogue;
  private final SizeFrequencyLaw law;
  private final Settings settings;
  private final long seed;
  private final double mapError;
  private final Map<Integer, Landmark> catalogued = new HashMap<>();
  private final Map<Crater, Optional<Landmark>> extracted = new IdentityHashMap<>();
  private final Map<Long, List<Landmark>> tiles = new HashMap<>();

  /** Takes the values of {@link LandmarkSettings}. */
  public World(
      DemCraterSearch search,
      CraterCatalogue catalogue,
      SizeFrequencyLaw law,
      Settings settings,
      long seed) {
    this.search = search;
    terrain = search.terrain();
    this.catalogue = catalogue;
    this.law = law;
    this.settings = settings;
    this.seed = seed;
    mapError = settings.get(LandmarkSettings.MAP_ERROR);
  }

  /** The craters whose true rims pass within a distance of a point. */
  public List<Landmark> landmarksNear(MapPoint point, double distance) {
    List<Landmark> found = candidates(point, distance);
    found.removeIf(landmark -> landmark.truth().distanceToRim(point) > distance);
    return found;
  }

  /** The craters of the orbital map whose rims pass within a distance of a point. */
  public List<Crater> mappedNear(MapPoint point, double distance) {
    List<Crater> found = new ArrayList<>();
    for (Landmark landmark : candidates(point, distance)) {
      landmark
          .mapped()
          .filter(crater -> crater.distanceToRim(point) <= distance)
          .ifPresent(found::add);
    }
    return found;
  }

  private List<Landmark> candidates(MapPoint point, double distance) {
    double wider = distance + ERROR_REACH * mapError;
    List<Landmark> found = new ArrayList<>();
    for (int index : catalogue.indicesNear(point, wider)) {
      found.add(catalogued.computeIfAbsent(index, this::drawCatalogued));
    }
    double loosest =
        distance
            + ERROR_REACH * DemCraterSearch.misplacement(DemCraterSearch.WIDEST_LANDMARK, mapError);
    for (Crater crater : search.near(point, loosest, 0, DemCraterSearch.WIDEST_LANDMARK)) {
      extracted.computeIfAbsent(crater, this::drawExtracted).ifPresent(found::add);
    }
    Bounds reach = Bounds.at(point).grow(wider + law.largest() / 2).within(terrain.bounds());
    for (long column = tile(reach.minX()); column <= tile(reach.maxX()); column++) {
      for (long row = tile(reach.minY()); row <= tile(reach.maxY()); row++) {
        found.addAll(tile(column, row));
      }
    }
    return found;
  }

  private static long tile(double metres) {
    return (long) Math.floor(metres / TILE);
  }

  private List<Landmark> tile(long column, long row) {
    return tiles.computeIfAbsent(
        CraterCatalogue.key(column, row),
        key ->
            drawTile(
                new MapPoint(column * TILE, row * TILE),
                Seeds.stream(Seeds.of(seed, key), "statistical")));
  }

  /** The catalogue is the map, so it is the true crater that is moved. */
  private Landmark drawCatalogued(int index) {
    Crater listed = catalogue.craters().get(index);
    Crater truth = misplace(listed, mapError, Seeds.stream(Seeds.of(seed, index), "catalogued"));
    double depthRatio =
        listed.depth().isPresent()
            ? listed.depth().getAsDouble() / listed.diameter()
            : settings.get(LandmarkSettings.DEPTH_RATIO);
    boolean mapped = settings.get(LandmarkSettings.CATALOGUED);
    return new Landmark(
        truth,
        depthRatio,
        LandmarkOrigin.CATALOGUED,
        mapped ? Optional.of(listed) : Optional.empty());
  }

  /** Empty if the catalogue has put the same crater on the map. */
  private Optional<Landmark> drawExtracted(Crater found) {
    if (settings.get(LandmarkSettings.CATALOGUED)
        && catalogue.near(found.centre(), 1.2 * found.diameter()).stream()
            .anyMatch(listed -> DemCraterSearch.areOne(listed, found))) {
      return Optional.empty();
    }
    RandomGenerator random = Seeds.stream(Seeds.of(seed, found.centre().hashCode()), "extracted");
    return Optional.of(
        new Landmark(
            misplace(found, DemCraterSearch.misplacement(found.diameter(), mapError), random),
            found.depth().orElseThrow() / found.diameter(),
            LandmarkOrigin.EXTRACTED,
            settings.get(LandmarkSettings.EXTRACTED) ? Optional.of(found) : Optional.empty()));
  }

  /** A Poisson process, thinned by slope. */
  private List<Landmark> drawTile(MapPoint corner, RandomGenerator random) {
    List<Landmark> drawn = new ArrayList<>();
    double expected = law.perSquareMetre() * TILE * TILE;
    for (double sum = random.nextExponential(); sum < expected; sum += random.nextExponential()) {
      Crater truth =
          new Crater(
              corner.plus(random.nextDouble(TILE), random.nextDouble(TILE)),
              law.drawDiameter(random));
      double depthRatio = SizeFrequencyLaw.drawDepthRatio(random);
      Crater misplaced = misplace(truth, mapError, random);
      boolean mapped =
          random.nextDouble() >= settings.get(LandmarkSettings.MISSED)
              && settings.get(LandmarkSettings.STATISTICAL);
      if (random.nextDouble() < SizeFrequencyLaw.survival(terrain.slope(truth.centre()))) {
        drawn.add(
            new Landmark(
                truth,
                depthRatio,
                LandmarkOrigin.STATISTICAL,
                mapped ? Optional.of(misplaced) : Optional.empty()));
      }
    }
    return drawn;
  }

  private static Crater misplace(Crater crater, double sigma, RandomGenerator random) {
    return new Crater(
        crater.centre().plus(sigma * random.nextGaussian(), sigma * random.nextGaussian()),
        crater.diameter());
  }
}
