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
  private static final double CONTRAST = 0.13;

  /** The lamp's axis is this many radians below level, and lights the far ground best. */
  private static final double LAMP_DIP = 0.07;

  /** Sunlight, as a multiple of the lamp's light at 1 m. */
  private static final double SUN = 10;

  private final PolarHeightField field;
  private final CameraRig rig;
  private final RoverPose pose;
  private final double left;
  private final Optional<double[]> sun;

  /** For each image row and each line of the fan, metres forward to the ground; 0 for the sky. */
  private final float[] hits;

  final float[] radiance;

  /** Metres along the optical axis; NaN for the sky. */
  final float[] depth;

  /** A camera so many metres to the left of the left one. */
  CameraRasterizer(PolarHeightField field, CameraRig rig, RoverPose pose, double left) {
    this.field = field;
    this.rig = rig;
    this.pose = pose;
    this.left = left;
    sun = rig.sun().map(this::towards);
    hits = new float[rig.height() * field.columns];
    radiance = new float[rig.width() * rig.height()];
    depth = new float[radiance.length];
    Arrays.fill(depth, Float.NaN);
    sweep();
    IntStream.range(0, rig.height()).parallel().forEach(this::shadeRow);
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
   */
  private void sweep() {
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
  }

  private void shadeRow(int row) {
    double forwardPart = rig.forwardAt(row);
    double rise = rig.riseAt(row);
    MapPoint origin = pose.position();
    MapPoint ahead = pose.toMap(1, 0);
    MapPoint aside = pose.toMap(0, 1);
    double perPixel = 1 / (rig.camera().focalLength() * forwardPart);
    for (int column = 0; column < rig.width(); column++) {
      double tangent = (rig.camera().cx() - column) * perPixel;
      double line = (tangent + field.widest) / field.step;
      float first = hits[row * field.columns + (int) line];
      float second = hits[row * field.columns + (int) line + 1];
      double share = line - (int) line;
      // Across an occluding edge, a pixel sees one side or the other, never the air between.
      double blend = Math.abs(first - second) > 0.04 * first ? Math.rint(share) : share;
      double forward = first + blend * (second - first);
      if (forward > 0) {
        double sideways = left + tangent * forward;
        double up = rig.camera().height() + rise * forward;
        // Height shifts the texture, or it would be drawn out down the face of a rock.
        double x =
            up
                + origin.x()
                + forward * (ahead.x() - origin.x())
                + sideways * (aside.x() - origin.x());
        double y =
            up / 2
                + origin.y()
                + forward * (ahead.y() - origin.y())
                + sideways * (aside.y() - origin.y());
        double fine = 2.5 * FINE / (2.5 * FINE + forward * perPixel);
        double albedo =
            1
                + CONTRAST
                    * (SOIL.at(x * (1 / COARSE), y * (1 / COARSE))
                        + fine * SOIL.at(y * (1 / FINE), x * (1 / FINE)));
        radiance[row * rig.width() + column] = (float) (albedo * light(forward, sideways, up));
        depth[row * rig.width() + column] = (float) (forward / forwardPart);
      }
    }
  }

  /** The light that a point of the ground sends to this camera. */
  private double light(double forward, double sideways, double up) {
    double v = field.rowOf(forward);
    double u = field.columnOf(forward, sideways);
    int row = Math.max(0, Math.min(PolarHeightField.ROWS - 2, (int) v));
    int column = Math.max(0, Math.min(field.columns - 2, (int) u));
    int near = row * field.columns + column;
    int far = near + field.columns;
    float[] z = field.heights;
    double riseLeft = (z[near + 1] - z[near] + z[far + 1] - z[far]) / (2 * field.step * forward);
    double riseAhead =
        (z[far] - z[near] + z[far + 1] - z[near + 1])
                / (2 * (field.forwardOf(row + 1) - field.forwardOf(row)))
            - (column * field.step - field.widest) * riseLeft;
    double normal = 1 / Math.sqrt(1 + riseAhead * riseAhead + riseLeft * riseLeft);
    double eyeLeft = left - sideways;
    double eyeUp = rig.camera().height() - up;
    double toEye = 1 / Math.sqrt(forward * forward + eyeLeft * eyeLeft + eyeUp * eyeUp);
    double emergence =
        Math.max(0.005, (riseAhead * forward - riseLeft * eyeLeft + eyeUp) * normal * toEye);
    double lampLeft = field.lampLeft - sideways;
    double lampUp = eyeUp - rig.lampDrop();
    double toLamp = 1 / Math.sqrt(forward * forward + lampLeft * lampLeft + lampUp * lampUp);
    double lit = (field.lit[far] + field.lit[far + 1]) / 2;
    double sum =
        lit
            * beam(lampLeft * toLamp, lampUp * toLamp)
            * toLamp
            * toLamp
            * Hapke.reflectance(
                (riseAhead * forward - riseLeft * lampLeft + lampUp) * normal * toLamp,
                emergence,
                (forward * forward + eyeLeft * lampLeft + eyeUp * lampUp) * toEye * toLamp);
    if (sun.isPresent() && field.isClear(forward, sideways, up, sun.get())) {
      double[] to = sun.get();
      sum +=
          SUN
              * Hapke.reflectance(
                  (to[2] - riseAhead * to[0] - riseLeft * to[1]) * normal,
                  emergence,
                  (eyeLeft * to[1] + eyeUp * to[2] - forward * to[0]) * toEye);
    }
    return sum;
  }

  /**
   * The lamp's strength, by the sines of the angles aside and down. It is three times wider than
   * high.
   */
  private double beam(double aside, double down) {
    double width = Math.toRadians(rig.beam());
    double off = (aside * aside / 9 + (down - LAMP_DIP) * (down - LAMP_DIP)) / (width * width);
    double falloff = 1 + (Math.sqrt(2) - 1) * off;
    return 1 / (falloff * falloff);
  }
}
