package org.shadownav.render;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.shadownav.api.MapPoint;

/**
 * One camera's view of a {@link PolarHeightField}: what each pixel sees, and how bright that is.
 */
final class CameraRasterizer {
  private static final FractalNoise SOIL = new FractalNoise(2, 1);

  /** The two scales of the soil's albedo: metres between samples, and the contrast of each. */
  private static final double COARSE = 0.043;

  private static final double FINE = 0.007;
  private static final float CONTRAST = 0.13f;

  /**
   * So many pixels of a row share one {@link LampGeometry}, while their distances differ by less
   * than this share.
   */
  private static final int SHARING = 4;

  private static final double SAME_DISTANCE = 0.03;

  /** Sunlight, as a multiple of the lamp's light at 1 m. */
  private static final double SUN = 10;

  private final PolarHeightField field;
  private final CameraRig rig;
  private final RoverPose pose;
  private final double left;

  /** Metres within which the finest bumps are over four pixels wide. */
  private final float magnified;

  private final Optional<double[]> sun;

  /** For each image row and each line of the fan, metres forward to the ground; 0 for the sky. */
  private final float[] hits;

  final float[] radiance;

  /** Metres along the optical axis; NaN for the sky. Empty but for the left camera. */
  final float[] depth;

  /** A camera so many metres to the left of the left one. */
  CameraRasterizer(PolarHeightField field, CameraRig rig, RoverPose pose, double left) {
    this.field = field;
    this.rig = rig;
    this.pose = pose;
    this.left = left;
    magnified = (float) (PolarHeightField.FINE / 2 * rig.camera().focalLength());
    sun = rig.sun().map(this::towards);
    hits = new float[rig.height() * field.columns];
    radiance = new float[rig.width() * rig.height()];
    depth = new float[left == 0 ? radiance.length : 0];

    int sky = sweep();
    Arrays.fill(depth, 0, Math.min(depth.length, sky * rig.width()), Float.NaN);
    IntStream.range(sky, rig.height()).parallel().forEach(this::shadeRow);
  }

  private double[] towards(CameraRig.Sun light) {
    double level = Math.cos(Math.toRadians(light.elevation()));
    double[] end =
        pose.toRover(
            pose.position()
                .plus(
                    level * Math.sin(Math.toRadians(light.azimuth())),
                    level * Math.cos(Math.toRadians(light.azimuth()))),
            pose.height() + Math.sin(Math.toRadians(light.elevation())));
    double length = Math.sqrt(end[0] * end[0] + end[1] * end[1] + end[2] * end[2]);
    return Arrays.stream(end).map(part -> part / length).toArray();
  }

  /**
   * Walks out along every line at once, filling the picture from the bottom as the ground rises.
   * Gives the number of rows that are all sky.
   */
  private int sweep() {
    int columns = field.columns;
    double[] rises = IntStream.range(0, rig.height()).mapToDouble(rig::riseAt).toArray();
    int[] next = new int[columns];
    Arrays.fill(next, rig.height() - 1);
    double[] before = new double[columns];
    Arrays.fill(before, -1e6);
    for (int row = 0; row < PolarHeightField.ROWS; row++) {
      double forward = field.forwardOf(row);
      double gap = forward - field.forwardOf(Math.max(0, row - 1));
      double shift = (left - field.lampLeft) / forward / field.step;
      int whole = (int) Math.floor(shift);
      double perMetre = 1 / forward;
      for (int column = 0; column < columns; column++) {
        int from = row * columns + Math.max(0, Math.min(columns - 2, column + whole));
        double rise =
            (field.heights[from]
                    + (shift - whole) * (field.heights[from + 1] - field.heights[from])
                    - rig.camera().height())
                * perMetre;
        for (; next[column] >= 0 && rises[next[column]] <= rise; next[column]--) {
          hits[next[column] * columns + column] =
              (float) (forward - gap * (rise - rises[next[column]]) / (rise - before[column]));
        }
        before[column] = rise;
      }
    }
    return Arrays.stream(next).min().orElseThrow() + 1;
  }

  /** Each step runs over the whole row, since short loops keep the processor busiest. */
  private void shadeRow(int row) {
    float[] forwards = forwards(row);
    int start = row * rig.width();
    double perForward = 1 / rig.forwardAt(row);
    for (int column = 0; column < forwards.length && depth.length > 0; column++) {
      depth[start + column] =
          forwards[column] > 0 ? (float) (forwards[column] * perForward) : Float.NaN;
    }
    light(row, forwards);
    texture(row, forwards);
  }

  /** The tangent of a pixel's bearing falls by so much from one column to the next. */
  private double perPixel(int row) {
    return 1 / (rig.camera().focalLength() * rig.forwardAt(row));
  }

  /** Metres forward to the ground that each pixel of a row shows; 0 for the sky. */
  private float[] forwards(int row) {
    float[] forwards = new float[rig.width()];
    double step = perPixel(row) / field.step;
    double line = rig.camera().cx() * step + field.widest / field.step;
    for (int column = 0; column < forwards.length; column++, line -= step) {
      int whole = (int) line;
      float first = hits[row * field.columns + whole];
      float second = hits[row * field.columns + whole + 1];
      float share = (float) (line - whole);
      // Across an occluding edge, a pixel sees one side or the other, never the air between.
      forwards[column] =
          Math.abs(first - second) <= 0.04f * first
              ? first + share * (second - first)
              : share < 0.5f ? first : second;
    }
    return forwards;
  }

  /** Multiplies a row's radiance by the soil's albedo. */
  private void texture(int row, float[] forwards) {
    double rise = rig.riseAt(row);
    double perPixel = perPixel(row);
    double eye = rig.camera().height();
    MapPoint origin = inTexture(0, left, eye);
    MapPoint ahead = inTexture(1, left + rig.camera().cx() * perPixel, eye + rise);
    MapPoint aside = inTexture(0, left - perPixel, eye);
    double alongX = ahead.x() - origin.x();
    double alongY = ahead.y() - origin.y();
    double turnX = aside.x() - origin.x();
    double turnY = aside.y() - origin.y();
    float blur = (float) (perPixel / (2.5 * FINE));
    int start = row * forwards.length;
    for (int column = 0; column < forwards.length; column++, alongX += turnX, alongY += turnY) {
      float forward = forwards[column];
      if (forward > 0) {
        double x = origin.x() + forward * alongX;
        double y = origin.y() + forward * alongY;
        radiance[start + column] *=
            1
                + CONTRAST
                    * (SOIL.at(x * (1 / COARSE), y * (1 / COARSE))
                        + SOIL.at(y * (1 / FINE), x * (1 / FINE)) / (1 + forward * blur));
      }
    }
  }

  /**
   * Where a point of the rover's frame lies in the texture. Its height shifts it, or the texture
   * would be drawn out down the face of a rock. That is its height on the map, which is the same
   * from every pose.
   */
  private MapPoint inTexture(double forward, double aside, double up) {
    double height = pose.heightOf(forward, aside, up);
    return pose.toMap(forward, aside)
        .plus(height - field.origin.x(), height / 2 - field.origin.y());
  }

  /** Sets a row's radiance to the light that ground of even albedo sends to this camera. */
  private void light(int row, float[] forwards) {
    double rise = rig.riseAt(row);
    double perPixel = perPixel(row);
    double eye = rig.camera().height();
    double tangent = rig.camera().cx() * perPixel;
    LampGeometry lamp = new LampGeometry(rig, left);
    float lampAt = 0;
    float[] z = field.heights;
    for (int column = 0; column < forwards.length; column++, tangent -= perPixel) {
      float forward = forwards[column];
      if (forward <= 0 || isBetween(forwards, column)) {
        continue;
      }
      if (column % SHARING == 0 || Math.abs(forward - lampAt) > SAME_DISTANCE * forward) {
        lampAt = forward;
        lamp.moveTo(forward, left + tangent * forward, eye + rise * forward);
      }
      double perMetre = 1 / forward;
      int ring = Math.max(0, Math.min(PolarHeightField.ROWS - 2, (int) field.rowOf(forward)));
      double fromLamp = tangent + (left - field.lampLeft) * perMetre;
      int near =
          ring * field.columns
              + Math.max(0, Math.min(field.columns - 2, (int) field.columnOf(fromLamp)));
      int far = near + field.columns;
      double riseLeft =
          (z[near + 1] - z[near] + (z[far + 1] - z[far])) * 0.5 * field.perStep * perMetre;
      double riseAhead =
          (z[far] - z[near] + (z[far + 1] - z[near + 1])) * 0.5 * field.perGap[ring]
              - fromLamp * riseLeft;
      double normal =
          1 / (float) Math.sqrt((float) (1 + riseAhead * riseAhead + riseLeft * riseLeft));
      double sum =
          (field.lit[far] + field.lit[far + 1])
              * 0.5
              * perMetre
              * perMetre
              * lamp.radiance(riseAhead, riseLeft, normal);
      if (sun.isPresent()
          && field.isClear(forward, left + tangent * forward, eye + rise * forward, sun.get())) {
        double[] to = sun.get();
        sum +=
            SUN
                * Hapke.reflectance(
                    (to[2] - riseAhead * to[0] - riseLeft * to[1]) * normal,
                    lamp.emergence(riseAhead, riseLeft, normal),
                    lamp.eyeLeft * to[1] + lamp.eyeUp * to[2] - lamp.eyeBack * to[0]);
      }
      int at = row * forwards.length + column;
      radiance[at] = (float) sum;
      if (isBetween(forwards, column - 1)) {
        radiance[at - 1] = (radiance[at - 2] + radiance[at]) / 2;
      }
    }
  }

  /**
   * Whether a pixel takes the mean light of its two neighbours: every other one does, on ground so
   * near that its finest bumps are several pixels wide.
   */
  private boolean isBetween(float[] forwards, int column) {
    return (column & 1) == 1
        && column > 0
        && column < forwards.length - 1
        && forwards[column - 1] > 0
        && forwards[column + 1] > 0
        && forwards[column - 1] < magnified
        && forwards[column + 1] < magnified;
  }
}
