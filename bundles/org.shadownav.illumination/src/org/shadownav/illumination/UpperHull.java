package org.shadownav.illumination;

import java.util.Arrays;

/**
 * The upper convex hull of the ground that a sweep has passed. Each point is pushed once and popped
 * at most once, and the horizon from the newest is a tangent to the rest.
 */
final class UpperHull {
  /** The distance along the line and the height of each point, in turn. */
  private double[] points = new double[120];

  /** Indices of distances: the newest point's, and that of the last point on the horizon. */
  private int top = -2;

  private int tangent;

  boolean isEmpty() {
    return top < 0;
  }

  /** Adds a point that lies further along than all before it. */
  void add(double distance, double height) {
    int last = top;
    if (last > 0) {
      double run = distance - points[last];
      double rise = points[last + 1] - height;
      do {
        double furtherRun = distance - points[last - 2];
        double furtherRise = points[last - 1] - height;
        if (rise * furtherRun > furtherRise * run) {
          break;
        }
        run = furtherRun;
        rise = furtherRise;
        last -= 2;
      } while (last > 0);
    }
    top = last + 2;
    if (top == points.length) {
      points = Arrays.copyOf(points, 2 * top);
    }
    points[top] = distance;
    points[top + 1] = height;
  }

  /** The pitch of the horizon, looking back from so many metres above the newest point. */
  float pitch(double observerHeight) {
    double distance = points[top];
    double height = points[top + 1] + observerHeight;
    int best = observerHeight > 0 ? tangentFrom(distance, height) : top - 2;
    float rise = (float) (points[best + 1] - height);
    return rise / ((float) (distance - points[best]) + Math.abs(rise));
  }

  /** The tangent moves little from one point to the next. */
  private int tangentFrom(double distance, double height) {
    int best = Math.min(tangent, top - 2);
    while (best > 0 && isHigher(best - 2, best, distance, height)) {
      best -= 2;
    }
    while (best < top - 2 && isHigher(best + 2, best, distance, height)) {
      best += 2;
    }
    tangent = best;
    return best;
  }

  private boolean isHigher(int one, int other, double distance, double height) {
    return (points[one + 1] - height) * (distance - points[other])
        > (points[other + 1] - height) * (distance - points[one]);
  }
}
