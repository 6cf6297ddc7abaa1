package org.shadownav.onnx;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import org.shadownav.api.Settings;

/**
 * A network's output, as a map with a plane for each class.
 *
 * @param planesLast whether the planes of each pixel follow each other, as TensorFlow has them
 */
record OutputMap(int planes, int rows, int columns, boolean planesLast, FloatBuffer values) {
  /** Rounding may leave a probability so far outside 0 to 1. */
  private static final double SLACK = 1e-3;

  /** A crop may take one part in so many from each side, which overlapping windows make up for. */
  static final int WIDEST_CROP = 8;

  static OutputMap of(long[] shape, FloatBuffer values) {
    int[] sizes =
        Arrays.stream(shape).mapToInt(size -> (int) size).filter(size -> size != 1).toArray();
    if (sizes.length < 2 || sizes.length > 3 || values.remaining() == 0) {
      throw new IllegalArgumentException(
          "its output of " + Arrays.toString(shape) + " is no map; expected [1, 1, height, width]");
    }
    if (sizes.length == 2) {
      return new OutputMap(1, sizes[0], sizes[1], false, values);
    }
    return sizes[2] < sizes[0]
        ? new OutputMap(sizes[2], sizes[0], sizes[1], true, values)
        : new OutputMap(sizes[0], sizes[1], sizes[2], false, values);
  }

  /**
   * The probabilities at the pixels of an input. A map may be the input at another scale, or its
   * middle, as convolutions with no padding leave it; then the border has no craters.
   */
  Plane over(int width, int height, Settings settings) {
    boolean strided =
        IntStream.of(1, 2, 4, 8, 16, 32)
            .anyMatch(
                stride ->
                    Math.abs(width - stride * columns) < Math.max(2, stride)
                        && Math.abs(height - stride * rows) < Math.max(2, stride));
    int across = (width - columns) / 2;
    int down = (height - rows) / 2;
    boolean cropped =
        !strided
            && across > 0
            && down > 0
            && (across == down || Math.abs(across - down) <= 8 && !isLike(width, height));
    if (cropped && across <= width / WIDEST_CROP && down <= height / WIDEST_CROP) {
      float[] middle = probabilities(settings).values();
      float[] whole = new float[width * height];
      for (int row = 0; row < rows; row++) {
        System.arraycopy(middle, row * columns, whole, (row + down) * width + across, columns);
      }
      return new Plane(width, height, whole);
    }
    if (cropped || !strided && !isLike(width, height)) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "its output of %d by %d, for an input of %d by %d, is %s",
              rows,
              columns,
              height,
              width,
              cropped
                  ? "cropped by more than an eighth on each side; export it with padding"
                  : "no map of the picture; a list of boxes cannot be used"));
    }
    return probabilities(settings).resized(width, height);
  }

  private boolean isLike(int width, int height) {
    return Math.abs((double) columns * height / ((double) rows * width) - 1) < 0.01;
  }

  /** Of the class that the settings choose. */
  private Plane probabilities(Settings settings) {
    int chosen = settings.get(NetworkSettings.OUTPUT_PLANE);
    if (chosen > planes || chosen == 0 && planes > 1) {
      throw new IllegalArgumentException("choose the output plane of craters, from 1 to " + planes);
    }
    int plane = Math.max(0, chosen - 1);
    String activation = activation(settings.get(NetworkSettings.ACTIVATION));
    float[] result = new float[rows * columns];
    for (int i = 0; i < result.length; i++) {
      double value = at(plane, i);
      double probability =
          switch (activation) {
            case "sigmoid" -> 1 / (1 + Math.exp(-value));
            case "softmax" -> softmax(value, i);
            default -> value;
          };
      result[i] = (float) Math.max(0, Math.min(1, probability));
    }
    return new Plane(columns, rows, result);
  }

  private String activation(String given) {
    boolean logits = false;
    for (int i = 0; i < values.limit(); i++) {
      float value = values.get(i);
      if (!Float.isFinite(value)) {
        throw new IllegalArgumentException(
            "its output holds " + value + "; expected finite numbers");
      }
      logits |= value < -SLACK || value > 1 + SLACK;
    }
    if (!"auto".equals(given)) {
      return given;
    }
    if (!logits) {
      return "none";
    }
    return planes == 1 ? "sigmoid" : "softmax";
  }

  private double softmax(double value, int pixel) {
    double sum = 0;
    for (int plane = 0; plane < planes; plane++) {
      sum += Math.exp(at(plane, pixel) - value);
    }
    return 1 / sum;
  }

  private float at(int plane, int pixel) {
    return values.get(planesLast ? pixel * planes + plane : plane * rows * columns + pixel);
  }
}
