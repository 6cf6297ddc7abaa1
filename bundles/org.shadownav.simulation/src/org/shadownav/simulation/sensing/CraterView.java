package org.shadownav.simulation.sensing;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Offset;
import org.shadownav.api.StereoCamera;
import org.shadownav.base.statistics.LeastSquares;
import org.shadownav.perception.PerceptionSettings;
import org.shadownav.perception.RimGrouping;
import org.shadownav.world.SurfaceFeature;

/** How a crater lies before a camera, as far as a detector cares. */
final class CraterView {
  static final int TRAITS = 15;

  /** Metres between the points of an arc, as perception reports them. */
  static final double SPACING = RimGrouping.SPACING;

  /** Points of the rim that are tried, to learn how much of it is in the picture. */
  private static final int PROBES = 15;

  /** Keeps the weights of a regression finite where the data separate perfectly. */
  private static final double RIDGE = 0.15;

  private final RimGeometry rim;
  private final double heading;
  private final FieldOfRegard field;
  private final double halfAngle;
  private final double length;
  private double[] traits = {};

  /** The ground that a rig's pictures show, in metres. */
  record FieldOfRegard(
      double cameraHeight, double nearest, double farthest, double halfWidthPerMetre) {
    static FieldOfRegard of(PerceptionPipeline pipeline) {
      StereoCamera camera = pipeline.rig().camera();
      return new FieldOfRegard(
          camera.height(),
          camera.height()
              / Math.tan(
                  Math.toRadians(camera.pitch()) + Math.atan(camera.cy() / camera.focalLength())),
          pipeline.perception().settings().get(PerceptionSettings.FARTHEST),
          camera.cx() / camera.focalLength());
    }

    boolean holds(Offset point) {
      return point.forward() > nearest
          && Math.abs(point.left()) < point.forward() * halfWidthPerMetre
          && point.length() < farthest;
    }
  }

  private CraterView(RimGeometry rim, Offset centre, double heading, FieldOfRegard field) {
    this.rim = rim;
    this.heading = heading;
    this.field = field;
    halfAngle = rim.halfAngleWithin(field.farthest());
    double radius = rim.pit().diameter() / 2;
    double step = 2 * halfAngle / PROBES;
    double cosStep = Math.cos(step);
    double sinStep = Math.sin(step);
    double first = Math.atan2(-centre.left(), -centre.forward()) - halfAngle + step / 2;
    double forward = radius * Math.cos(first);
    double left = radius * Math.sin(first);
    int inView = 0;
    for (int i = 0; i < PROBES; i++) {
      inView += field.holds(new Offset(centre.forward() + forward, centre.left() + left)) ? 1 : 0;
      double turned = forward * cosStep - left * sinStep;
      left = forward * sinStep + left * cosStep;
      forward = turned;
    }
    length = inView * step * radius;
  }

  /** Empty if none of it can be seen. The ground's heights are those without small craters. */
  static Optional<CraterView> of(
      SurfaceFeature.Pit pit,
      MapPoint position,
      double heading,
      FieldOfRegard field,
      DoubleBinaryOperator ground) {
    double radius = pit.diameter() / 2;
    double range = pit.centre().distanceTo(position) - radius;
    if (range <= 0 || range > field.farthest()) {
      return Optional.empty();
    }
    Offset centre =
        Offset.of(pit.centre().x() - position.x(), pit.centre().y() - position.y(), heading);
    if (centre.forward() + radius
        < Math.max(
            field.nearest(), (Math.abs(centre.left()) - radius) / field.halfWidthPerMetre())) {
      return Optional.empty();
    }
    return Optional.of(
            new CraterView(
                new RimGeometry(pit, position, field.cameraHeight(), ground),
                centre,
                heading,
                field))
        .filter(view -> view.length > 0);
  }

  RimGeometry rim() {
    return rim;
  }

  SurfaceFeature.Pit pit() {
    return rim.pit();
  }

  /** Metres of the near half of its rim that are in the picture and in range. */
  double length() {
    return length;
  }

  /**
   * Up to so many angles at which its edge is in the picture, from the middle of the rim outwards.
   */
  double[] angles(int most) {
    double step = 2 * SPACING / pit().diameter();
    double[] angles = new double[most];
    int count = 0;
    for (int i = 0; i <= 2 * (int) (halfAngle / step) && count < most; i++) {
      angles[count] = (i % 2 == 0 ? i : -1 - i) / 2 * step;
      count += field.holds(rim.seen(rim.edge(angles[count]), heading)) ? 1 : 0;
    }
    return Arrays.copyOf(angles, count);
  }

  /**
   * What finding it, and the errors of its arc, are taken to depend on, held to the ranges that a
   * profile is measured on.
   */
  double[] traits() {
    if (traits.length == 0) {
      traits = measureTraits();
    }
    return traits;
  }

  private double[] measureTraits() {
    double far = Math.max(4, rim.range()) / 10 - 1;
    double size = Math.log(Math.min(45, Math.max(2, pit().diameter())) / 8);
    double hidden = Math.log(Math.min(6, Math.max(0.3, rim.occlusion(0)))) - 0.5;
    double soft = 5 * Math.min(0.35, pit().profile().softness()) - 0.7;
    double cut = 1 - length / (Math.PI * Math.min(30, pit().diameter()) / 2);
    cut = Math.max(0, cut);
    return new double[] {
      1,
      far,
      far * far,
      size,
      size * size,
      hidden,
      hidden * hidden,
      soft,
      far * size,
      far * hidden,
      size * hidden,
      soft * hidden,
      cut,
      cut * cut,
      Math.sqrt(Math.min(1, rim.warp() / (pit().depth() + 1e-3)))
    };
  }

  /** An empty regression on the traits. */
  static LeastSquares regression() {
    LeastSquares fit = new LeastSquares(TRAITS);
    for (int i = 1; i < TRAITS; i++) {
      double[] unit = new double[TRAITS];
      unit[i] = 1;
      fit.add(unit, 0, RIDGE);
    }
    return fit;
  }
}
