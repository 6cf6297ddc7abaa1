package org.shadownav.world;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.CraterAges;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeFrequencyLaw;

/**
 * The synthetic craters of one run, from the smallest that a camera notices. Each octave of sizes
 * is a Poisson process with draws of its own, so that a change of density or of the map leaves the
 * other craters where they were, and two cases can be compared run by run.
 */
final class StatisticalCraters {
  /** Metres. Smaller craters are left to the texture of the soil. */
  static final double SMALLEST = 2;

  /** A tile's side over the least diameter of its octave, and the longest side in metres. */
  private static final double TILE_PER_DIAMETER = 16;

  private static final double WIDEST_TILE = 128;

  /** Tiles that are kept, to bound memory on a long route. */
  private static final int MOST_TILES = 20_000;

  private final WorldModel model;
  private final MapFrame frame;
  private final long seed;
  private final double largest;
  private final Map<Tile, List<Landmark>> tiles = new HashMap<>();

  private record Tile(int octave, int column, int row) {
    double narrowest() {
      return SMALLEST * (1 << octave);
    }
  }

  StatisticalCraters(WorldModel model, MapFrame frame, long seed) {
    this.model = model;
    this.frame = frame;
    this.seed = Seeds.stream(seed, "statistical").nextLong();
    largest = model.law.density() > 0 ? Math.max(model.law.smallest(), model.law.largest()) : 0;
  }

  private static double side(int octave) {
    return Math.min(WIDEST_TILE, TILE_PER_DIAMETER * SMALLEST * (1 << octave));
  }

  /**
   * Passes on those of so many metres across or more that may come within a distance of a point.
   */
  void around(MapPoint point, double distance, double narrowest, Consumer<Landmark> found) {
    if (tiles.size() > MOST_TILES) {
      tiles.clear();
    }
    for (int octave = Math.max(0, Math.getExponent(narrowest / SMALLEST));
        SMALLEST * (1 << octave) < largest;
        octave++) {
      double side = side(octave);
      Bounds reach =
          Bounds.at(point)
              .grow(distance + 1.3 * Math.min(largest / 2, SMALLEST * (1 << octave)))
              .within(model.search.terrain().bounds());
      for (int column = (int) Math.floor(reach.minX() / side);
          column * side <= reach.maxX();
          column++) {
        for (int row = (int) Math.floor(reach.minY() / side); row * side <= reach.maxY(); row++) {
          for (Landmark landmark :
              tiles.computeIfAbsent(new Tile(octave, column, row), this::draw)) {
            if (landmark.truth().diameter() >= narrowest) {
              found.accept(landmark);
            }
          }
        }
      }
    }
  }

  private List<Landmark> draw(Tile tile) {
    double side = side(tile.octave());
    SizeFrequencyLaw octave =
        new SizeFrequencyLaw(model.law.density(), tile.narrowest(), 2 * tile.narrowest());
    double falseShare = model.settings.get(LandmarkSettings.FALSE);
    SplittableRandom random =
        new SplittableRandom(Seeds.of(Seeds.of(seed + tile.octave(), tile.column()), tile.row()));
    List<Landmark> drawn = new ArrayList<>();
    for (boolean real : List.of(true, false)) {
      SplittableRandom arrivals = random.split();
      double expected =
          octave.perSquareMetre() * side * side * (real ? 1 : falseShare / (1 - falseShare));
      for (double sum = arrivals.nextExponential();
          sum < expected;
          sum += arrivals.nextExponential()) {
        RandomGenerator own = arrivals.split();
        Crater crater =
            new Crater(
                new MapPoint(
                    (tile.column() + own.nextDouble()) * side,
                    (tile.row() + own.nextDouble()) * side),
                octave.drawDiameter(own));
        if (crater.diameter() < largest
            && own.nextDouble()
                < SizeFrequencyLaw.survival(model.search.terrain().slope(crater.centre()))) {
          draw(crater, real, own).ifPresent(drawn::add);
        }
      }
    }
    return drawn;
  }

  private Optional<Landmark> draw(Crater crater, boolean real, RandomGenerator random) {
    SurfaceFeature.Pit shape =
        SurfaceFeature.Pit.draw(
            crater.centre(),
            crater.diameter(),
            CraterAges.of(model.settings).drawDepthRatio(random),
            model.settings.get(LandmarkSettings.UNEVENNESS),
            random);
    if (crater.diameter() >= model.quality.smallestImaged(crater.centre())) {
      // The pictures have surveyed this size here, so only the craters that the finder missed are
      // left to chance.
      return real
              && random.nextDouble()
                  >= model.quality.imaged().completeness(crater.centre(), crater.diameter())
          ? Optional.of(Landmark.of(shape, LandmarkOrigin.STATISTICAL, Optional.empty()))
          : Optional.empty();
    }
    Optional<Crater> mapped = Optional.empty();
    if (random.nextDouble() < model.quality.completeness(crater.centre(), crater.diameter())) {
      mapped =
          Optional.of(
              World.misread(
                  new Crater(frame.toMap(crater.centre()), crater.diameter()),
                  model.quality.placeError(crater.centre()),
                  model.settings.get(LandmarkSettings.DIAMETER_ERROR),
                  random));
    }
    return real
        ? Optional.of(Landmark.of(shape, LandmarkOrigin.STATISTICAL, mapped))
        : mapped.map(entry -> Landmark.falseEntry(entry, LandmarkOrigin.STATISTICAL));
  }
}
