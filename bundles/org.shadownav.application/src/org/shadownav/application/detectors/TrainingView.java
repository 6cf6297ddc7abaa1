package org.shadownav.application.detectors;

import java.util.Map;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.render.RenderedPair;
import org.shadownav.render.RoverPose;
import org.shadownav.render.SyntheticGround;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/** Views of typical ground that differ in their clutter, their rig and their light. */
final class TrainingView {
  /** The shares of the scenes that have a low Sun, hills, a field of rocks, and trodden soil. */
  private static final double SUNLIT = 0.2;

  private static final double HILLY = 0.5;
  private static final double ROCKY = 0.5;
  private static final double TRODDEN = 0.2;

  private static final int SMALL_WIDTH = 320;
  private static final int SMALL_HEIGHT = 192;

  private TrainingView() {}

  /**
   * Renders one.
   *
   * @param small whether to render only a narrow view of a landmark's near rim
   */
  static RenderedPair render(long seed, boolean small) {
    SyntheticGround ground = ground(seed);
    LocalSurface surface = ground.surface();
    RandomGenerator random = Seeds.stream(seed, "rig");
    Map<String, Object> rig = rig(random);
    double heading = 0;
    if (small) {
      SurfaceFeature.Pit crater = ground.landmarks().get(0);
      double side =
          Math.atan2(-crater.centre().x(), -crater.centre().y()) + random.nextDouble(-0.9, 0.9);
      MapPoint aim = crater.crest(Math.sin(side), Math.cos(side));
      heading = Math.toDegrees(Math.atan2(aim.x(), aim.y())) + random.nextDouble(-6, 6);
      double[] seen =
          RoverPose.on(surface, SyntheticGround.ORIGIN, heading).toRover(aim, surface.soil(aim));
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
        SyntheticGround.ORIGIN,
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

  private static SyntheticGround ground(long seed) {
    RandomGenerator random = Seeds.stream(seed, "clutter");
    return SyntheticGround.typical(seed)
        .boulders(random.nextDouble() < ROCKY ? random.nextInt(10, 70) : 0)
        .footprints(random.nextDouble() < TRODDEN ? 500 : 0)
        .hills(random.nextDouble() < HILLY ? random.nextDouble(0.02, 0.09) : 0, 5);
  }
}
