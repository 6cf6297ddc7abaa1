package org.shadownav.simulation.hazards;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.Crater;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Settings;
import org.shadownav.gis.Bounds;
import org.shadownav.landmarks.CraterAges;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.landmarks.LandmarkSettings;
import org.shadownav.landmarks.Obstacle;
import org.shadownav.landmarks.SizeFrequencyLaw;
import org.shadownav.landmarks.imaged.ImagedMap;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.ElevationProfile;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.mission.settings.SettingGroup;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.terrain.Terrain;
import org.shadownav.world.CraterProfile;
import org.shadownav.world.ObstacleLimits;
import org.shadownav.world.RimOutline;
import org.shadownav.world.SurfaceFeature;

/**
 * The catalogued and imaged craters whose walls are too steep for a rover, where the DEM's own
 * slopes do not show that. Places are those of the map. Safe to use from many threads.
 */
public final class CraterWalls {
  private static final int RAYS = 8;

  /** The confidence from which a crater that was found in a picture counts as known. */
  private static final double CONFIDENT = 0.8;

  private final Terrain terrain;
  private final CraterCatalogue catalogue;
  private final ImagedMap imaged;
  private final ObstacleLimits limits;
  private final double depthRatio;

  /** A part of a route, in metres from its start, that lies inside a crater's steep wall. */
  public record Crossing(double from, double to, Crater crater, double slope) {}

  private CraterWalls(LoadedSite ground, ObstacleLimits limits, double depthRatio) {
    terrain = ground.terrain();
    catalogue = ground.catalogue();
    imaged = ground.pictures().map();
    this.limits = limits;
    this.depthRatio = depthRatio;
  }

  /** For a mission's rover. */
  public static CraterWalls of(Mission mission, LoadedSite ground) {
    Settings rover = mission.get(SettingGroup.ROVER);
    return new CraterWalls(
        ground,
        new ObstacleLimits(rover.get(RoverSettings.MAX_SLOPE), rover.get(RoverSettings.MAX_STEP)),
        mission.get(SettingGroup.LANDMARKS).get(LandmarkSettings.DEPTH_RATIO));
  }

  ObstacleLimits limits() {
    return limits;
  }

  /** Those that may reach into a rectangle. */
  public List<Obstacle> within(Bounds bounds) {
    return near(bounds.centre(), Math.hypot(bounds.width(), bounds.height()) / 2, CONFIDENT)
        .stream()
        .flatMap(crater -> wallOf(crater).stream())
        .toList();
  }

  /** Where the catalogue and a picture have the same crater, the catalogue's entry stands. */
  private List<Crater> near(MapPoint point, double distance, double confidence) {
    return Stream.concat(
            catalogue.near(point, distance).stream(),
            imaged.near(point, distance).stream()
                .filter(found -> found.confidence() >= confidence)
                .map(found -> found.crater())
                .filter(crater -> ImagedMap.indexOf(crater, catalogue).isEmpty()))
        .toList();
  }

  private Optional<Obstacle> wallOf(Crater listed) {
    double depth = listed.depth().orElse(depthRatio * listed.diameter());
    return limits
        .obstacle(
            new SurfaceFeature.Pit(
                listed.centre(),
                listed.diameter(),
                depth,
                CraterProfile.of(CraterAges.softness(depth / listed.diameter())),
                RimOutline.CIRCLE))
        .filter(any -> !isInDem(listed));
  }

  /** Whether a true crater is a known one that the DEM does not show. */
  boolean isMissingFromDem(Crater truth) {
    return near(truth.centre(), truth.diameter(), 0).stream()
        .min(
            Comparator.comparingDouble(
                listed ->
                    listed.centre().distanceTo(truth.centre())
                        + Math.abs(listed.diameter() - truth.diameter())))
        .map(listed -> !isInDem(listed))
        .orElse(true);
  }

  /**
   * Whether the DEM's own slopes stand for a catalogued crater's wall. The DEM must resolve the
   * crater, and show at least half of its depth if the catalogue gives one.
   */
  private boolean isInDem(Crater listed) {
    if (!SizeFrequencyLaw.resolves(terrain, listed.diameter())) {
      return false;
    }
    double radius = listed.diameter() / 2;
    double rim =
        IntStream.range(0, RAYS)
                .mapToDouble(ray -> 2 * Math.PI * ray / RAYS)
                .map(
                    angle ->
                        terrain.height(
                            listed
                                .centre()
                                .plus(radius * Math.cos(angle), radius * Math.sin(angle))))
                .sum()
            / RAYS;
    return listed.depth().isEmpty()
        || Double.isNaN(rim)
        || rim - terrain.height(listed.centre()) >= listed.depth().getAsDouble() / 2;
  }

  /** Where a course crosses them, in order. */
  public List<Crossing> crossings(Course course) {
    List<Crossing> found = new ArrayList<>();
    for (int leg = 0; leg < course.corners().size() - 1; leg++) {
      MapPoint from = course.corners().get(leg);
      MapPoint to = course.corners().get(leg + 1);
      for (Crater crater :
          near(Bounds.around(List.of(from, to)).centre(), from.distanceTo(to) / 2, CONFIDENT)) {
        Optional<Obstacle> wall = wallOf(crater).filter(steep -> steep.clearance(from, to) < 0);
        if (wall.isPresent()) {
          double nearest = course.project(leg, crater.centre());
          double half =
              Math.sqrt(
                  Math.max(
                      0,
                      Math.pow(wall.get().radius(), 2)
                          - Math.pow(course.pointAt(nearest).distanceTo(crater.centre()), 2)));
          found.add(
              new Crossing(
                  Math.max(course.distanceOf(leg), nearest - half),
                  Math.min(course.distanceOf(leg + 1), nearest + half),
                  crater,
                  wall.get().slope()));
        }
      }
    }
    found.sort(Comparator.comparingDouble(Crossing::from));
    return found;
  }

  /**
   * A course's profile, with the slope of each catalogued wall that it crosses. An imaged crater's
   * depth is only estimated from its shading, so the runs decide whether it is a hazard.
   */
  public ElevationProfile onto(Course course, ElevationProfile profile) {
    List<ElevationProfile.Sample> samples = new ArrayList<>(profile.samples());
    double step = course.length() / Math.max(1, samples.size() - 1);
    for (Crossing crossing : crossings(course)) {
      if (ImagedMap.indexOf(crossing.crater(), catalogue).isEmpty()) {
        continue;
      }
      for (int i = (int) Math.round(crossing.from() / step);
          i <= Math.round(crossing.to() / step);
          i++) {
        ElevationProfile.Sample own = samples.get(i);
        samples.set(
            i,
            new ElevationProfile.Sample(
                own.distance(),
                own.point(),
                own.height(),
                Math.max(own.slope(), crossing.slope())));
      }
    }
    return new ElevationProfile(List.copyOf(samples));
  }
}
