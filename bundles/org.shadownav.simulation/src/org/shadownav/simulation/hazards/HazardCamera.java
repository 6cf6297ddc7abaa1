package org.shadownav.simulation.hazards;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.base.statistics.Seeds;
import org.shadownav.landmarks.Obstacle;
import org.shadownav.mission.settings.RigSettings;
import org.shadownav.mission.settings.RoverSettings;
import org.shadownav.simulation.Scenario;
import org.shadownav.world.ObstacleField;
import org.shadownav.world.World;

/**
 * The true obstacles around the rover of one run: which of them its pictures show, and which it
 * drives on to. Positions are those of the ground.
 */
public final class HazardCamera {
  /** Metres from the centre of the gathered obstacles at which they are gathered again. */
  private static final double GATHER_EVERY = 15;

  /** Metres ahead of the rover that the new centre then lies. */
  private static final double AHEAD = GATHER_EVERY - 2;

  /** Assumed: pixels (σ) of error in an obstacle's disparity, and in the place of its outline. */
  private static final double DISPARITY_ERROR = 0.3;

  private static final double OUTLINE_ERROR = 2;

  /**
   * Assumed: the error (σ) of the logarithm of an obstacle's radius, whose far side is hidden. One
   * part stays the same in all pictures of it, and one as large is new in each.
   */
  private static final double SIZE_ERROR = 0.1;

  /** Assumed: degrees that one camera covers at most. A wider view is that of several. */
  private static final double WIDEST_VIEW = 120;

  private final World world;
  private final CraterWalls walls;
  private final ObstacleField field;
  private final RandomGenerator random;
  private final double range;
  private final double detection;
  private final double halfWidth;
  private final double sinHalfView;
  private final double cosHalfView;
  private final double cameraHeight;
  private final double baseline;

  /** Pixels. */
  private final double focalLength;

  /** The lasting error of the size of each obstacle that has been seen, in standard deviations. */
  private final Map<Obstacle, Double> sizeErrors = new HashMap<>();

  /** The rover was brought to its start safely, so what lies right there is taken away. */
  private final List<Obstacle> underStart;

  private List<Obstacle> around;
  private MapPoint gatheredAt;

  /**
   * An obstacle as one picture shows it. Nothing says whether another picture showed the same one.
   *
   * @param radius metres
   * @param rangeError metres (σ), as the rover works that out from its rig
   */
  public record Sighting(Offset centre, double radius, double rangeError) {}

  public HazardCamera(Scenario scenario, World world, MapPoint start, long seed) {
    this.world = world;
    walls = CraterWalls.of(scenario.mission(), scenario.ground());
    field = new ObstacleField(world, walls.limits());
    random = Seeds.stream(seed, "hazard detection");
    range = scenario.rover().get(RoverSettings.HAZARD_RANGE);
    detection = scenario.rover().get(RoverSettings.HAZARD_DETECTION);
    halfWidth = scenario.rover().get(RoverSettings.WIDTH) / 2;
    double halfView = scenario.rig().get(RigSettings.FIELD_OF_VIEW) / 2;
    sinHalfView = Math.sin(Math.toRadians(halfView));
    cosHalfView = Math.cos(Math.toRadians(halfView));
    cameraHeight = scenario.rig().get(RigSettings.HEIGHT);
    baseline = scenario.rig().get(RigSettings.BASELINE);
    focalLength =
        scenario.rig().get(RigSettings.COLUMNS)
            / 2.0
            / Math.tan(Math.toRadians(Math.min(WIDEST_VIEW / 2, halfView)));
    double room = 2 * halfWidth + scenario.rover().get(RoverSettings.HAZARD_MARGIN);
    List<Obstacle> all = field.near(start, reach(), walls::isMissingFromDem);
    underStart = all.stream().filter(obstacle -> obstacle.clearance(start) < room).toList();
    around = all.stream().filter(obstacle -> !underStart.contains(obstacle)).toList();
    gatheredAt = start;
  }

  private double reach() {
    return Math.max(range, halfWidth) + GATHER_EVERY;
  }

  private List<Obstacle> around(MapPoint position) {
    if (gatheredAt.distanceTo(position) > GATHER_EVERY) {
      // A rover mostly drives on, so a centre ahead of it lasts nearly twice as long.
      double onward = AHEAD / gatheredAt.distanceTo(position);
      gatheredAt =
          position.plus(
              onward * (position.x() - gatheredAt.x()), onward * (position.y() - gatheredAt.y()));
      around = field.near(gatheredAt, reach(), walls::isMissingFromDem);
      around.removeAll(underStart);
    }
    return around;
  }

  /** The obstacles that are found in a picture along a true heading. */
  public List<Sighting> look(MapPoint position, double heading) {
    List<Sighting> found = new ArrayList<>();
    double sin = Math.sin(Math.toRadians(heading));
    double cos = Math.cos(Math.toRadians(heading));
    for (Obstacle obstacle : around(position)) {
      double clearance = obstacle.clearance(position);
      if (clearance > 0 && clearance < range) {
        double dx = obstacle.centre().x() - position.x();
        double dy = obstacle.centre().y() - position.y();
        Offset centre = new Offset(dx * sin + dy * cos, dy * sin - dx * cos);
        double share = clearance / (clearance + obstacle.radius());
        if (isInView(centre.forward(), clearance, obstacle.radius())
            && random.nextDouble() < detection
            && world.isInSight(cameraHeight, position, position.plus(dx * share, dy * share))) {
          found.add(measure(obstacle, centre, clearance));
        }
      }
    }
    return found;
  }

  /** Whether a circle's centre is within half the view, plus half the angle that it fills. */
  private boolean isInView(double forward, double clearance, double radius) {
    double tangent = Math.sqrt(clearance * (clearance + 2 * radius));
    boolean allRound = sinHalfView * tangent + cosHalfView * radius <= 0;
    return allRound || forward >= cosHalfView * tangent - sinHalfView * radius;
  }

  /**
   * Stereo measures the nearest edge, with an error that grows as the square of the range. The
   * centre is put one estimated radius behind that.
   */
  private Sighting measure(Obstacle obstacle, Offset centre, double clearance) {
    double rangeError =
        (clearance * clearance + cameraHeight * cameraHeight)
            * DISPARITY_ERROR
            / (focalLength * baseline);
    double edge = Math.max(0, clearance + rangeError * random.nextGaussian());
    double lasting = sizeErrors.computeIfAbsent(obstacle, any -> random.nextGaussian());
    double radius = obstacle.radius() * Math.exp(SIZE_ERROR * (lasting + random.nextGaussian()));
    double along = (edge + radius) / centre.length();
    double aside = along * OUTLINE_ERROR / focalLength * random.nextGaussian();
    return new Sighting(
        new Offset(
            along * centre.forward() - aside * centre.left(),
            along * centre.left() + aside * centre.forward()),
        radius,
        rangeError);
  }

  /** The obstacles whose edges are within a distance of a position. */
  public List<Obstacle> within(MapPoint position, double distance) {
    List<Obstacle> near = new ArrayList<>();
    for (Obstacle obstacle : around(position)) {
      if (obstacle.clearance(position) < distance) {
        near.add(obstacle);
      }
    }
    return near;
  }

  /** The obstacle that a rover at a position has a wheel on, if any. */
  public Optional<Obstacle> under(MapPoint position) {
    for (Obstacle obstacle : around(position)) {
      if (obstacle.clearance(position) < halfWidth) {
        return Optional.of(obstacle);
      }
    }
    return Optional.empty();
  }
}
