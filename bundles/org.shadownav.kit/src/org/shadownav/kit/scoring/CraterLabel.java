package org.shadownav.kit.scoring;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.json.JsonObject;
import org.shadownav.base.json.LocatedJson;
import org.shadownav.perception.GroundPoint;
import org.shadownav.render.RoverPose;

/**
 * A true crater, in metres from under the left camera.
 *
 * @param tolerance how near to the near half of its rim a point must be, to be on it
 * @param difficult whether no detector is expected to find it, though points on it are not false
 */
public record CraterLabel(
    double forward, double left, double diameter, double tolerance, boolean difficult) {
  /** Craters under this many metres are a laboratory's, and have a fixed tolerance. */
  private static final double SMALL = 2;

  private static final double SMALL_TOLERANCE = 0.2;

  /** With the usual tolerance, which grows with the range as the error of stereo does. */
  static CraterLabel of(double forward, double left, double diameter, boolean difficult) {
    double range = Math.max(0, Math.hypot(forward, left) - diameter / 2);
    return new CraterLabel(
        forward,
        left,
        diameter,
        diameter < SMALL ? SMALL_TOLERANCE : 0.5 + 0.025 * range,
        difficult);
  }

  /** A crater of a rendered pair. */
  public static CraterLabel of(MapPoint place, double diameter, RoverPose pose, boolean difficult) {
    double[] centre = pose.toRover(place, 0);
    return of(centre[0], centre[1], diameter, difficult);
  }

  /** The craters of a {@code truth.json}. */
  public static List<CraterLabel> read(LocatedJson truth) {
    Optional<Double> tolerance = truth.find("tolerance").map(CraterLabel::positive);
    return truth.get("craters").items().stream()
        .map(
            crater -> {
              CraterLabel usual =
                  of(
                      crater.get("forward").number(),
                      crater.get("left").number(),
                      positive(crater.get("diameter")),
                      crater.find("difficult").map(CraterLabel::flag).orElse(false));
              return new CraterLabel(
                  usual.forward,
                  usual.left,
                  usual.diameter,
                  tolerance.orElse(usual.tolerance),
                  usual.difficult);
            })
        .toList();
  }

  private static double positive(LocatedJson value) {
    if (value.number() <= 0) {
      throw value.expected("metres, more than 0");
    }
    return value.number();
  }

  private static boolean flag(LocatedJson value) {
    if (value.scalar() instanceof Boolean flag) {
      return flag;
    }
    throw value.expected("true or false");
  }

  public JsonObject toJson() {
    return new JsonObject()
        .put("forward", forward, 3)
        .put("left", left, 3)
        .put("diameter", diameter, 3)
        .put("difficult", difficult);
  }

  /** The point of its rim at so many degrees from the nearest one, on the ground plane. */
  GroundPoint rim(double degrees) {
    double angle = Math.atan2(-left, -forward) + Math.toRadians(degrees);
    return new GroundPoint(
        forward + diameter / 2 * Math.cos(angle), left + diameter / 2 * Math.sin(angle), 0);
  }

  /** The near half of its rim, at each degree. */
  public List<GroundPoint> nearHalf() {
    return IntStream.rangeClosed(-90, 90).mapToObj(this::rim).toList();
  }

  boolean isOnNearHalf(GroundPoint point) {
    if ((point.forward() - forward) * forward + (point.left() - left) * left <= 0) {
      return Math.abs(point.distanceTo(forward, left) - diameter / 2) < tolerance;
    }
    return isNear(point, rim(-90)) || isNear(point, rim(90));
  }

  boolean isNear(GroundPoint point, GroundPoint onRim) {
    return point.distanceTo(onRim.forward(), onRim.left()) < tolerance;
  }
}
