package org.shadownav.illumination;

import java.util.Arrays;

/**
 * The upper convex hull of the ground that a sweep has passed. Each point is pushed once and popped
 * at most once, and the horizon from the newest is a tangent to the rest.
 *
 * <p>It keeps only the points that can set a horizon within a range of pitches. A point in shadow
 * under the highest light hides nothing that is not hidden already, and one that is lit under the
 * lowest hides all that earlier points did. Near a pole, most points are of one of these kinds.
 */
final class UpperHull {
  /** The distance along the line and the height of each point, in turn. */
  private double[] points = new double[32];

  /** Indices of distances: the newest point's, and that of the last point on the horizon. */
  private int top = -2;

  private int tangent;

  private final double lowGradient;
  private final double highGradient;

  /** The heights at distance 0 of the shadow's edge, under the lowest and the highest light. */
  private double lowShadow = Double.NEGATIVE_INFINITY;

  private double highShadow = Double.NEGATIVE_INFINITY;

  UpperHull(PitchRange range) {
    lowGradient = range.lowGradient();
    highGradient = range.highGradient();
  }

  boolean isEmpty() {
    return top < 0;
  }

  /**
   * Adds a point that lies further along than all before it, and gives the pitch of the horizon,
   * looking back from so many metres above it. Beyond the range, that may be given as 1 or -1.
   */
  float add(double distance, double height, double observerHeight) {
    double high = height + highGradient * distance;
    if (high + observerHeight < highShadow) {
      return 1;
    }
    if (high > highShadow) {
      highShadow = high;
    }
    double low = height + lowGradient * distance;
    if (low > lowShadow) {
      lowShadow = low;
      top = 0;
      points[0] = distance;
      points[1] = height;
      return -1;
    }
    push(distance, height);
    return pitch(observerHeight);
  }

  private void push(double distance, double height) {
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

  private float pitch(double observerHeight) {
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
