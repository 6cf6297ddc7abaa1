package org.shadownav.application.detectors;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.api.StereoCamera;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.camera.GroundPlane;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.render.RenderedPair;
import org.shadownav.simulation.sensing.PerceptionPipeline;
import org.shadownav.world.LocalSurface;
import org.shadownav.world.SurfaceFeature;

/** The synthetic scenes on which detectors are scored when the user brings none. */
enum StandardScene {
  FRESH_NEAR(0, 15, new Hollow(6, 0.5, 8, 0.14)),
  FRESH_FAR(0.015, 15, new Hollow(20, -2, 9, 0.13)),
  SMALL(0.015, 15, new Hollow(11, -1.5, 3.5, 0.1)),
  WORN_NEAR(0.025, 15, new Hollow(8, 1, 11, 0.05)),
  WORN_FAR(0.025, 15, new Hollow(16, 2, 14, 0.045)),
  OVERLAPPING(0.025, 15, new Hollow(10, 3, 10, 0.07), new Hollow(13, -3, 8, 0.12)),
  BEHIND_ROCKS(0.015, 90, new Hollow(14, -1, 9, 0.08)),
  AMONG_HILLS(0.06, 15, new Hollow(12, 0, 12, 0.08)),
  LOW_SUN(0.025, 15, new Hollow(12, 1.5, 8, 0.08)),
  UNDEREXPOSED(0.015, 15, new Hollow(9, -1, 10, 0.1)),
  ROCKS_ALONE(0, 90),
  HILLS_ALONE(0.05, 15);

  /** A crater whose near rim is so many metres ahead. */
  private record Hollow(double range, double left, double diameter, double depthRatio) {}

  private final double slope;
  private final int rocks;
  private final List<Hollow> hollows;

  StandardScene(double slope, int rocks, Hollow... hollows) {
    this.slope = slope;
    this.rocks = rocks;
    this.hollows = List.of(hollows);
  }

  /** Through a mission's rig. The ground is the same whatever the mission's seed. */
  LabelledPair render(Mission mission) {
    RandomGenerator random = Seeds.stream(ordinal(), "standard scene");
    List<SurfaceFeature.Pit> pits =
        hollows.stream()
            .map(
                hollow ->
                    SurfaceFeature.Pit.draw(
                        new MapPoint(-hollow.left(), hollow.range() + hollow.diameter() / 2),
                        hollow.diameter(),
                        hollow.depthRatio(),
                        LandmarkSettings.UNEVENNESS.defaultValue(),
                        random))
            .toList();
    List<SurfaceFeature> features = new ArrayList<>(pits);
    features.addAll(LocalSurface.rocks(VariedScene.ORIGIN, random.nextLong()));
    features.addAll(VariedScene.rocks(rocks, random));
    features.removeIf(
        feature ->
            feature instanceof SurfaceFeature.Rock
                && feature.reach() > 0.04 * feature.centre().distanceTo(VariedScene.ORIGIN));
    RenderedPair rendered =
        RenderedPair.of(
            new LocalSurface(VariedScene.hills(slope, random), features),
            VariedScene.ORIGIN,
            0,
            PerceptionPipeline.rig(lit(mission)),
            ordinal());
    StereoCamera camera = rendered.pair().camera();
    return new LabelledPair(
        name().toLowerCase(Locale.ROOT).replace('_', '-'),
        rendered.pair(),
        new GroundPlane(camera.height(), camera.pitch(), 0),
        pits.stream().map(pit -> CraterLabel.of(pit, rendered.pose(), false)).toList());
  }

  private Mission lit(Mission mission) {
    return switch (this) {
      case LOW_SUN ->
          mission
              .with(SettingGroup.RIG, RigSettings.SUN_ELEVATION.key(), 8)
              .with(SettingGroup.RIG, RigSettings.SUN_AZIMUTH.key(), 120);
      case UNDEREXPOSED -> mission.with(SettingGroup.RIG, RigSettings.EXPOSURE.key(), -3);
      default -> mission;
    };
  }
}
