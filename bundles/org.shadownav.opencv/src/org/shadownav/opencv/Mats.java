package org.shadownav.opencv;

import java.util.ArrayList;
import java.util.List;
import nu.pattern.OpenCV;
import org.opencv.core.Core;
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

  /**
   * The system property in which the command line passes on {@code --threads}, without having to
   * load OpenCV.
   */
  private static final String THREADS = "shadownav.threads";

  /** The limit that OpenCV was last given; negative for its own choice. */
  private static int threads = -1;

  private final List<Mat> made = new ArrayList<>();

  public Mats() {
    limitThreads(Integer.getInteger(THREADS, -1));
  }

  private static synchronized void limitThreads(int wanted) {
    if (wanted != threads) {
      threads = wanted;
      Core.setNumThreads(wanted);
    }
  }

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
    return of(image.width(), image.toArray());
  }

  /** Rows of so many 32-bit floats. */
  public Mat of(int width, float[] values) {
    Mat mat = keep(new Mat(values.length / width, width, CvType.CV_32F));
    mat.put(0, 0, values);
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
