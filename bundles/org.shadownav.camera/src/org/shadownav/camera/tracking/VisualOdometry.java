package org.shadownav.camera.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.Core;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.MatOfByte;
import org.opencv.core.MatOfDouble;
import org.opencv.core.MatOfFloat;
import org.opencv.core.MatOfPoint;
import org.opencv.core.MatOfPoint2f;
import org.opencv.core.MatOfPoint3f;
import org.opencv.core.Point;
import org.opencv.core.Point3;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.core.TermCriteria;
import org.opencv.imgproc.Imgproc;
import org.opencv.video.Video;
import org.shadownav.api.Offset;
import org.shadownav.api.StereoCamera;
import org.shadownav.camera.calibration.Axes;
import org.shadownav.camera.calibration.Vector3;
import org.shadownav.opencv.Mats;

/**
 * Measures the motion between two pairs. The views from above are correlated for a first guess,
 * which warps the later picture on to the earlier. Corners are then followed by Lucas and Kanade's
 * method, and the pose is the one that projects most of them to where they were found.
 */
final class VisualOdometry {
  /** Degrees by which the given turn may be wrong, in the order in which they are tried. */
  private static final double[] TURN_ERRORS = {0, 2.5, -2.5, 5, -5, 8, -8};

  /** The turns that are tried last, in case the given one is no guide at all. */
  private static final double[] SMALL_TURNS = {0, 4, -4, 8, -8};

  private static final int MOST_CORNERS = 400;
  private static final int LEAST_INLIERS = 25;

  /** Pixels of the later picture. */
  private static final float TOLERANCE = 1;

  /** Cells of the view from above that the rover may have moved. */
  private static final int SEARCH = 128;

  private final OdometryView before;
  private final OdometryView after;

  private VisualOdometry(OdometryView before, OdometryView after) {
    this.before = before;
    this.after = after;
  }

  /**
   * The rover's motion.
   *
   * @param step along the later frame's ground
   * @param turn degrees clockwise
   */
  record Motion(Offset step, double turn) {}

  /** The turns, in degrees clockwise, are first guesses: the stated one, and then any others. */
  static Optional<Motion> between(OdometryView before, OdometryView after, double... turns) {
    VisualOdometry odometry = new VisualOdometry(before, after);
    return DoubleStream.concat(
            Arrays.stream(TURN_ERRORS).map(error -> turns[0] + error),
            DoubleStream.concat(Arrays.stream(turns), Arrays.stream(SMALL_TURNS))
                .filter(other -> Math.abs(other - turns[0]) > TURN_ERRORS[TURN_ERRORS.length - 2]))
        .mapToObj(turn -> odometry.attempt(after.level(turn)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** With the earlier frame's level axes, as the later camera is thought to see them. */
  private Optional<Motion> attempt(Axes axes) {
    try (Mats mats = new Mats()) {
      Mat map = prediction(axes, shift(axes, mats), mats);
      Mat earlier = bytes(mats.of(before.left), mats);
      Mat warped = mats.next();
      Imgproc.remap(
          bytes(mats.of(after.left), mats),
          warped,
          map,
          mats.next(),
          Imgproc.INTER_LINEAR,
          Core.BORDER_CONSTANT,
          new Scalar(128));
      List<Point> corners = corners(earlier, map, mats);
      if (corners.size() < LEAST_INLIERS) {
        return Optional.empty();
      }
      List<Point> inRight =
          follow(
              earlier,
              bytes(mats.of(before.right), mats),
              corners,
              corners.stream()
                  .map(at -> new Point(at.x - before.disparity.get((int) at.x, (int) at.y), at.y))
                  .toList(),
              0);
      List<Point> inWarped = follow(earlier, warped, corners, corners, 2);
      List<Point3> places = new ArrayList<>();
      List<Point> pixels = new ArrayList<>();
      for (int i = 0; i < corners.size(); i++) {
        Point at = corners.get(i);
        Point found = through(map, inWarped.get(i));
        if (Math.abs(inRight.get(i).y - at.y) < 1
            && before.isNear(at.x - inRight.get(i).x)
            && found.x >= 0) {
          Vector3 place = before.point(at.x, at.y, at.x - inRight.get(i).x);
          places.add(new Point3(place.x(), place.y(), place.z()));
          pixels.add(found);
        }
      }
      return places.size() < LEAST_INLIERS ? Optional.empty() : pose(places, pixels, mats);
    }
  }

  /** The later camera's place on the earlier frame's level axes. */
  private Vector3 shift(Axes axes, Mats mats) {
    Mat earlier = mats.next();
    Core.copyMakeBorder(
        mats.of(before.fromAbove(before.level(0))),
        earlier,
        SEARCH,
        SEARCH,
        SEARCH,
        SEARCH,
        Core.BORDER_CONSTANT);
    Mat scores = mats.next();
    Imgproc.matchTemplate(earlier, mats.of(after.fromAbove(axes)), scores, Imgproc.TM_CCORR);
    Point best = Core.minMaxLoc(scores).maxLoc;
    return new Vector3(
        (best.x - SEARCH) * before.cell(),
        before.ground.height() - after.ground.height(),
        (best.y - SEARCH) * before.cell());
  }

  /**
   * For each pixel of the earlier picture, where the later would show it if the ground were a
   * plane; else negative.
   */
  private Mat prediction(Axes axes, Vector3 shift, Mats mats) {
    StereoCamera camera = before.camera;
    Axes level = before.level(0);
    int width = before.left.width();
    int height = before.left.height();
    float[] map = new float[2 * width * height];
    Arrays.fill(map, -1e4f);
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        Vector3 ray = level.inward(before.point(column, row, 1));
        if (before.isNear(ray.y() / before.ground.height())) {
          Vector3 seen = axes.outward(ray.times(before.ground.height() / ray.y()).plus(-1, shift));
          double x = camera.cx() + camera.focalLength() * seen.x() / seen.z();
          double y = camera.cy() + camera.focalLength() * seen.y() / seen.z();
          if (seen.z() > 0 && x >= 0 && x < width && y >= 0 && y < height) {
            map[2 * (row * width + column)] = (float) x;
            map[2 * (row * width + column) + 1] = (float) y;
          }
        }
      }
    }
    Mat mat = mats.keep(new Mat(height, width, CvType.CV_32FC2));
    mat.put(0, 0, map);
    return mat;
  }

  /** What a map holds between its pixels; negative outside it. */
  private static Point through(Mat map, Point at) {
    if (!(at.x >= 0 && at.y >= 0 && at.x < map.cols() - 1 && at.y < map.rows() - 1)) {
      return new Point(-1, -1);
    }
    Point sum = new Point();
    for (int corner = 0; corner < 4; corner++) {
      int column = (int) at.x + corner % 2;
      int row = (int) at.y + corner / 2;
      double weight = (1 - Math.abs(at.x - column)) * (1 - Math.abs(at.y - row));
      double[] value = map.get(row, column);
      sum = new Point(sum.x + weight * value[0], sum.y + weight * value[1]);
    }
    return sum;
  }

  private static Mat bytes(Mat texture, Mats mats) {
    Mat bytes = mats.next();
    texture.convertTo(bytes, CvType.CV_8U, 32, 128);
    return bytes;
  }

  /** Corners that have a disparity, and that the later picture should show. */
  private List<Point> corners(Mat picture, Mat map, Mats mats) {
    Mat mask = mats.next();
    Core.inRange(map, new Scalar(0, 0), new Scalar(map.cols(), map.rows()), mask);
    Imgproc.erode(mask, mask, mats.keep(Mat.ones(15, 15, CvType.CV_8U)));
    MatOfPoint corners = mats.keep(new MatOfPoint());
    Imgproc.goodFeaturesToTrack(
        picture, corners, MOST_CORNERS, 0.02, picture.cols() / 70.0, mask, 7);
    return corners.toList().stream()
        .filter(at -> before.isNear(before.disparity.get((int) at.x, (int) at.y)))
        .toList();
  }

  /** Where points of one picture are in another, from guesses; NaN for those that are lost. */
  private static List<Point> follow(
      Mat from, Mat to, List<Point> points, List<Point> guesses, int levels) {
    try (Mats mats = new Mats()) {
      MatOfPoint2f found = mats.keep(new MatOfPoint2f(guesses.toArray(Point[]::new)));
      MatOfByte status = mats.keep(new MatOfByte());
      Video.calcOpticalFlowPyrLK(
          from,
          to,
          mats.keep(new MatOfPoint2f(points.toArray(Point[]::new))),
          found,
          status,
          mats.keep(new MatOfFloat()),
          new Size(21, levels == 0 ? 7 : 15),
          levels,
          new TermCriteria(TermCriteria.COUNT + TermCriteria.EPS, 20, 0.02),
          Video.OPTFLOW_USE_INITIAL_FLOW);
      Point[] all = found.toArray();
      byte[] kept = status.toArray();
      return IntStream.range(0, all.length)
          .mapToObj(i -> kept[i] == 0 ? new Point(Double.NaN, Double.NaN) : all[i])
          .toList();
    }
  }

  private Optional<Motion> pose(List<Point3> places, List<Point> pixels, Mats mats) {
    StereoCamera camera = after.camera;
    Mat rotation = mats.next();
    Mat translation = mats.next();
    Mat inliers = mats.next();
    boolean solved =
        Calib3d.solvePnPRansac(
            mats.keep(new MatOfPoint3f(places.toArray(Point3[]::new))),
            mats.keep(new MatOfPoint2f(pixels.toArray(Point[]::new))),
            mats.matrix(
                3,
                camera.focalLength(),
                0,
                camera.cx(),
                0,
                camera.focalLength(),
                camera.cy(),
                0,
                0,
                1),
            mats.keep(new MatOfDouble()),
            rotation,
            translation,
            false,
            150,
            TOLERANCE,
            0.999,
            inliers,
            Calib3d.SOLVEPNP_ITERATIVE);
    if (!solved || inliers.rows() < Math.max(LEAST_INLIERS, places.size() / 4)) {
      return Optional.empty();
    }
    // The rover's origin is fixed under the camera, so a mast that sways does not move it.
    Vector3 origin = after.origin;
    Axes turned =
        Axes.of(new double[] {rotation.get(0, 0)[0], rotation.get(1, 0)[0], rotation.get(2, 0)[0]});
    Vector3 ahead = after.level(0).inward(turned.inward(before.level(0).z()));
    Vector3 back =
        after
            .level(0)
            .inward(
                turned
                    .inward(origin)
                    .plus(
                        1,
                        new Vector3(
                            translation.get(0, 0)[0],
                            translation.get(1, 0)[0],
                            translation.get(2, 0)[0]))
                    .plus(-1, origin));
    return Optional.of(
        new Motion(
            new Offset(-back.z(), back.x()), Math.toDegrees(Math.atan2(-ahead.x(), ahead.z()))));
  }
}
