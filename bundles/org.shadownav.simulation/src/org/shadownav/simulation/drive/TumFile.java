package org.shadownav.simulation.drive;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.shadownav.api.MapPoint;
import org.shadownav.base.InputException;
import org.shadownav.base.file.TextFile;
import org.shadownav.base.text.Text;
import org.shadownav.localization.DriveLog;

/** Trajectories in the TUM format: a line of "time x y z qx qy qz qw" for each pose. */
public final class TumFile {
  private static final int FIELDS = 8;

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
              timed ? Trajectory.seconds(log.extras().get(i).time().orElseThrow()) : i,
              step.estimate().mean().x(),
              step.estimate().mean().y(),
              Math.sin(yaw / 2),
              Math.cos(yaw / 2)));
    }
    return text.toString();
  }

  static List<MapPoint> read(Path file, DriveLog log) {
    Trajectory poses = new Trajectory();
    TextFile.forEachLine(
        file,
        (line, number) -> {
          if (!line.strip().startsWith("#")) {
            double[] fields = fields(line, file + ", line " + number);
            poses.add(new MapPoint(fields[1], fields[2]), Optional.of(fields[0]));
          }
        });
    return poses.atFramesOf(log, file, "pose");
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
}
