package org.shadownav.kit.logs;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.Crater;
import org.shadownav.api.Grid;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Prior;
import org.shadownav.api.Projection;
import org.shadownav.base.Progress;
import org.shadownav.illumination.HorizonTerrain;
import org.shadownav.landmarks.CraterCatalogue;
import org.shadownav.localization.DriveLog;
import org.shadownav.mission.Mission;
import org.shadownav.mission.route.Course;
import org.shadownav.mission.route.Route;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.plugins.PluginSet;
import org.shadownav.simulation.LoadedSite;
import org.shadownav.simulation.Scenario;
import org.shadownav.simulation.drive.DriveStep;
import org.shadownav.simulation.drive.Recording;
import org.shadownav.terrain.AnalyticDem;
import org.shadownav.terrain.Terrain;

/**
 * The logs on which the conformance check scores a filter. The simulator drives them over synthetic
 * hills and steers by dead reckoning, so every filter gets the same frames.
 */
public final class StandardLogs {
  /** Far from the seeds on which the built-in filters were measured. */
  private static final int SEED = 7_000_000;

  /** A picture at each metre, a steady drift, and a detailed map in one piece. */
  private static final Map<String, Object> EASY_ROVER =
      Map.of("frameSpacing", 1, "driftTail", 1, "dropouts", 0, "headingBias", 0, "slip", 0);

  private static final Map<String, Object> EASY_MAP =
      Map.of("smallestMapped", 4, "smallestInShadow", 4, "sharedError", 0, "seamError", 0);

  /** The frames between which a gap's map has no crater within so many metres. */
  private static final int GAP_FROM = 250;

  private static final int GAP_TO = 650;
  private static final double GAP_WIDTH = 25;

  /** What makes a drive hard. */
  public enum Kind {
    /**
     * A perfect map, and no bias. A filter can fail on these, so they are enough to leave little to
     * luck.
     */
    CLEAN(
        24,
        300,
        0.5,
        Map.of("odometryDrift", 0),
        Map.of(
            "missedShare",
            0,
            "completenessAtSmallest",
            1,
            "falseShare",
            0,
            "wornShare",
            0,
            "rimUnevenness",
            0,
            "mapError",
            0,
            "diameterError",
            0)),
    CLUTTERED(4, 1000, 0.25, Map.of(), Map.of()),
    GAP(4, 1000, 0.75, Map.of(), Map.of()),
    LOST(4, 600, 0.5, Map.of("startError", 25), Map.of()),
    /** With the default errors of the rover and the map, and not the easy ones. */
    ROVER(4, 2000, 0.25, Map.of("frameSpacing", 10), Map.of("smallestInShadow", 10));

    private final int logs;
    private final double metres;
    private final double scoredFrom;
    private final Map<String, Object> rover;
    private final Map<String, Object> landmarks;

    Kind(
        int logs,
        double metres,
        double scoredFrom,
        Map<String, Object> rover,
        Map<String, Object> landmarks) {
      this.logs = logs;
      this.metres = metres;
      this.scoredFrom = scoredFrom;
      this.rover = rover;
      this.landmarks = landmarks;
    }

    /** The share of a log after which its errors are scored. */
    public double scoredFrom() {
      return scoredFrom;
    }
  }

  private final PluginSet plugins;
  private final Map<Kind, List<MappedLog>> driven = new EnumMap<>(Kind.class);

  /** The plug-ins must include the built-in ones. */
  public StandardLogs(PluginSet plugins) {
    this.plugins = plugins;
  }

  /** They are driven when first wanted. */
  public synchronized List<MappedLog> of(Kind kind) {
    return driven.computeIfAbsent(kind, this::drive);
  }

  private List<MappedLog> drive(Kind kind) {
    Scenario scenario = Scenario.of(mission(kind), hills(), plugins, Progress.SILENT);
    Projection plane = scenario.terrain().projection();
    List<MapPoint> bend =
        List.of(
            new MapPoint(0, 0),
            new MapPoint(0.3 * kind.metres, 0.4 * kind.metres),
            new MapPoint(0.7 * kind.metres, 0.7 * kind.metres));
    Course course =
        new Course(new Route(kind.name(), bend.stream().map(plane::toPlace).toList()), plane);
    return IntStream.rangeClosed(1, kind.logs)
        .parallel()
        .mapToObj(run -> logOf(kind, Recording.of(scenario, course, run, 0, List.of())))
        .toList();
  }

  private static Mission mission(Kind kind) {
    Map<String, Object> rover = new HashMap<>(kind == Kind.ROVER ? Map.of() : EASY_ROVER);
    rover.putAll(kind.rover);
    Map<String, Object> landmarks = new HashMap<>(kind == Kind.ROVER ? Map.of() : EASY_MAP);
    landmarks.putAll(Map.of("largestStatistical", 30, "errorFactorInShadow", 1));
    landmarks.putAll(kind.landmarks);
    return Mission.defaults()
        .withGroup("rover", rover)
        .withGroup("landmarks", landmarks)
        .withGroup("evaluation", Map.of("filter", "odometry", "seed", SEED + kind.ordinal()));
  }

  /** Slopes of up to 6°. */
  private LoadedSite hills() {
    AnalyticDem dem =
        new AnalyticDem(
            new Grid(new MapPoint(-1000, 2400), 20, 20, 170, 170),
            (x, y) -> 8 * Math.sin(x / 110) + 10 * Math.sin(y / 140));
    return new LoadedSite(
        new HorizonTerrain(new Terrain(dem, "synthetic hills"), Optional.empty()),
        new CraterCatalogue(List.of()),
        plugins.mapSources().get(0));
  }

  private static MappedLog logOf(Kind kind, Recording drive) {
    List<MapPoint> truth = drive.steps().stream().map(DriveStep::truth).toList();
    List<MapPoint> gap = kind == Kind.GAP ? truth.subList(GAP_FROM, GAP_TO) : List.of();
    List<Crater> map =
        drive.map().stream()
            .filter(
                crater -> gap.stream().allMatch(point -> crater.distanceToRim(point) > GAP_WIDTH))
            .toList();
    // Every header states the usual errors, even where the drive has none.
    Prior stated =
        new Prior(
            drive.prior().position(), drive.prior().sigma(), RoverSettings.DRIFT.defaultValue());
    return new MappedLog(new DriveLog(stated, drive.log().frames()), map, truth);
  }
}
