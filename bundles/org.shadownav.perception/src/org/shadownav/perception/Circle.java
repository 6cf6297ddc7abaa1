package org.shadownav.perception;

/** A circle on the ground, in the rover's frame. */
record Circle(double forward, double left, double radius) {
  /** With its centre so many radians to the left, and so many metres away. */
  static Circle at(double bearing, double range, double radius) {
    return new Circle(range * Math.cos(bearing), range * Math.sin(bearing), radius);
  }

  double bearing() {
    return Math.atan2(left, forward);
  }

  /** Whether two circles are so alike in place and size that they are guesses at one crater. */
  boolean resembles(Circle other) {
    double larger = Math.max(radius, other.radius);
    return Math.min(radius, other.radius) > 0.5 * larger
        && Math.hypot(forward - other.forward, left - other.left) < 0.8 * larger;
  }

  /** Whether two circles share so much ground that they are not both reported. */
  boolean overlaps(Circle other) {
    return Math.hypot(forward - other.forward, left - other.left)
        < 0.9 * Math.max(radius, other.radius) + 0.3 * Math.min(radius, other.radius);
  }

  /** Metres from the rover to the centre. */
  double range() {
    return Math.sqrt(forward * forward + left * left);
  }

  /** Moved away and to the left as the rover sees it, and widened, all in metres. */
  Circle moved(double away, double aside, double wider) {
    return new Circle(
        forward + (away * forward - aside * left) / range(),
        left + (away * left + aside * forward) / range(),
        Math.max(0.05, radius + wider));
  }
}
