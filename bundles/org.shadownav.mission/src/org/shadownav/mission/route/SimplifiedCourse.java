package org.shadownav.mission.route;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;

/**
 * A course as the few straight legs that a rover can tell apart (Douglas and Peucker 1973). They
 * are the same however finely the line is cut, and jitter adds nothing to their length. Distances
 * are metres of the plane along these legs.
 */
public final class SimplifiedCourse {
  /** Metres by which the course may leave a leg: one step of a drive. */
  private static final double TOLERANCE = 1;

  /** Metres within which two deviations are equal, so that rounding does not choose a corner. */
  private static final double TIE = 1e-4;

  private final Course course;
  private final List<MapPoint> corners;

  /** For each leg, and the end: the number of the course's corner at which it begins. */
  private final int[] kept;

  private final BitSet stations = new BitSet();

  /** For each corner of the course: how far along the legs it lies. It never falls. */
  private final double[] distances;

  SimplifiedCourse(Course course) {
    this.course = course;
    corners = course.corners();
    BitSet keep = new BitSet();
    IntStream.range(0, course.route().stations().size())
        .map(course::cornerOf)
        .forEach(stations::set);
    Deque<int[]> spans = new ArrayDeque<>();
    int first = 0;
    for (int corner : stations.stream().toArray()) {
      spans.push(new int[] {first, corner});
      first = corner;
    }
    spans.push(new int[] {first, corners.size() - 1});
    while (!spans.isEmpty()) {
      int[] span = spans.pop();
      keep.set(span[0]);
      keep.set(span[1]);
      int split = farthest(span[0], span[1]);
      if (split >= 0) {
        spans.push(new int[] {span[0], split});
        spans.push(new int[] {split, span[1]});
      }
    }
    kept = keep.stream().toArray();
    distances = new double[corners.size()];
    for (int leg = 0; leg < legs(); leg++) {
      double end = start(leg) + corners.get(kept[leg]).distanceTo(corners.get(kept[leg + 1]));
      for (int i = kept[leg] + 1; i < kept[leg + 1]; i++) {
        distances[i] = Math.max(distances[i - 1], Math.min(end, project(leg, corners.get(i))));
      }
      distances[kept[leg + 1]] = end;
    }
  }

  /**
   * The corner that strays farthest from a chord, or -1 if none is beyond the tolerance. A corner
   * from which the course runs back along the chord strays by half of that way.
   */
  private int farthest(int first, int last) {
    MapPoint from = corners.get(first);
    MapPoint to = corners.get(last);
    int farthest = -1;
    double most = TOLERANCE;
    int foremost = first;
    double furthest = 0;
    for (int i = first + 1; i < last; i++) {
      double along = along(from, to, corners.get(i));
      double aside = corners.get(i).distanceTo(at(from, to, along));
      if (along > furthest) {
        furthest = along;
        foremost = i;
      }
      double back = foremost == first ? 0 : (furthest - along) / 2;
      if (Math.max(aside, back) > most + TIE) {
        most = Math.max(aside, back);
        farthest = aside >= back ? i : foremost;
      }
    }
    return farthest;
  }

  private static double along(MapPoint from, MapPoint to, MapPoint point) {
    double length = from.distanceTo(to);
    double product =
        (point.x() - from.x()) * (to.x() - from.x()) + (point.y() - from.y()) * (to.y() - from.y());
    return length == 0 ? 0 : product / length;
  }

  private static MapPoint at(MapPoint from, MapPoint to, double along) {
    double length = from.distanceTo(to);
    double share = along <= 0 ? 0 : along >= length ? 1 : along / length;
    return from.plus(share * (to.x() - from.x()), share * (to.y() - from.y()));
  }

  public int legs() {
    return kept.length - 1;
  }

  /** Where a leg begins. That of the leg after the last is the whole length. */
  public double start(int leg) {
    return distances[kept[leg]];
  }

  /** The course's corner at which a leg begins, or at which the last one ends. */
  public int corner(int leg) {
    return kept[leg];
  }

  /** Whether a leg ends at a station. Every station is the end of a leg, or the start. */
  public boolean endsAtStation(int leg) {
    return stations.get(kept[leg + 1]);
  }

  /** The distance that is abeam of a point on a leg's line, which may lie before or beyond it. */
  public double project(int leg, MapPoint point) {
    return start(leg) + along(corners.get(kept[leg]), corners.get(kept[leg + 1]), point);
  }

  /** Metres from a point to the part of a leg that lies before a distance. */
  public double offset(int leg, MapPoint point, double before) {
    double along = Math.min(before, project(leg, point)) - start(leg);
    return point.distanceTo(at(corners.get(kept[leg]), corners.get(kept[leg + 1]), along));
  }

  /** The metres of the course itself that a distance along the legs stands for. */
  public double onCourse(double distance) {
    int found = Arrays.binarySearch(distances, distance);
    int next = found >= 0 ? found : -found - 1;
    if (next == distances.length) {
      return course.length();
    }
    if (found >= 0 || next == 0) {
      return course.distanceOf(next);
    }
    double share = (distance - distances[next - 1]) / (distances[next] - distances[next - 1]);
    return course.distanceOf(next - 1)
        + share * (course.distanceOf(next) - course.distanceOf(next - 1));
  }
}
