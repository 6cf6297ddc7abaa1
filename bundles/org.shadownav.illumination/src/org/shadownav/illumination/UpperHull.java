package org.shadownav.illumination;

import java.util.Arrays;

/**
 * The upper convex hull of the ground that a sweep has passed. Each point is pushed once and popped
 * at most once, and the horizon from the newest is a tangent to the rest.
 */
final class UpperHull {
  private double[] along = new double[1024];
  private double[] heights = new double[1024];
  private int top = -1;
  private int tangent;

  void clear() {
    top = -1;
    tangent = 0;
  }

  /** Adds a point that lies further along than all before it. */
  void add(double distance, double height) {
    int last = top;
    while (last > 0
        && (heights[last] - height) * (distance - along[last - 1])
            <= (heights[last - 1] - height) * (distance - along[last])) {
      last--;
    }
    top = last + 1;
    if (top == along.length) {
      along = Arrays.copyOf(along, 2 * top);
      heights = Arrays.copyOf(heights, 2 * top);
    }
    along[top] = distance;
    heights[top] = height;
  }

  /** The pitch of the horizon, looking back from so many metres above the newest point. */
  float pitch(double observerHeight) {
    double distance = along[top];
    double height = heights[top] + observerHeight;
    int best = top - 1;
    if (observerHeight > 0) {
      // The tangent moves little from one point to the next.
      best = Math.min(tangent, best);
      while (best > 0 && isHigher(best - 1, best, distance, height)) {
        best--;
      }
      while (best < top - 1 && isHigher(best + 1, best, distance, height)) {
        best++;
      }
      tangent = best;
    }
    float rise = (float) (heights[best] - height);
    return rise / ((float) (distance - along[best]) + Math.abs(rise));
  }

  private boolean isHigher(int one, int other, double distance, double height) {
    return (heights[one] - height) * (distance - along[other])
        > (heights[other] - height) * (distance - along[one]);
  }
}
