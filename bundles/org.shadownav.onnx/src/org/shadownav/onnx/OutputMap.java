package org.shadownav.onnx;

import java.nio.FloatBuffer;
import java.util.Arrays;
import org.shadownav.api.Settings;

/**
 * A network's output, as a map with a plane for each class.
 *
 * @param planesLast whether the planes of each pixel follow each other, as TensorFlow has them
 */
record OutputMap(int planes, int rows, int columns, boolean planesLast, FloatBuffer values) {
  /** Rounding may leave a probability so far outside 0 to 1. */
  private static final double SLACK = 1e-3;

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

  /** Of the class that the settings choose. */
  Plane probabilities(Settings settings) {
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
