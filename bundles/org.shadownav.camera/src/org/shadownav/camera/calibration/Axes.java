package org.shadownav.camera.calibration;

import org.opencv.calib3d.Calib3d;
import org.opencv.core.Mat;
import org.shadownav.opencv.Mats;

/** A frame's axes as seen from an outer frame, which are the rows of the rotation into it. */
public record Axes(Vector3 x, Vector3 y, Vector3 z) {
  static final Axes SAME =
      new Axes(new Vector3(1, 0, 0), new Vector3(0, 1, 0), new Vector3(0, 0, 1));

  /** From a rotation matrix row by row, or a rotation vector in radians. */
  public static Axes of(double[] values) {
    if (values.length == 3) {
      try (Mats mats = new Mats()) {
        Mat matrix = mats.next();
        Calib3d.Rodrigues(mats.matrix(3, values), matrix);
        double[] rows = new double[9];
        matrix.get(0, 0, rows);
        return of(rows);
      }
    }
    if (values.length != 9) {
      throw new IllegalArgumentException(
          "the rotation has " + values.length + " numbers; expected 9, or 3 for a rotation vector");
    }
    Axes axes = new Axes(Vector3.of(values, 0), Vector3.of(values, 3), Vector3.of(values, 6));
    if (!(axes.x.cross(axes.y).plus(-1, axes.z).length() < 0.01
        && Math.abs(axes.z.length() - 1) < 0.01)) {
      throw new IllegalArgumentException(
          "the rotation matrix is no rotation: its rows are not perpendicular unit vectors");
    }
    return axes;
  }

  /** An outer direction in this frame. */
  public Vector3 inward(Vector3 outer) {
    return new Vector3(x.dot(outer), y.dot(outer), z.dot(outer));
  }

  /** A direction of this frame in the outer one. */
  public Vector3 outward(Vector3 inner) {
    return x.times(inner.x()).plus(inner.y(), y).plus(inner.z(), z);
  }

  Axes inverse() {
    return new Axes(inward(SAME.x), inward(SAME.y), inward(SAME.z));
  }

  /** These axes as seen from another frame within the same outer one. */
  Axes seenFrom(Axes other) {
    return new Axes(other.inward(x), other.inward(y), other.inward(z));
  }

  double[] toArray() {
    return new double[] {x.x(), x.y(), x.z(), y.x(), y.y(), y.z(), z.x(), z.y(), z.z()};
  }
}
