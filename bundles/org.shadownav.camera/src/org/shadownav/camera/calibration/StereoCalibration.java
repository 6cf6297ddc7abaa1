package org.shadownav.camera.calibration;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.shadownav.base.InputException;
import org.shadownav.base.text.Text;

/**
 * Two cameras side by side, and the turn of each that rectifies them.
 *
 * @param leftAxes the rectified axes in the left camera's frame
 * @param baseline metres
 */
public record StereoCalibration(
    CameraModel left,
    CameraModel right,
    Axes leftAxes,
    Axes rightAxes,
    double baseline,
    Mounting mounting) {
  /** No rover's baseline is so many metres, and none is under so many millimetres. */
  private static final double MILLIMETRES_FROM = 40;

  private static final double LONGEST_BASELINE = 4;
  private static final double SHORTEST_BASELINE = 0.005;

  /** The cosine of the most that rectification may turn a camera. */
  private static final double ALIGNED = 0.85;

  /** Reads a calibration from its files. Of two files alike, the left camera's comes first. */
  public static StereoCalibration read(List<Path> files, Consumer<String> warnings) {
    String place = files.stream().map(Path::toString).collect(Collectors.joining(", "));
    List<CalibrationFile> parts =
        files.stream().map(file -> CalibrationFile.read(file, warnings)).toList();
    Optional<PictureSize> size = parts.stream().flatMap(part -> part.size().stream()).findFirst();
    List<CameraModel> cameras =
        parts.stream()
            .flatMap(part -> part.cameras().stream())
            .map(
                camera ->
                    new CameraModel(
                        camera.file(), camera.lens(), camera.size().or(() -> size), camera.pose()))
            .collect(Collectors.toCollection(ArrayList::new));
    Optional<CameraModel.Pose> relative =
        parts.stream().flatMap(part -> part.relative().stream()).findFirst();

    if (cameras.size() == 4 && relative.isPresent()) {
      // A file of extrinsics may give both cameras again, rectified.
      parts.stream()
          .filter(part -> part.relative().isPresent())
          .forEach(
              part ->
                  cameras.removeIf(
                      camera ->
                          part.cameras().stream()
                              .anyMatch(own -> own.file().equals(camera.file()))));
    }
    requireTwo(cameras, relative.isPresent(), place);
    List<CameraModel.Pose> poses =
        relative
            .map(pose -> List.of(CameraModel.Pose.ORIGIN, pose))
            .orElseGet(
                () ->
                    cameras.stream()
                        .flatMap(camera -> camera.pose().stream())
                        .collect(Collectors.toCollection(ArrayList::new)));
    if (poses.size() < 2 || !(between(poses).length() > 0)) {
      throw new InputException(
          place,
          "nothing says how far apart the cameras are; expected a rotation R and a translation T,"
              + " or the right camera's projection matrix");
    }
    if (relative.isEmpty() && poses.get(0).axes().inward(between(poses)).x() < 0) {
      warnings.accept(place + ": the calibration's second camera is the left one, and is taken so");
      Collections.reverse(cameras);
      Collections.reverse(poses);
    }
    Vector3 across = between(poses).unit();
    if (poses.stream().anyMatch(pose -> pose.axes().x().dot(across) < ALIGNED)) {
      throw new InputException(
          place,
          "the second camera is not to the right of the first; expected cameras side by side, and a"
              + " translation T whose x is negative");
    }
    Vector3 down = poses.get(0).axes().z().plus(1, poses.get(1).axes().z()).cross(across).unit();
    Axes rectified = new Axes(across, down, across.cross(down));
    return new StereoCalibration(
        cameras.get(0),
        cameras.get(1),
        rectified.seenFrom(poses.get(0).axes()),
        rectified.seenFrom(poses.get(1).axes()),
        metres(between(poses).length(), place, warnings),
        parts.stream().map(CalibrationFile::mounting).reduce(Mounting.UNKNOWN, Mounting::or));
  }

  private static void requireTwo(List<CameraModel> cameras, boolean posed, String place) {
    if (cameras.size() != 2) {
      throw new InputException(
          place,
          cameras.isEmpty() && posed
              ? CalibrationFile.NEEDS_INTRINSICS
              : "the calibration has "
                  + Text.count(cameras.size(), "camera")
                  + "; expected two, with --camera for each of its files");
    }
  }

  private static Vector3 between(List<CameraModel.Pose> poses) {
    return poses.get(1).centre().plus(-1, poses.get(0).centre());
  }

  private static double metres(double baseline, String place, Consumer<String> warnings) {
    if (baseline < SHORTEST_BASELINE) {
      throw new InputException(
          place,
          Text.format(
              "the baseline is %.3g; expected %s m or more",
              baseline, Text.plain(SHORTEST_BASELINE)));
    }
    if (baseline <= LONGEST_BASELINE) {
      return baseline;
    }
    if (baseline < MILLIMETRES_FROM || baseline > 1000 * LONGEST_BASELINE) {
      throw new InputException(
          place, Text.format("the baseline is %.1f; expected metres", baseline));
    }
    warnings.accept(
        Text.format("%s: the baseline of %.1f is taken to be in millimetres", place, baseline));
    return baseline / 1000;
  }
}
