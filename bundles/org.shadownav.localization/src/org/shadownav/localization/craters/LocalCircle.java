package org.shadownav.localization.craters;

import org.shadownav.localization.estimator.Vector2;

/**
 * A circle, described from a point on it, so that a short arc of a huge rim is no special case.
 *
 * @param normalX with {@code normalY}, the unit vector from the point towards the centre
 * @param curvature one over the radius; negative if the centre lies the other way
 */
record LocalCircle(double x, double y, double normalX, double normalY, double curvature) {
  /** The circle through three points, described from the second. */
  static LocalCircle through(Vector2 first, Vector2 middle, Vector2 last) {
    double ax = first.x() - middle.x();
    double ay = first.y() - middle.y();
    double bx = last.x() - middle.x();
    double by = last.y() - middle.y();
    double a = ax * ax + ay * ay;
    double b = bx * bx + by * by;
    double towardsX = by * a - ay * b;
    double towardsY = ax * b - bx * a;
    double length = Math.sqrt(towardsX * towardsX + towardsY * towardsY);
    return length == 0
        ? new LocalCircle(middle.x(), middle.y(), 1, 0, 0)
        : new LocalCircle(
            middle.x(),
            middle.y(),
            towardsX / length,
            towardsY / length,
            2 * (ax * by - ay * bx) / length);
  }

  /** How far a point lies along the tangent. */
  double along(double atX, double atY) {
    return (atX - x) * normalY - (atY - y) * normalX;
  }

  /** How far a point lies along the normal. */
  double across(double atX, double atY) {
    return (atX - x) * normalX + (atY - y) * normalY;
  }

  /** The distance of a point outside the circle. */
  double miss(double atX, double atY) {
    double near = nearMiss(atX, atY);
    return 2 * near / (1 + Math.sqrt(Math.abs(1 + 2 * curvature * near)));
  }

  /** The same to first order, which holds near the circle. */
  double nearMiss(double atX, double atY) {
    double dx = atX - x;
    double dy = atY - y;
    return curvature * (dx * dx + dy * dy) / 2 - dx * normalX - dy * normalY;
  }

  /** Shifted along its normal, turned towards its negative tangent by some radians, and bent. */
  LocalCircle changed(double shift, double turn, double bend) {
    double length = Math.sqrt(1 + turn * turn);
    return new LocalCircle(
        x + shift * normalX,
        y + shift * normalY,
        (normalX - turn * normalY) / length,
        (normalY + turn * normalX) / length,
        curvature + bend);
  }

  /** The same circle, described from its point that is nearest to some other. */
  LocalCircle from(double atX, double atY) {
    double inX = normalX - curvature * (atX - x);
    double inY = normalY - curvature * (atY - y);
    double length = Math.sqrt(inX * inX + inY * inY);
    if (length == 0) {
      return this;
    }
    double step = miss(atX, atY) / length;
    return new LocalCircle(
        atX + step * inX, atY + step * inY, inX / length, inY / length, curvature);
  }

  /** The same circle, with its normal the other way. */
  LocalCircle reversed() {
    return new LocalCircle(x, y, -normalX, -normalY, -curvature);
  }

  /** The same circle in another place. */
  LocalCircle moved(double dx, double dy) {
    return new LocalCircle(x + dx, y + dy, normalX, normalY, curvature);
  }
}
