package org.shadownav.localization.tracking;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;

/** The last few hundred metres of the path of dead reckoning. */
public final class ReckonedPath {
  /** Metres between the points that are kept, at least, and how many are kept, at least. */
  private static final double SPACING = 0.2;

  private static final int KEPT = 1000;

  /**
   * Uphill slip at each 5° of slope, less that on the level, as reported for VIPER's test rover.
   */
  private static final double[] SLIP = {0, 0.02, 0.09, 0.37, 0.72};

  private static final double SLIP_DEGREES = 5;

  /** Skid downhill and slip across a slope, as shares of the slip uphill. These are assumed. */
  private static final double SKID = 0.4;

  private static final double SIDE_SLIP = 0.5;

  private final List<PathPoint> points = new ArrayList<>();
  private PathPoint end;

  /** The sum of the reported errors of the present run of poor steps, in metres. */
  private double outage;

  public ReckonedPath(MapPoint start) {
    end = new PathPoint(0, start.x(), start.y(), 0, 1, 0, 0, 0, 0, 0, 0);
    points.add(end);
  }

  public PathPoint end() {
    return end;
  }

  /** Adds a step. Poor steps in a row are taken to share a quarter of their variance. */
  public void add(Frame frame) {
    double sin = Math.sin(Math.toRadians(frame.heading()));
    double cos = Math.cos(Math.toRadians(frame.heading()));
    Offset step = frame.odometry();
    double dx = step.forward() * sin - step.left() * cos;
    double dy = step.forward() * cos + step.left() * sin;
    double along = 0;
    double across = 0;
    if (frame.tilt().isPresent()) {
      Frame.Tilt tilt = frame.tilt().get();
      along = slip(tilt.pitch()) * (tilt.pitch() * step.forward() < 0 ? -SKID : 1);
      across = Math.copySign(SIDE_SLIP * slip(tilt.roll()), tilt.roll());
    }
    double error = frame.odometryError();
    end =
        new PathPoint(
            end.driven() + step.length(),
            end.x() + dx,
            end.y() + dy,
            sin,
            cos,
            end.variance() + error * (error + outage / 2),
            end.alongX() + along * dx,
            end.alongY() + along * dy,
            end.acrossX() - across * dy,
            end.acrossY() + across * dx,
            end.tilted() + step.length() * Math.sqrt(along * along + across * across));
    outage = error > 0 ? outage + error : 0;
    if (end.driven() - points.get(points.size() - 1).driven() >= SPACING) {
      if (points.size() == 2 * KEPT) {
        points.subList(0, KEPT).clear();
      }
      points.add(end);
    }
  }

  private static double slip(double degrees) {
    double place = Math.min(Math.abs(degrees) / SLIP_DEGREES, SLIP.length - 1);
    int below = Math.min((int) place, SLIP.length - 2);
    return SLIP[below] + (place - below) * (SLIP[below + 1] - SLIP[below]);
  }

  /** The point that is nearest to so many metres of driving. */
  public PathPoint at(double driven) {
    int low = 0;
    int high = points.size();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (points.get(middle).driven() <= driven) {
        low = middle;
      } else {
        high = middle;
      }
    }
    PathPoint after = high < points.size() ? points.get(high) : end;
    return after.driven() - driven <= driven - points.get(low).driven() ? after : points.get(low);
  }
}
