package org.shadownav.simulation.sensing;

import java.util.function.DoubleBinaryOperator;
import org.hipparchus.util.FastMath;
import org.shadownav.api.MapPoint;
import org.shadownav.world.SurfaceFeature;

/**
 * The near rim of one crater as a camera outside it sees it. Points of the rim are named by their
 * angle at the crater's centre, in radians from the direction of the camera.
 */
final class RimGeometry {
  /** Metres: the least height over a crater's plane that a camera is taken to have. */
  private static final double LOWEST = 0.1;

  private final SurfaceFeature.Pit pit;
  private final double distance;
  private final double radius;

  /** The unit vector from the centre to the camera. */
  private final double towardsX;

  private final double towardsY;

  /** Metres of the camera over the plane in which the crater lies. */
  private final double height;

  private final DoubleBinaryOperator ground;

  /** The sum of the ground's heights at the nearest and the farthest point of the rim. */
  private final double ends;

  /** For a camera so high over ground whose heights, without small craters, are given. */
  RimGeometry(
      SurfaceFeature.Pit pit, MapPoint camera, double cameraHeight, DoubleBinaryOperator ground) {
    this.pit = pit;
    MapPoint centre = pit.centre();
    distance = centre.distanceTo(camera);
    radius = pit.diameter() / 2;
    towardsX = (camera.x() - centre.x()) / distance;
    towardsY = (camera.y() - centre.y()) / distance;
    double near =
        ground.applyAsDouble(centre.x() + radius * towardsX, centre.y() + radius * towardsY);
    double far =
        ground.applyAsDouble(centre.x() - radius * towardsX, centre.y() - radius * towardsY);
    this.ground = ground;
    ends = near + far;
    double above =
        ground.applyAsDouble(camera.x(), camera.y())
            - near
            + (far - near) * range() / pit.diameter();
    height = Math.max(LOWEST, cameraHeight + (Double.isNaN(above) ? 0 : above));
  }

  SurfaceFeature.Pit pit() {
    return pit;
  }

  /** Metres to the nearest point of the mean rim. */
  double range() {
    return distance - radius;
  }

  /** The angle to each side within which the rim lies within a range. */
  double halfAngleWithin(double farthest) {
    double cosine =
        (distance * distance + radius * radius - farthest * farthest) / (2 * distance * radius);
    return cosine <= 0 ? Math.PI / 2 : FastMath.acos(Math.min(1, cosine));
  }

  /**
   * How steep the wall must be at an angle to hide the floor. That is steeper where the line of
   * sight meets the wall aslant, and infinite where it does not lead inwards.
   */
  private double slopeNeeded(double cosine) {
    double inwards = distance * cosine - radius;
    return inwards > 0 ? height / inwards : Double.POSITIVE_INFINITY;
  }

  /** The wall's steepest slope over the one that hides the floor. Under 1, no ground is hidden. */
  double occlusion(double angle) {
    return pit.wallSlope() / slopeNeeded(Math.cos(angle));
  }

  /**
   * The rim at one angle, which is that of the unit vector x, y.
   *
   * @param edge metres from the centre to where the ground drops out of sight, or comes nearest to
   *     doing so. On a worn crater that is well inside the crest
   * @param crest metres from the centre
   */
  record Section(double angle, double x, double y, double edge, double crest) {}

  Section at(double angle) {
    return at(angle, Math.cos(angle), Math.sin(angle));
  }

  Section at(double angle, double cos, double sin) {
    double x = towardsX * cos - towardsY * sin;
    double y = towardsX * sin + towardsY * cos;
    double crest = pit.crestRadius(x, y);
    return new Section(angle, x, y, crest * pit.edgeShare(slopeNeeded(cos)), crest);
  }

  /** The point of a section that is so many metres from the centre. */
  MapPoint point(Section section, double metres) {
    return pit.centre().plus(metres * section.x(), metres * section.y());
  }

  MapPoint edge(Section section) {
    return point(section, section.edge());
  }

  MapPoint crest(double angle) {
    Section section = at(angle);
    return point(section, section.crest());
  }

  /** The angle of the part of the rim that is nearest to a point. */
  double angleOf(MapPoint point) {
    double dx = point.x() - pit.centre().x();
    double dy = point.y() - pit.centre().y();
    return Math.atan2(dy * towardsX - dx * towardsY, dx * towardsX + dy * towardsY);
  }

  /** Metres by which the ground under the crater strays from a plane; 0 where it is unknown. */
  double warp() {
    MapPoint centre = pit.centre();
    double middle = ground.applyAsDouble(centre.x(), centre.y());
    double along = ends / 2 - middle;
    double across =
        (ground.applyAsDouble(centre.x() + radius * towardsY, centre.y() - radius * towardsX)
                    + ground.applyAsDouble(
                        centre.x() - radius * towardsY, centre.y() + radius * towardsX))
                / 2
            - middle;
    return Double.isNaN(along + across) ? 0 : Math.sqrt(along * along + across * across);
  }
}
