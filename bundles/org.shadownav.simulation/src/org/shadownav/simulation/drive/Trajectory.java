package org.shadownav.simulation.drive;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;
import org.shadownav.localization.DriveLog;

/** True positions, in the order of their file, to score a drive's estimates by. */
final class Trajectory {
  /** Seconds by which a frame may lie outside its times. */
  private static final double SLACK = 0.05;

  private final List<MapPoint> points = new ArrayList<>();
  private final TreeMap<Double, MapPoint> timed = new TreeMap<>();

  static double seconds(Instant time) {
    return time.getEpochSecond() + time.getNano() / 1e9;
  }

  void add(MapPoint point, Optional<Double> seconds) {
    points.add(point);
    seconds.ifPresent(time -> timed.put(time, point));
  }

  /**
   * The place at each frame's time, or else one for each frame in order.
   *
   * @param item what a position is called in the file
   */
  List<MapPoint> atFramesOf(DriveLog log, Path file, String item) {
    List<Double> times =
        log.extras().stream().flatMap(own -> own.time().stream()).map(Trajectory::seconds).toList();
    if (log.hasTimes()
        && !timed.isEmpty()
        && timed.size() == points.size()
        && times.stream()
            .allMatch(time -> time > timed.firstKey() - SLACK && time < timed.lastKey() + SLACK)) {
      return times.stream().map(this::at).toList();
    }
    if (points.size() != log.frames().size()) {
      throw new InputException(
          file,
          Text.count(points.size(), item)
              + "; expected one for each of the log's "
              + log.frames().size()
              + " frames, "
              + (log.hasTimes()
                  ? "or distinct times that span those of the log"
                  : "as the log has no times"));
    }
    return points;
  }

  private MapPoint at(double time) {
    double within = Math.max(timed.firstKey(), Math.min(timed.lastKey(), time));
    Map.Entry<Double, MapPoint> before = Objects.requireNonNull(timed.floorEntry(within));
    Map.Entry<Double, MapPoint> after = Objects.requireNonNull(timed.ceilingEntry(within));
    double share =
        within > before.getKey()
            ? (within - before.getKey()) / (after.getKey() - before.getKey())
            : 0;
    MapPoint from = before.getValue();
    return from.plus(
        share * (after.getValue().x() - from.x()), share * (after.getValue().y() - from.y()));
  }
}
