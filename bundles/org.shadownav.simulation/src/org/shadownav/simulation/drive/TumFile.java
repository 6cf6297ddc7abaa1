package org.shadownav.simulation.drive;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.text.Text;
import org.shadownav.localization.DriveLog;

/** Trajectories in the TUM format: a line of "time x y z qx qy qz qw" for each pose. */
public final class TumFile {
  private static final int FIELDS = 8;

  /** Seconds by which a frame may lie outside a trajectory's times. */
  private static final double SLACK = 0.05;

  private TumFile() {}

  public static boolean isNamed(Path file) {
    return file.toString().matches("(?is).*[.]tum");
  }

  /** A frame with no time has its number from 0. The height is 0, and the rover is level. */
  public static String text(Replay replay, DriveLog log) {
    StringBuilder text = new StringBuilder("# timestamp tx ty tz qx qy qz qw\n");
    boolean timed = log.hasTimes();
    for (int i = 0; i < replay.steps().size(); i++) {
      DriveStep step = replay.steps().get(i);
      double yaw = Math.toRadians(90 - step.frame().heading());
      text.append(
          Text.format(
              "%.6f %.4f %.4f 0 0 0 %.9f %.9f\n",
              timed ? seconds(log, i) : i,
              step.estimate().mean().x(),
              step.estimate().mean().y(),
              Math.sin(yaw / 2),
              Math.cos(yaw / 2)));
    }
    return text.toString();
  }

  private static double seconds(DriveLog log, int frame) {
    Instant time = log.extras().get(frame).time().orElseThrow();
    return time.getEpochSecond() + time.getNano() / 1e9;
  }

  /** The place at each frame's time, or else one pose for each frame in order. */
  static List<MapPoint> read(Path file, DriveLog log) {
    List<MapPoint> poses = new ArrayList<>();
    TreeMap<Double, MapPoint> timed = new TreeMap<>();
    TextFile.forEachLine(
        file,
        (line, number) -> {
          if (!line.strip().startsWith("#")) {
            double[] fields = fields(line, file + ", line " + number);
            poses.add(new MapPoint(fields[1], fields[2]));
            timed.put(fields[0], poses.get(poses.size() - 1));
          }
        });
    int count = log.frames().size();
    if (log.hasTimes()
        && !timed.isEmpty()
        && IntStream.range(0, count)
            .mapToDouble(i -> seconds(log, i))
            .allMatch(time -> time > timed.firstKey() - SLACK && time < timed.lastKey() + SLACK)
        && timed.size() == poses.size()) {
      return IntStream.range(0, count).mapToObj(i -> at(timed, seconds(log, i))).toList();
    }
    if (poses.size() != count) {
      throw new InputException(
          file,
          Text.count(poses.size(), "pose")
              + "; expected one for each of the log's "
              + count
              + " frames, "
              + (log.hasTimes()
                  ? "or distinct times that span those of the log"
                  : "as the log has no times"));
    }
    return poses;
  }

  private static double[] fields(String line, String place) {
    double[] fields =
        Stream.of(line.strip().split("[\\s,]+"))
            .mapToDouble(field -> Text.number(field).orElse(Double.NaN))
            .toArray();
    if (fields.length != FIELDS || !DoubleStream.of(fields).allMatch(Double::isFinite)) {
      throw new InputException(
          place, Text.quote(line) + " is no pose; expected eight numbers: time x y z qx qy qz qw");
    }
    return fields;
  }

  private static MapPoint at(TreeMap<Double, MapPoint> timed, double time) {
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
