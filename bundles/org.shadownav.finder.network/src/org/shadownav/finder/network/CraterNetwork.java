package org.shadownav.finder.network;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.shadownav.onnx.OnnxSession;

/** The ONNX model. Its inputs and outputs are described in training/train_finder.py. */
final class CraterNetwork implements AutoCloseable {
  private static final int MULTIPLE = 16;
  private static final int STRIDE = 4;
  private static final double USUAL_DIAMETER = 12;
  static final double USUAL_DEPTH_RATIO = 0.06;

  /** Cells with a lower logit, a probability of 8%, are ignored. */
  private static final float LEAST_LOGIT = -2.44f;

  /** On one thread, since the host searches several tiles at once. */
  private final OnnxSession session =
      OnnxSession.of(
          Objects.requireNonNull(CraterNetwork.class.getResourceAsStream("craters.onnx")), 1);

  /**
   * Runs on a plane that is lit from the left. Odd levels are mirrored, so that they err otherwise.
   */
  List<Candidate> search(Plane plane, OptionalDouble elevation, int level) {
    int columns = (plane.width() + MULTIPLE - 1) / MULTIPLE * MULTIPLE;
    int rows = (plane.height() + MULTIPLE - 1) / MULTIPLE * MULTIPLE;
    boolean mirrored = level % 2 == 1;
    float[] input = new float[3 * rows * columns];
    for (int row = 0; row < plane.height(); row++) {
      int start = (mirrored ? rows - 1 - row : row) * columns;
      for (int column = 0; column < plane.width(); column++) {
        float value = plane.values()[row * plane.width() + column];
        if (!Float.isNaN(value)) {
          input[start + column] = value;
          input[rows * columns + start + column] = 1;
        }
      }
    }
    elevation.ifPresent(
        degrees -> Arrays.fill(input, 2 * rows * columns, input.length, code(degrees)));
    // A tile's smallest levels come last, and give back the memory that its first one took.
    boolean last = Math.min(rows, columns) == MULTIPLE;
    OnnxSession.Tensor planes =
        new OnnxSession.Tensor(new long[] {1, 3, rows, columns}, FloatBuffer.wrap(input));
    FloatBuffer maps = session.run(planes, "maps", last).values();
    int across = columns / STRIDE;
    int cells = across * rows / STRIDE;
    List<Candidate> found = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
      if (maps.get(cell) > LEAST_LOGIT) {
        double y = STRIDE * (Math.floorDiv(cell, across) + 0.5 + maps.get(2 * cells + cell));
        found.add(
            new Candidate(
                STRIDE * (cell % across + 0.5 + maps.get(cells + cell)),
                mirrored ? rows - y : y,
                USUAL_DIAMETER * Math.exp(maps.get(3 * cells + cell)),
                USUAL_DEPTH_RATIO * Math.exp(maps.get(4 * cells + cell)),
                1 / (1 + Math.exp(-maps.get(cell))),
                level));
      }
    }
    return found;
  }

  /** Within the elevations that it was trained on. */
  private static float code(double elevation) {
    double degrees = Math.max(3, Math.min(50, elevation));
    return (float) (0.2 - 0.3 * Math.log(Math.tan(Math.toRadians(degrees) / 2)));
  }

  @Override
  public void close() {
    session.close();
  }
}
