package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.landmarks.CraterAges;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/**
 * The synthetic ground that profiles are measured on, for a rover at the origin that heads up the
 * map.
 */
final class ProfileScene {
  /**
   * Metres: the lengths of waves in the ground, and their root mean square heights. Together they
   * are about as rough, over 5 to 40 m, as LOLA's 5 m DEMs near the south pole.
   */
  private static final double[] WAVELENGTHS = {12, 20, 34, 58, 100, 170};

  private static final double[] HEIGHTS = {0.035, 0.05, 0.09, 0.16, 0.3, 0.5};

  /** A scene has from none of that roughness to this many times as much. */
  private static final double ROUGHEST = 1.6;

  /** Metres across the widest crater, and to each side within which wide craters lie. */
  private static final double WIDEST = 80;

  private static final double EXTENT = 60;

  private ProfileScene() {}

  static LocalSurface of(int number) {
    RandomGenerator random = Seeds.stream(number, "profile");
    LocalSurface first = LocalSurface.random(random.nextLong());
    List<SurfaceFeature> features = new ArrayList<>(first.features());
    // More landmarks than nature has, but no more crowded by one another.
    for (int i = 0; i < 3; i++) {
      SurfaceFeature extra = LocalSurface.landmark(random);
      if (features.stream()
          .noneMatch(
              other ->
                  other.reach() > 5
                      && other.centre().distanceTo(extra.centre())
                          < 0.65 * (other.reach() + extra.reach()))) {
        features.add(extra);
      }
    }
    features.addAll(wideCraters(random));
    DoubleBinaryOperator waves = waves(random);
    return new LocalSurface(
        (x, y) -> first.dem().applyAsDouble(x, y) + waves.applyAsDouble(x, y), features);
  }

  /** As many as nature has, wherever they fall. */
  private static List<SurfaceFeature> wideCraters(RandomGenerator random) {
    SizeFrequencyLaw law =
        new SizeFrequencyLaw(
            LandmarkSettings.DENSITY.defaultValue(),
            LandmarkSettings.SMALLEST.defaultValue(),
            WIDEST);
    List<SurfaceFeature> craters = new ArrayList<>();
    for (double sum = random.nextExponential();
        sum < law.perSquareMetre() * 4 * EXTENT * EXTENT;
        sum += random.nextExponential()) {
      craters.add(
          SurfaceFeature.Pit.draw(
              new MapPoint(random.nextDouble(-EXTENT, EXTENT), random.nextDouble(-EXTENT, EXTENT)),
              law.drawDiameter(random),
              CraterAges.of(Settings.DEFAULTS).drawDepthRatio(random),
              LandmarkSettings.UNEVENNESS.defaultValue(),
              random));
    }
    return craters;
  }

  private static DoubleBinaryOperator waves(RandomGenerator random) {
    double roughness = random.nextDouble(ROUGHEST);
    double[][] waves = new double[WAVELENGTHS.length][];
    for (int i = 0; i < waves.length; i++) {
      double direction = random.nextDouble(2 * Math.PI);
      double number = 2 * Math.PI / WAVELENGTHS[i];
      waves[i] =
          new double[] {
            Math.sqrt(2) * roughness * HEIGHTS[i],
            number * Math.cos(direction),
            number * Math.sin(direction),
            random.nextDouble(2 * Math.PI)
          };
    }
    return (x, y) -> {
      double height = 0;
      for (double[] wave : waves) {
        height += wave[0] * Math.sin(wave[1] * x + wave[2] * y + wave[3]);
      }
      return height;
    };
  }

  /**
   * Whether the ground, without its craters, leaves the line from a camera so high to a point
   * clear.
   */
  static boolean isInSight(LocalSurface surface, double cameraHeight, MapPoint from, MapPoint to) {
    DoubleUnaryOperator ground =
        share ->
            surface
                .dem()
                .applyAsDouble(
                    from.x() + share * (to.x() - from.x()), from.y() + share * (to.y() - from.y()));
    return DoubleStream.of(0.2, 0.4, 0.6, 0.8)
        .allMatch(
            share ->
                ground.applyAsDouble(share)
                    < (1 - share) * (ground.applyAsDouble(0) + cameraHeight)
                        + share * ground.applyAsDouble(1));
  }
}
