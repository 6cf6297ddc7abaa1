package org.shadownav.application.detectors;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.render.RenderedPair;
import org.shadownav.render.RoverPose;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/** Draws synthetic scenes that differ in their ground, their rig and their light. */
final class VariedScene {
  static final MapPoint ORIGIN = new MapPoint(0, 0);

  /** The shares of the scenes that have a low Sun, hills, a field of rocks, and trodden soil. */
  private static final double SUNLIT = 0.2;

  private static final double HILLY = 0.5;
  private static final double ROCKY = 0.5;
  private static final double TRODDEN = 0.2;

  private static final int WAVES = 8;
  private static final int SMALL_WIDTH = 320;
  private static final int SMALL_HEIGHT = 192;

  private VariedScene() {}

  /**
   * Renders one.
   *
   * @param small whether to render only a narrow view of its largest crater's near rim
   */
  static RenderedPair render(long seed, boolean small) {
    LocalSurface surface = surface(seed);
    RandomGenerator random = Seeds.stream(seed, "rig");
    Map<String, Object> rig = rig(random);
    double heading = 0;
    if (small) {
      SurfaceFeature largest =
          surface.features().stream()
              .max(Comparator.comparingDouble(SurfaceFeature::reach))
              .orElseThrow();
      double radius = largest.reach() / 2;
      double side =
          Math.atan2(-largest.centre().x(), -largest.centre().y()) + random.nextDouble(-0.9, 0.9);
      MapPoint aim = largest.centre().plus(radius * Math.sin(side), radius * Math.cos(side));
      heading = Math.toDegrees(Math.atan2(aim.x(), aim.y())) + random.nextDouble(-6, 6);
      double[] seen = RoverPose.on(surface, ORIGIN, heading).toRover(aim, surface.soil(aim));
      double height = (Double) rig.getOrDefault(RigSettings.HEIGHT.key(), 0.0);
      double pitch = Math.toDegrees(Math.atan2(height - seen[2], seen[0]));
      rig.put(RigSettings.COLUMNS.key(), SMALL_WIDTH);
      rig.put(RigSettings.ROWS.key(), SMALL_HEIGHT);
      // A narrow view, so that a pixel covers as much ground as one of a whole picture does.
      rig.put(RigSettings.FIELD_OF_VIEW.key(), random.nextDouble(20, 40));
      rig.put(RigSettings.PITCH.key(), Math.max(2, Math.min(30, pitch + random.nextDouble(-3, 3))));
    }
    return RenderedPair.of(
        surface,
        ORIGIN,
        heading,
        PerceptionPipeline.rig(Mission.defaults().withGroup(SettingGroup.RIG.name(), rig)),
        seed);
  }

  private static Map<String, Object> rig(RandomGenerator random) {
    Map<String, Object> rig = new TreeMap<>();
    rig.put(RigSettings.HEIGHT.key(), random.nextDouble(1.2, 2.6));
    rig.put(RigSettings.FIELD_OF_VIEW.key(), random.nextDouble(55, 95));
    rig.put(RigSettings.PITCH.key(), random.nextDouble(8, 18));
    rig.put(RigSettings.BASELINE.key(), random.nextDouble(0.22, 0.4));
    rig.put(RigSettings.LAMP_DROP.key(), random.nextDouble(0.08, 0.6));
    rig.put(RigSettings.BEAM.key(), random.nextDouble(12, 40));
    rig.put(RigSettings.EXPOSURE.key(), random.nextDouble(-2, 1));
    rig.put(RigSettings.NOISE.key(), random.nextDouble(0.5, 2.5));
    if (random.nextDouble() < SUNLIT) {
      rig.put(RigSettings.SUN_ELEVATION.key(), random.nextDouble(2, 14));
      rig.put(RigSettings.SUN_AZIMUTH.key(), random.nextDouble(360));
    }
    return rig;
  }

  private static LocalSurface surface(long seed) {
    LocalSurface plain = LocalSurface.random(seed);
    RandomGenerator random = Seeds.stream(seed, "ground");
    List<SurfaceFeature> features = new ArrayList<>(plain.features());
    for (int more = random.nextInt(3); more > 0; more--) {
      features.add(LocalSurface.landmark(random));
    }
    features.addAll(rocks(random.nextDouble() < ROCKY ? random.nextInt(10, 70) : 0, random));
    for (int more = random.nextDouble() < TRODDEN ? 500 : 0; more > 0; more--) {
      double width = random.nextDouble(0.15, 0.7);
      features.add(
          new SurfaceFeature.Pit(ahead(16, random), width, width * random.nextDouble(0.05, 0.2)));
    }
    DoubleBinaryOperator hills =
        hills(random.nextDouble() < HILLY ? random.nextDouble(0.02, 0.09) : 0, random);
    return new LocalSurface(
        (x, y) -> plain.dem().applyAsDouble(x, y) + hills.applyAsDouble(x, y), features);
  }

  /** So many rocks of 0.2 to 1.4 m ahead of the rover, of which some lean on each other. */
  static List<SurfaceFeature> rocks(int count, RandomGenerator random) {
    List<SurfaceFeature> rocks = new ArrayList<>();
    MapPoint place = ahead(25, random);
    while (rocks.size() < count) {
      double width = 0.2 * Math.pow(7, Math.pow(random.nextDouble(), 1.5));
      place =
          random.nextDouble() < 0.3
              ? place.plus(random.nextDouble(-0.5, 0.5), random.nextDouble(-0.5, 0.5))
              : ahead(25, random);
      rocks.add(new SurfaceFeature.Rock(place, width));
    }
    return rocks;
  }

  /**
   * Waves of 5 to 60 m whose slopes have a given root mean square. Their crests hide ground too.
   */
  static DoubleBinaryOperator hills(double slope, RandomGenerator random) {
    double[][] waves = new double[slope > 0 ? WAVES : 0][];
    for (int i = 0; i < waves.length; i++) {
      double number = 2 * Math.PI / (5 * Math.pow(12, (i + random.nextDouble()) / WAVES));
      double direction = random.nextDouble(2 * Math.PI);
      waves[i] =
          new double[] {
            slope * Math.sqrt(2.0 / WAVES) / number,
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

  private static MapPoint ahead(double farthest, RandomGenerator random) {
    double range = random.nextDouble(3.5, farthest);
    double bearing = random.nextDouble(-0.9, 0.9);
    return new MapPoint(range * Math.sin(bearing), range * Math.cos(bearing));
  }
}
