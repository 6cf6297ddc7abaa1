package org.shadownav.camera.calibration;

import java.util.Arrays;
import java.util.List;
import org.opencv.calib3d.Calib3d;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.opencv.core.Size;
import org.shadownav.base.text.Text;
import org.shadownav.opencv.Mats;

/** Where a camera's picture shows each direction of its own frame. */
public sealed interface Lens {
  /** The undistorted camera that is most like it. */
  Pinhole pinhole();

  /**
   * For each pixel of an ideal camera, the column and the row of this one's picture that it shows.
   *
   * @param axes the ideal camera's, in this camera's frame
   */
  void map(Axes axes, Pinhole ideal, Size size, Mat columns, Mat rows);

  /** A lens of one of the distortion models that OpenCV, ROS and Kalibr name. */
  static Lens of(Pinhole pinhole, String model, double[] distortion) {
    List<Double> coefficients = Arrays.stream(distortion).boxed().toList();
    boolean fisheye = List.of("equidistant", "equi", "fisheye").contains(model);
    if (!fisheye
        && !List.of("", "none", "radtan", "radial-tangential", "plumb_bob", "rational_polynomial")
            .contains(model)) {
      throw new IllegalArgumentException(
          "the distortion model is "
              + Text.quote(model)
              + "; expected plumb_bob, radtan, rational_polynomial or equidistant");
    }
    if (!(fisheye ? List.of(4) : List.of(0, 4, 5, 8, 12, 14)).contains(distortion.length)) {
      throw new IllegalArgumentException(
          "there are "
              + distortion.length
              + " distortion coefficients; expected "
              + (fisheye ? "4" : "4, 5, 8, 12 or 14"));
    }
    return new Polynomial(pinhole, coefficients, fisheye);
  }

  /** OpenCV's radial and tangential model, or its equidistant model of a fisheye. */
  record Polynomial(Pinhole pinhole, List<Double> coefficients, boolean fisheye) implements Lens {
    @Override
    public void map(Axes axes, Pinhole ideal, Size size, Mat columns, Mat rows) {
      try (Mats mats = new Mats()) {
        Mat distortion =
            coefficients.isEmpty()
                ? mats.next()
                : mats.matrix(1, coefficients.stream().mapToDouble(value -> value).toArray());
        Mat rotation = mats.matrix(3, axes.toArray());
        if (fisheye) {
          Calib3d.fisheye_initUndistortRectifyMap(
              pinhole.toMat(mats),
              distortion,
              rotation,
              ideal.toMat(mats),
              size,
              CvType.CV_32F,
              columns,
              rows);
        } else {
          Calib3d.initUndistortRectifyMap(
              pinhole.toMat(mats),
              distortion,
              rotation,
              ideal.toMat(mats),
              size,
              CvType.CV_32F,
              columns,
              rows);
        }
      }
    }
  }

  /** JPL's model (Gennery 2006), with its vectors in the camera's own frame. In CAHV, r is zero. */
  record Cahvor(Vector3 h, Vector3 v, Vector3 o, Vector3 r) implements Lens {
    @Override
    public Pinhole pinhole() {
      return new Pinhole(Math.hypot(h.x(), h.y()), Math.hypot(v.x(), v.y()), h.z(), v.z());
    }

    @Override
    public void map(Axes axes, Pinhole ideal, Size size, Mat columns, Mat rows) {
      int width = (int) size.width;
      float[] across = new float[(int) size.area()];
      float[] down = new float[across.length];
      for (int i = 0; i < across.length; i++) {
        int row = i / width;
        Vector3 ray =
            axes.outward(
                new Vector3(
                    (i % width - ideal.cx()) / ideal.fx(), (row - ideal.cy()) / ideal.fy(), 1));
        double along = ray.dot(o);
        Vector3 aside = ray.plus(-along, o);
        double squared = aside.dot(aside) / (along * along);
        Vector3 bent = ray.plus(r.x() + (r.y() + r.z() * squared) * squared, aside);
        across[i] = (float) (bent.dot(h) / bent.z());
        down[i] = (float) (bent.dot(v) / bent.z());
      }
      columns.create(size, CvType.CV_32F);
      columns.put(0, 0, across);
      rows.create(size, CvType.CV_32F);
      rows.put(0, 0, down);
    }
  }
}
