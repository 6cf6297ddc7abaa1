package org.shadownav.kit.scoring;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.mission.Mission;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.render.RenderedPair;
import org.shadownav.render.SyntheticGround;
import org.shadownav.simulation.sensing.PerceptionPipeline;

/** The synthetic scenes on which detectors are scored when the user brings none. */
public enum StandardScene {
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

  /** Metres. The crests of such short hills hide ground, as rims do. */
  private static final double SHORTEST_HILL = 5;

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
  public LabelledPair render(Mission mission) {
    SyntheticGround ground = new SyntheticGround(Seeds.stream(ordinal(), "standard scene"));
    for (Hollow hollow : hollows) {
      ground.landmark(
          new MapPoint(-hollow.left(), hollow.range() + hollow.diameter() / 2),
          hollow.diameter(),
          hollow.depthRatio());
    }
    ground.rocks().boulders(rocks).clearView().hills(slope, SHORTEST_HILL);
    RenderedPair rendered = ground.render(PerceptionPipeline.rig(lit(mission)), ordinal());
    return new LabelledPair(
        name().toLowerCase(Locale.ROOT).replace('_', '-'),
        rendered.pair(),
        0,
        ground.landmarks().stream()
            .map(pit -> CraterLabel.of(pit.centre(), pit.diameter(), rendered.pose(), false))
            .toList());
  }

  /** Those that have a crater to find. */
  public static List<StandardScene> cratered() {
    return Stream.of(values()).filter(scene -> !scene.hollows.isEmpty()).toList();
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
