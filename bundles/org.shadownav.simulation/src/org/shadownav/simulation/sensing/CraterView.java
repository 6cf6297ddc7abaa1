package org.shadownav.simulation.sensing;

import java.util.ArrayList;
import java.util.List;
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
  private final Viewpoint from;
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

    /** A quick test, which every crater passes that has some of its near rim in the picture. */
    boolean mayShow(SurfaceFeature.Pit pit, Viewpoint from) {
      double radius = pit.diameter() / 2;
      Offset centre = from.offsetOf(pit.centre());
      double reach = centre.forward() + radius;
      if (reach < nearest || reach * halfWidthPerMetre < Math.abs(centre.left()) - radius) {
        return false;
      }
      double range = centre.length() - radius;
      return range > 0 && range <= farthest;
    }
  }

  private CraterView(RimGeometry rim, Viewpoint from, FieldOfRegard field) {
    this.rim = rim;
    this.from = from;
    this.field = field;
    halfAngle = rim.halfAngleWithin(field.farthest());
    double radius = rim.pit().diameter() / 2;
    double step = 2 * halfAngle / PROBES;
    double cosStep = Math.cos(step);
    double sinStep = Math.sin(step);
    Offset centre = from.offsetOf(rim.pit().centre());
    double cosFirst = -radius / centre.length() * Math.cos(step / 2 - halfAngle);
    double sinFirst = -radius / centre.length() * Math.sin(step / 2 - halfAngle);
    double forward = centre.forward() * cosFirst - centre.left() * sinFirst;
    double left = centre.forward() * sinFirst + centre.left() * cosFirst;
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
    return of(pit, new Viewpoint(position, heading), field, ground);
  }

  static Optional<CraterView> of(
      SurfaceFeature.Pit pit, Viewpoint from, FieldOfRegard field, DoubleBinaryOperator ground) {
    if (!field.mayShow(pit, from)) {
      return Optional.empty();
    }
    RimGeometry rim = new RimGeometry(pit, from.position(), field.cameraHeight(), ground);
    return Optional.of(new CraterView(rim, from, field)).filter(view -> view.length > 0);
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

  /** Up to so many sections whose edge is in the picture, from the middle of the rim outwards. */
  List<RimGeometry.Section> sections(int most) {
    double step = 2 * SPACING / pit().diameter();
    List<RimGeometry.Section> sections = new ArrayList<>(most);
    double cosStep = Math.cos(step);
    double sinStep = Math.sin(step);
    double cos = 1;
    double sin = 0;
    for (int i = 0; i <= 2 * (int) (halfAngle / step) && sections.size() < most; i++) {
      int side = i % 2 == 0 ? 1 : -1;
      if (side < 0) {
        double turned = cos * cosStep - sin * sinStep;
        sin = cos * sinStep + sin * cosStep;
        cos = turned;
      }
      RimGeometry.Section section = rim.at(side * ((i + 1) / 2) * step, cos, side * sin);
      if (field.holds(from.offsetOf(rim.edge(section)))) {
        sections.add(section);
      }
    }
    return sections;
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
