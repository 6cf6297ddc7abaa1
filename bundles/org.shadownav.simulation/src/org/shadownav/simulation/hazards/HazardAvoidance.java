package org.shadownav.simulation.hazards;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hipparchus.util.FastMath;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.Settings;
import org.shadownav.mission.settings.RoverSettings;

/**
 * Steers round the obstacles that the camera has found. It remembers them by odometry alone, so a
 * correction of the position estimate does not move them, and it never learns the truth.
 */
public final class HazardAvoidance {
  /** Assumed: metres beyond which an obstacle is forgotten. */
  private static final double MEMORY = 60;

  /** Assumed: metres that must be free ahead, however near the aim is. */
  private static final double LEAST_FREE = 2;

  /**
   * Assumed: degrees by which it turns outwards when it is well within the margin of an obstacle.
   */
  private static final double ESCAPE = 20;

  /**
   * Assumed: a sighting is of a known obstacle if their centres are within this many standard
   * deviations of range, and this share of the smaller radius.
   */
  private static final double GATE_SIGMAS = 3;

  private static final double GATE_SHARE = 0.75;

  private static final double EPSILON = 1e-6;

  private final double standoff;

  private final List<Known> known = new ArrayList<>();
  private final Set<Integer> avoided = new HashSet<>();
  private int nextId;
  private MapPoint position = new MapPoint(0, 0);

  /** 1 while it passes an obstacle by turning right, -1 by turning left, and otherwise 0. */
  private int side;

  /** The last sighting of an obstacle, under the rover's own number for it. */
  private record Known(int id, MapPoint centre, double radius, double rangeError) {}

  /** The headings that an obstacle blocks, in degrees. */
  private record Sector(int id, double middle, double half) {}

  public HazardAvoidance(Settings rover) {
    standoff = standoff(rover);
  }

  /** Metres that a rover keeps its centre from an obstacle's edge. */
  public static double standoff(Settings rover) {
    return rover.get(RoverSettings.WIDTH) / 2 + rover.get(RoverSettings.HAZARD_MARGIN);
  }

  /** Takes note of a step, as the rover measured it. */
  public void moved(Offset odometry, double heading) {
    position = odometry.from(position, heading);
  }

  /**
   * Takes note of what a picture along a heading showed. Each sighting replaces the nearest known
   * obstacle that it could be of, or else is a new one.
   */
  public void saw(List<HazardCamera.Sighting> sightings, double heading) {
    known.removeIf(old -> old.centre().distanceTo(position) - old.radius() > MEMORY);
    List<Known> latest = new ArrayList<>(sightings.size());
    for (HazardCamera.Sighting seen : sightings) {
      MapPoint centre = seen.centre().from(position, heading);
      int same = nearestMatch(centre, seen);
      latest.add(
          new Known(
              same < 0 ? nextId++ : known.remove(same).id(),
              centre,
              seen.radius(),
              seen.rangeError()));
    }
    known.addAll(latest);
  }

  /** Its place among the known obstacles, or -1. */
  private int nearestMatch(MapPoint centre, HazardCamera.Sighting seen) {
    int nearest = -1;
    double least = Double.MAX_VALUE;
    for (int i = 0; i < known.size(); i++) {
      Known old = known.get(i);
      double distance = old.centre().distanceTo(centre);
      double gate =
          GATE_SIGMAS * (old.rangeError() + seen.rangeError())
              + GATE_SHARE * Math.min(old.radius(), seen.radius());
      if (distance < gate && distance < least) {
        nearest = i;
        least = distance;
      }
    }
    return nearest;
  }

  /**
   * The free heading that is nearest to a wanted one, for an aim so many metres away. Once it has
   * turned to one side it keeps to that side, so that it gets out of a pocket between obstacles.
   */
  public double steer(double wanted, double metres) {
    double free = Math.max(LEAST_FREE, metres);
    List<Sector> blocked = isBlocked(wanted, free) ? blocked(free) : List.of();
    double right = turn(blocked, wanted, 1);
    if (right == 0 || right >= 360) {
      side = 0;
      return wanted;
    }
    double left = turn(blocked, wanted, -1);
    if (side == 0) {
      side = right <= left ? 1 : -1;
    }
    for (Sector sector : blocked) {
      if (Math.abs(wrapped(wanted - sector.middle())) < sector.half()) {
        avoided.add(sector.id());
      }
    }
    return (wanted + (side > 0 ? right : -left) + 720) % 360;
  }

  /** Most steps are free, and this finds that out without any angle. */
  private boolean isBlocked(double heading, double free) {
    double sin = Math.sin(Math.toRadians(heading));
    double cos = Math.cos(Math.toRadians(heading));
    for (Known obstacle : known) {
      double distance = obstacle.centre().distanceTo(position);
      double radius = obstacle.radius() + standoff;
      if (distance - radius < free) {
        double ahead =
            (obstacle.centre().x() - position.x()) * sin
                + (obstacle.centre().y() - position.y()) * cos;
        if (ahead >= distance * cosHalfSector(distance, radius, free)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Sector> blocked(double free) {
    List<Sector> sectors = new ArrayList<>();
    for (Known obstacle : known) {
      double distance = obstacle.centre().distanceTo(position);
      double radius = obstacle.radius() + standoff;
      if (distance - radius < free) {
        double half = FastMath.acos(cosHalfSector(distance, radius, free));
        double middle =
            FastMath.atan2(
                obstacle.centre().x() - position.x(), obstacle.centre().y() - position.y());
        sectors.add(new Sector(obstacle.id(), Math.toDegrees(middle), Math.toDegrees(half)));
      }
    }
    return sectors;
  }

  /** The cosine of the angle from a circle's centre at which a ray of a free length clears it. */
  private double cosHalfSector(double distance, double radius, double free) {
    if (distance <= radius) {
      return Math.cos(Math.toRadians(90 + ESCAPE * Math.min(1, (radius - distance) / standoff)));
    }
    double ray = Math.min(free, Math.sqrt(distance * distance - radius * radius));
    return Math.min(1, (distance * distance + ray * ray - radius * radius) / (2 * distance * ray));
  }

  /** Degrees, from -180 to 180. */
  public static double wrapped(double degrees) {
    return degrees - 360 * Math.rint(degrees / 360);
  }

  /** Degrees to turn to one side for the first free heading; 360 or more if there is none. */
  private static double turn(List<Sector> blocked, double wanted, int side) {
    double turned = 0;
    for (double before = -1; turned > before && turned < 360; ) {
      before = turned;
      for (Sector sector : blocked) {
        double past = side * wrapped(wanted + side * turned - sector.middle());
        turned += Math.abs(past) < sector.half() ? sector.half() - past + EPSILON : 0;
      }
    }
    return turned;
  }

  /** How many obstacles it has steered round. */
  public int avoided() {
    return avoided.size();
  }
}
