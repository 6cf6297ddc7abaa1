package org.shadownav.camera;

import java.util.List;
import java.util.stream.IntStream;
import org.opencv.core.Core;
import org.opencv.core.Mat;
import org.opencv.core.Scalar;
import org.opencv.core.Size;
import org.opencv.imgproc.Imgproc;
import org.shadownav.api.FloatImage;
import org.shadownav.camera.calibration.Axes;
import org.shadownav.camera.calibration.Lens;
import org.shadownav.camera.calibration.PictureSize;
import org.shadownav.camera.calibration.Pinhole;
import org.shadownav.camera.calibration.StereoCalibration;
import org.shadownav.camera.calibration.Vector3;
import org.shadownav.opencv.Mats;

/** Turns one rig's raw pictures of one size into undistorted pairs whose rows agree. */
final class Rectifier implements AutoCloseable {
  /** Pictures with a longer side than this are reduced, so that it becomes the next. */
  private static final int LONGEST_SIDE = 1280;

  private static final double REDUCED_SIDE = 1024;

  /** Pixels. A picture that would move by less is not resampled, which would only blur it. */
  private static final double NEGLIGIBLE = 0.05;

  private final Mats kept = new Mats();
  private final Size size;
  private final Pinhole ideal;

  /** For the left and the right camera, where in its reduced picture each rectified pixel lies. */
  private final List<Mat> maps;

  Rectifier(StereoCalibration calibration, PictureSize raw) {
    int side = Math.max(raw.width(), raw.height());
    double reduction = side > LONGEST_SIDE ? REDUCED_SIDE / side : 1;
    size = new Size(Math.rint(raw.width() * reduction), Math.rint(raw.height() * reduction));
    double leftScale = reduction * calibration.left().scaleTo(raw);
    double rightScale = reduction * calibration.right().scaleTo(raw);
    Pinhole left = calibration.left().lens().pinhole().scaled(leftScale);
    // The left camera's axis stays at its principal point, so that its view stays in the picture.
    Vector3 axis = calibration.leftAxes().inward(new Vector3(0, 0, 1));
    ideal =
        new Pinhole(
            left.fx(),
            left.fx(),
            left.cx() - left.fx() * axis.x() / axis.z(),
            left.cy() - left.fx() * axis.y() / axis.z());
    maps =
        List.of(
            map(calibration.left().lens(), calibration.leftAxes(), leftScale),
            map(calibration.right().lens(), calibration.rightAxes(), rightScale));
  }

  private Mat map(Lens lens, Axes axes, double scale) {
    try (Mats mats = new Mats()) {
      Mat columns = mats.next();
      Mat rows = mats.next();
      lens.map(axes, ideal, size, columns, rows);
      Mat map = kept.next();
      Core.merge(List.of(columns, rows), map);
      map.convertTo(map, -1, scale, (scale - 1) / 2);
      return map;
    }
  }

  /** The rectified cameras, which are alike. */
  Pinhole ideal() {
    return ideal;
  }

  /** Pixels across a rectified picture. */
  double width() {
    return size.width;
  }

  /** From here on, takes the right picture from so many rows further down. */
  void correct(RowOffset offset) {
    try (Mats mats = new Mats()) {
      Mat moved = mats.next();
      Imgproc.warpAffine(
          maps.get(1),
          moved,
          mats.matrix(2, 1, 0, 0, offset.perColumn(), 1 + offset.perRow(), offset.atOrigin()),
          size,
          Imgproc.INTER_LINEAR | Imgproc.WARP_INVERSE_MAP,
          Core.BORDER_REPLICATE);
      moved.copyTo(maps.get(1));
    }
  }

  /** The left picture and the right one. */
  List<FloatImage> rectify(FloatImage left, FloatImage right) {
    try (Mats mats = new Mats()) {
      List<Mat> pictures = List.of(mats.of(left), mats.of(right));
      for (int i = 0; i < pictures.size(); i++) {
        Mat picture = pictures.get(i);
        if (!picture.size().equals(size)) {
          Imgproc.resize(picture, picture, size, 0, 0, Imgproc.INTER_AREA);
        }
        if (moves(maps.get(i))) {
          Imgproc.remap(
              mats.keep(picture.clone()), picture, maps.get(i), mats.next(), Imgproc.INTER_CUBIC);
          Core.max(picture, new Scalar(0), picture);
          Core.min(picture, new Scalar(1), picture);
        }
      }
      Exposure.brighten(pictures);
      return pictures.stream().map(Mats::image).toList();
    }
  }

  private static boolean moves(Mat map) {
    return IntStream.range(0, 9)
        .anyMatch(
            i -> {
              int column = i % 3 * (map.cols() - 1) / 2;
              int row = i / 3 * (map.rows() - 1) / 2;
              double[] from = map.get(row, column);
              return Math.hypot(from[0] - column, from[1] - row) > NEGLIGIBLE;
            });
  }

  @Override
  public void close() {
    kept.close();
  }
}
