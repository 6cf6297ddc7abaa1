package org.shadownav.localization.estimator;

import java.util.ArrayList;
import java.util.List;
import org.shadownav.api.Frame;
import org.shadownav.api.MapPoint;

/** The last few hundred metres of the path of dead reckoning, which starts at the origin. */
final class ReckonedPath {
  /** Metres between the points that are kept, at least, and how many are kept, at least. */
  private static final double SPACING = 0.2;

  private static final int KEPT = 1000;

  /** Degrees. A rover that turns further does so on the spot. */
  private static final double SHARPEST = 60;

  private final double turnError;
  private double heading = Double.NaN;
  private final List<PathPoint> points = new ArrayList<>();
  private PathPoint end = new PathPoint(0, 0, 0, 0);

  ReckonedPath(double turnError) {
    this.turnError = turnError;
    points.add(end);
  }

  PathPoint end() {
    return end;
  }

  void add(Frame frame) {
    double turn =
        Double.isNaN(heading) ? 0 : Math.abs(Math.IEEEremainder(frame.heading() - heading, 360));
    double skid =
        turnError
            * Math.toRadians(Math.min(SHARPEST, turn))
            * Math.min(1, frame.odometry().length());
    heading = frame.heading();
    MapPoint next = frame.odometry().from(new MapPoint(end.x(), end.y()), frame.heading());
    end =
        new PathPoint(
            end.driven() + frame.odometry().length(),
            next.x(),
            next.y(),
            end.variance() + frame.odometryError() * frame.odometryError() + skid * skid);
    if (end.driven() - points.get(points.size() - 1).driven() >= SPACING) {
      if (points.size() == 2 * KEPT) {
        points.subList(0, KEPT).clear();
      }
      points.add(end);
    }
  }

  /** The point that is nearest to so many metres of driving. */
  PathPoint at(double driven) {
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
