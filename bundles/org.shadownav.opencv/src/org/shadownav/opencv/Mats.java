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
  public Mat keep(Mat mat) {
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
}
