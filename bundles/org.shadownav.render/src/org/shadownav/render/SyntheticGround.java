package org.shadownav.render;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.landmarks.CraterAges;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/**
 * Builds the ground on which detectors are trained, measured and scored, for a rover at the origin
 * that heads up the map. It starts level and bare, and each step adds to it.
 */
public final class SyntheticGround {
  public static final MapPoint ORIGIN = new MapPoint(0, 0);

  /** The standard deviation of typical ground's slope along each axis. */
  private static final double TILT = 0.06;

  /**
   * The root mean square slope of the roughest typical ground, and metres along its shortest wave.
   * LOLA's 5 m DEMs near the south pole have about 0.04 at such lengths.
   */
  private static final double ROUGHEST = 0.07;

  private static final double SHORTEST_WAVE = 13;

  /** Hills are so many waves, of which the longest is up to so many times the shortest. */
  private static final int WAVES = 8;

  private static final double WAVE_SPAN = 12;

  /** Metres across the widest natural crater, and to each side within which they lie. */
  private static final double WIDEST = 80;

  private static final double EXTENT = 60;

  /** Landmarks that typical ground is offered, which is more than nature has. */
  private static final int LANDMARKS = 4;

  private final RandomGenerator random;
  private final List<SurfaceFeature> features = new ArrayList<>();
  private final List<SurfaceFeature.Pit> landmarks = new ArrayList<>();
  private DoubleBinaryOperator relief = (x, y) -> 0;

  public SyntheticGround(RandomGenerator random) {
    this.random = random;
  }

  /** Tilted, rolling and rocky, with nature's craters and at least one landmark ahead. */
  public static SyntheticGround typical(long seed) {
    RandomGenerator random = Seeds.stream(seed, "typical ground");
    double mapped = LandmarkSettings.SMALLEST.defaultValue();
    SyntheticGround ground =
        new SyntheticGround(random).rocks().naturalCraters(LocalSurface.SMALLEST_CRATER, mapped);
    for (int i = 0; i < LANDMARKS; i++) {
      ground.offerLandmark();
    }
    double alongX = random.nextGaussian(0, TILT);
    double alongY = random.nextGaussian(0, TILT);
    return ground
        .naturalCraters(mapped, WIDEST)
        .relief((x, y) -> alongX * x + alongY * y)
        .hills(random.nextDouble(ROUGHEST), SHORTEST_WAVE);
  }

  /** Adds metres of height at x and y. */
  public SyntheticGround relief(DoubleBinaryOperator more) {
    DoubleBinaryOperator before = relief;
    relief = (x, y) -> before.applyAsDouble(x, y) + more.applyAsDouble(x, y);
    return this;
  }

  /** Adds waves from so many metres long, whose slopes have a given root mean square. */
  public SyntheticGround hills(double slope, double shortest) {
    for (int i = 0; i < WAVES && slope > 0; i++) {
      double number =
          2 * Math.PI / (shortest * Math.pow(WAVE_SPAN, (i + random.nextDouble()) / WAVES));
      double direction = random.nextDouble(2 * Math.PI);
      double phase = random.nextDouble(2 * Math.PI);
      double height = slope * Math.sqrt(2.0 / WAVES) / number;
      double alongX = number * Math.cos(direction);
      double alongY = number * Math.sin(direction);
      relief((x, y) -> height * Math.sin(alongX * x + alongY * y + phase));
    }
    return this;
  }

  /** Adds as many rocks as the world of a run has. */
  public SyntheticGround rocks() {
    features.addAll(LocalSurface.rocks(ORIGIN, random.nextLong()));
    return this;
  }

  /** Adds so many rocks of 0.2 to 1.4 m ahead of the rover, of which some lean on each other. */
  public SyntheticGround boulders(int count) {
    MapPoint place = ahead(25);
    for (int i = 0; i < count; i++) {
      double width = 0.2 * Math.pow(7, Math.pow(random.nextDouble(), 1.5));
      place =
          random.nextDouble() < 0.3
              ? place.plus(random.nextDouble(-0.5, 0.5), random.nextDouble(-0.5, 0.5))
              : ahead(25);
      features.add(new SurfaceFeature.Rock(place, width));
    }
    return this;
  }

  /** Takes away the rocks so near or so large that they would hide much of the view. */
  public SyntheticGround clearView() {
    features.removeIf(
        feature ->
            feature instanceof SurfaceFeature.Rock
                && feature.reach() > 0.04 * feature.centre().distanceTo(ORIGIN));
    return this;
  }

  /** Adds so many hollows of 0.15 to 0.7 m, as in the trodden soil of a test bed. */
  public SyntheticGround footprints(int count) {
    for (int i = 0; i < count; i++) {
      double width = random.nextDouble(0.15, 0.7);
      features.add(new SurfaceFeature.Pit(ahead(16), width, width * random.nextDouble(0.05, 0.2)));
    }
    return this;
  }

  /** Adds a crater that a detector should find. */
  public SyntheticGround landmark(MapPoint centre, double diameter, double depthRatio) {
    landmarks.add(dig(centre, diameter, depthRatio));
    return this;
  }

  /** One of 5 to 30 m comes into view. Any but the first is left out if it would be crowded. */
  private void offerLandmark() {
    double diameter = 5 * Math.pow(6, random.nextDouble());
    MapPoint centre = at(random.nextDouble(5, 26) + diameter / 2, random.nextDouble(-0.8, 0.8));
    if (landmarks.isEmpty()
        || features.stream()
            .noneMatch(
                other ->
                    other.reach() > 5
                        && other.centre().distanceTo(centre) < 0.65 * (other.reach() + diameter))) {
      landmark(centre, diameter, random.nextDouble(0.03, 0.16));
    }
  }

  /** Adds as many craters between two diameters as nature has, wherever they fall. */
  private SyntheticGround naturalCraters(double smallest, double largest) {
    SizeFrequencyLaw law =
        new SizeFrequencyLaw(LandmarkSettings.DENSITY.defaultValue(), smallest, largest);
    CraterAges ages = CraterAges.of(Settings.DEFAULTS);
    for (double sum = random.nextExponential();
        sum < law.perSquareMetre() * 4 * EXTENT * EXTENT;
        sum += random.nextExponential()) {
      dig(
          new MapPoint(random.nextDouble(-EXTENT, EXTENT), random.nextDouble(-EXTENT, EXTENT)),
          law.drawDiameter(random),
          ages.drawDepthRatio(random));
    }
    return this;
  }

  private SurfaceFeature.Pit dig(MapPoint centre, double diameter, double depthRatio) {
    SurfaceFeature.Pit pit =
        SurfaceFeature.Pit.draw(
            centre, diameter, depthRatio, LandmarkSettings.UNEVENNESS.defaultValue(), random);
    features.add(pit);
    return pit;
  }

  private MapPoint ahead(double farthest) {
    return at(random.nextDouble(3.5, farthest), random.nextDouble(-0.9, 0.9));
  }

  private static MapPoint at(double range, double bearing) {
    return new MapPoint(range * Math.sin(bearing), range * Math.cos(bearing));
  }

  /** The craters that were put in view, in order. */
  public List<SurfaceFeature.Pit> landmarks() {
    return List.copyOf(landmarks);
  }

  public LocalSurface surface() {
    return new LocalSurface(relief, List.copyOf(features));
  }

  /** The view from the origin. The seed is that of the sensors' noise. */
  public RenderedPair render(CameraRig rig, long seed) {
    return RenderedPair.of(surface(), ORIGIN, 0, rig, seed);
  }
}
