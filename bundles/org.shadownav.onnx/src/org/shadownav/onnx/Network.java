package org.shadownav.onnx;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.shadownav.api.Settings;

/**
 * An ONNX model that takes one picture of some planes, and gives a map. Whatever does not fit is
 * refused with an IllegalArgumentException that shows the model's shapes.
 */
public final class Network implements AutoCloseable {
  /** A free size is padded to a multiple of this, for the model's pooling. */
  private static final int MULTIPLE = 32;

  private static final int LONGEST_SIDE = 4096;
  private static final int MOST_PLANES = 4;

  private final OnnxSession session;

  /** Planes, rows and columns, each negative if it is free; empty if the input is no picture. */
  private final int[] shape;

  /** As TensorFlow has it: [1, height, width, planes]. */
  private final boolean planesLast;

  /** Takes charge of a session. */
  public Network(OnnxSession session) {
    this.session = session;
    long[] sizes = session.inputShape();
    boolean picture =
        sizes.length == 4
            && sizes[0] <= 1
            && Arrays.stream(sizes).allMatch(size -> size != 0 && size <= LONGEST_SIDE);
    planesLast = picture && isPlaneCount(sizes[3]) && !isPlaneCount(sizes[1]);
    shape =
        (planesLast ? IntStream.of(3, 1, 2) : IntStream.of(1, 2, 3))
            .limit(picture ? 3 : 0)
            .map(axis -> (int) sizes[axis])
            .toArray();
  }

  private static boolean isPlaneCount(long size) {
    return size >= 1 && size <= MOST_PLANES;
  }

  /** The planes that it takes; negative if any number will do, and 0 if it takes no picture. */
  int planes() {
    return shape.length == 0 ? 0 : shape[0];
  }

  /** The columns that it takes, or as many as given if it takes any number. */
  int columns(int given) {
    return shape.length > 0 && shape[2] > 0 ? shape[2] : given;
  }

  int rows(int given) {
    return shape.length > 0 && shape[1] > 0 ? shape[1] : given;
  }

  IllegalArgumentException misfit(String expected) {
    return new IllegalArgumentException(session.signature() + "; " + expected);
  }

  /**
   * The probability at each pixel, from as many planes of 0 to 255 as it takes. They are stretched
   * to a size that is fixed, and padded to one that is free.
   */
  Plane probabilities(List<Plane> planes, Settings settings) {
    int width = planes.get(0).width();
    int height = planes.get(0).height();
    int columns = columns((width + MULTIPLE - 1) / MULTIPLE * MULTIPLE);
    int rows = rows((height + MULTIPLE - 1) / MULTIPLE * MULTIPLE);
    int count = planes.size();
    float[] values = new float[count * rows * columns];
    for (int plane = 0; plane < count; plane++) {
      float[] own =
          planes
              .get(plane)
              .resized(columns(width), rows(height))
              .window(0, 0, columns, rows)
              .values();
      DoubleUnaryOperator scaling = NetworkSettings.scaling(settings, plane);
      for (int i = 0; i < own.length; i++) {
        values[planesLast ? i * count + plane : plane * own.length + i] =
            (float) scaling.applyAsDouble(own[i]);
      }
    }
    return run(values, count, rows, columns, settings)
        .window(0, 0, columns(width), rows(height))
        .resized(width, height);
  }

  private Plane run(float[] values, int count, int rows, int columns, Settings settings) {
    long[] sizes =
        planesLast ? new long[] {1, rows, columns, count} : new long[] {1, count, rows, columns};
    try {
      OnnxSession.Tensor map =
          session.run(
              new OnnxSession.Tensor(sizes, FloatBuffer.wrap(values)),
              settings.get(NetworkSettings.OUTPUT_NAME),
              false);
      return OutputMap.of(map.shape(), map.values()).over(columns, rows, settings);
    } catch (IllegalArgumentException e) {
      throw misfit(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public void close() {
    session.close();
  }
}
