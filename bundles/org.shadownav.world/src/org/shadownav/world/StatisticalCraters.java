package org.shadownav.world;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.LandmarkOrigin;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.terrain.SiteGrid;

/**
 * The synthetic craters of one run, from the smallest that a camera notices. Each octave of sizes
 * is a Poisson process with draws of its own, so that a change of density or of the map leaves the
 * other craters where they were, and two cases can be compared run by run.
 */
final class StatisticalCraters {
  /** Metres. Smaller craters are left to the texture of the soil. */
  static final double SMALLEST = 2;

  /** A tile's side over the least diameter of its octave. */
  private static final double TILE_PER_DIAMETER = 16;

  private final WorldModel model;
  private final MapFrame frame;
  private final double largest;
  private final List<Octave> octaves = new ArrayList<>();

  private record Octave(SizeFrequencyLaw law, Tiles<Candidate> tiles) {}

  /** A crater's place and size. Most are never wanted, so the rest is drawn when it is. */
  private final class Candidate {
    final double x;
    final double y;
    final double diameter;
    final double depthRatio;
    private final boolean real;
    private final long seed;
    private boolean isDrawn;
    private Optional<Landmark> drawn = Optional.empty();

    Candidate(MapPoint centre, double diameter, boolean real, RandomGenerator random) {
      x = centre.x();
      y = centre.y();
      this.diameter = diameter;
      this.real = real;
      depthRatio = model.ages.drawDepthRatio(random);
      seed = random.nextLong();
    }

    Optional<Landmark> landmark() {
      if (!isDrawn) {
        drawn = draw(new Crater(new MapPoint(x, y), diameter), depthRatio, real, seed);
        isDrawn = true;
      }
      return drawn;
    }
  }

  StatisticalCraters(WorldModel model, MapFrame frame, long seed) {
    this.model = model;
    this.frame = frame;
    largest = model.law.density() > 0 ? Math.max(model.law.smallest(), model.law.largest()) : 0;
    RandomGenerator seeds = Seeds.stream(seed, "statistical");
    for (double narrowest = SMALLEST; narrowest < largest; narrowest *= 2) {
      SizeFrequencyLaw law = new SizeFrequencyLaw(model.law.density(), narrowest, 2 * narrowest);
      SiteGrid grid = new SiteGrid(model.search.terrain(), TILE_PER_DIAMETER * narrowest);
      long own = seeds.nextLong();
      octaves.add(
          new Octave(
              law, new Tiles<>(grid, (column, row) -> scatter(law, grid, column, row, own))));
    }
  }

  /**
   * Passes on those that may come within a distance of a point.
   *
   * @param narrowest metres across
   * @param shallowest depth over diameter
   * @param growth the factor by which a crater may be wider than it was drawn
   */
  void around(
      MapPoint point,
      double distance,
      double narrowest,
      double shallowest,
      double growth,
      Consumer<Landmark> found) {
    Consumer<List<Candidate>> test =
        candidates -> {
          for (Candidate crater : candidates) {
            double dx = crater.x - point.x();
            double dy = crater.y - point.y();
            double reach = distance + growth * crater.diameter / 2;
            if (dx * dx + dy * dy <= reach * reach
                && crater.diameter >= narrowest
                && crater.depthRatio >= shallowest) {
              crater.landmark().ifPresent(found);
            }
          }
        };
    for (Octave octave : octaves) {
      if (octave.law().largest() > narrowest) {
        Bounds reach = Bounds.at(point).grow(distance + growth * octave.law().largest() / 2);
        octave.tiles().within(reach.within(model.search.terrain().bounds()), test);
      }
    }
  }

  private List<Candidate> scatter(
      SizeFrequencyLaw law, SiteGrid grid, int column, int row, long seed) {
    double falseShare = model.errors.falseShare();
    double expected = law.perSquareMetre() * grid.side() * grid.side();
    SplittableRandom random = new SplittableRandom(SiteGrid.seedOf(column, row, seed));
    List<Candidate> candidates = new ArrayList<>();
    // No map has a false entry of a size that it leaves out.
    for (int kind = 0; kind < (law.largest() > model.law.smallest() ? 2 : 1); kind++) {
      boolean real = kind == 0;
      RandomGenerator own = random.split();
      double count = real ? expected : expected * falseShare / (1 - falseShare);
      for (double sum = own.nextExponential(); sum < count; sum += own.nextExponential()) {
        MapPoint centre = grid.at(column + own.nextDouble(), row + own.nextDouble());
        Candidate crater = new Candidate(centre, law.drawDiameter(own), real, own);
        if (crater.diameter < largest) {
          candidates.add(crater);
        }
      }
    }
    return candidates;
  }

  private Optional<Landmark> draw(Crater crater, double depthRatio, boolean real, long seed) {
    RandomGenerator random = new SplittableRandom(seed);
    if (!SizeFrequencyLaw.survives(
        random.nextDouble(), model.search.terrain().relief(crater.centre()))) {
      return Optional.empty();
    }
    SurfaceFeature.Pit shape =
        SurfaceFeature.Pit.draw(
            crater.centre(), crater.diameter(), depthRatio, model.unevenness, random);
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
    if (crater.diameter() >= model.law.smallest()
        && random.nextDouble() < model.quality.completeness(crater.centre(), crater.diameter())) {
      mapped =
          Optional.of(
              World.misread(
                  new Crater(frame.toMap(crater.centre()), crater.diameter()),
                  model.quality.placeError(crater.centre()),
                  model.errors.diameterError(),
                  random));
    }
    return real
        ? Optional.of(Landmark.of(shape, LandmarkOrigin.STATISTICAL, mapped))
        : mapped.map(entry -> Landmark.falseEntry(entry, LandmarkOrigin.STATISTICAL));
  }
}
