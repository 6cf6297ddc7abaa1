package org.shadownav.perception;

import org.shadownav.api.StereoCamera;

/**
 * Cells of the ground by bearing and by the logarithm of range. Two circles that look equally wide
 * have the same shape on it, wherever they are and whatever the rig's size.
 *
 * @param nearest metres to the first row
 */
record PolarGrid(int columns, int rows, double nearest) {
  /** Radians from one column to the next, leftwards; and the step in the logarithm of range. */
  static final double STEP = 0.0125;

  /** Covers a camera's view out to some metres. */
  static PolarGrid of(StereoCamera camera, int width, int height, double farthest) {
    double widest =
        Math.atan(Math.max(camera.cx(), width - camera.cx()) / camera.focalLength()) * 1.1;
    double steepest =
        Math.toRadians(camera.pitch()) + Math.atan((height - camera.cy()) / camera.focalLength());
    double nearest =
        Math.min(farthest / 2, camera.height() / Math.tan(Math.max(0.05, Math.min(1.1, steepest))));
    return new PolarGrid(
        2 * (int) (Math.min(1.3, widest) / STEP) + 3,
        2 + (int) (Math.log(farthest / nearest) / STEP),
        nearest);
  }

  double bearing(double column) {
    return (column - (columns - 1) / 2.0) * STEP;
  }

  double range(double row) {
    return nearest * Math.exp(row * STEP);
  }

  double column(double bearing) {
    return bearing / STEP + (columns - 1) / 2.0;
  }

  double row(double range) {
    return Math.log(range / nearest) / STEP;
  }

  /** Between the cells of a layer, which is stored column by column; NaN outside. */
  float at(float[] layer, float column, float row) {
    if (!(column >= 0 && row >= 0 && column < columns - 1 && row < rows - 1)) {
      return Float.NaN;
    }
    int cell = (int) column * rows + (int) row;
    float along = row - (int) row;
    float first = layer[cell] + along * (layer[cell + 1] - layer[cell]);
    float second = layer[cell + rows] + along * (layer[cell + rows + 1] - layer[cell + rows]);
    return first + (column - (int) column) * (second - first);
  }
}
