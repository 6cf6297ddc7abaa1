package org.shadownav.camera.calibration;

/** A point or direction. In a camera's frame x is right, y is down and z is ahead. */
public record Vector3(double x, double y, double z) {
  static final Vector3 ZERO = new Vector3(0, 0, 0);

  /** Three values from an index on. */
  static Vector3 of(double[] values, int from) {
    return new Vector3(values[from], values[from + 1], values[from + 2]);
  }

  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** This, and a multiple of another. */
  public Vector3 plus(double times, Vector3 other) {
    return new Vector3(x + times * other.x, y + times * other.y, z + times * other.z);
  }

  public Vector3 times(double factor) {
    return ZERO.plus(factor, this);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public Vector3 unit() {
    return times(1 / length());
  }
}
