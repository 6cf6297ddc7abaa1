package org.shadownav.opencv;

import java.util.ArrayList;
import java.util.List;
import nu.pattern.OpenCV;
import org.opencv.core.CvType;
import org.opencv.core.Mat;
import org.shadownav.api.FloatImage;

/**
 * Native matrices that are released together, since the garbage collector would leave it too late.
 */
public final class Mats implements AutoCloseable {
  static {
    // Through OpenCV's own bundle, so that the library belongs to its class loader and not to ours.
    OpenCV.loadLocally();
  }

  private final List<Mat> made = new ArrayList<>();

  /** Takes charge of a matrix. */
  public <T extends Mat> T keep(T mat) {
    made.add(mat);
    return mat;
  }

  /** An empty matrix, for a result. */
  public Mat next() {
    return keep(new Mat());
  }

  /** An image as 32-bit floats. */
  public Mat of(FloatImage image) {
    Mat mat = keep(new Mat(image.height(), image.width(), CvType.CV_32F));
    mat.put(0, 0, image.toArray());
    return mat;
  }

  @Override
  public void close() {
    made.forEach(Mat::release);
  }

  /** A matrix of doubles with so many rows, from its values row by row. */
  public Mat matrix(int rows, double... values) {
    Mat mat = keep(new Mat(rows, values.length / rows, CvType.CV_64F));
    mat.put(0, 0, values);
    return mat;
  }

  /** A copy of a matrix of 32-bit floats. */
  public static FloatImage image(Mat mat) {
    float[] values = new float[(int) mat.total()];
    mat.get(0, 0, values);
    return new FloatImage(mat.cols(), mat.rows(), values);
  }
}
