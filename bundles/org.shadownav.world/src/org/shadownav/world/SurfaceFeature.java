package org.shadownav.world;

import java.util.random.RandomGenerator;
import org.shadownav.api.MapPoint;
import org.shadownav.landmarks.CraterAges;

/** A crater or a rock that is too small for the DEM, and adds to its height. */
public sealed interface SurfaceFeature {
  MapPoint centre();

  /** Metres from the centre beyond which it adds nothing. */
  double reach();

  /** Metres that it adds on average, so far from its centre. */
  double height(double distance);

  /** Metres that it adds at an offset from its centre, along the map's axes. */
  default double height(double dx, double dy) {
    return height(Math.sqrt(dx * dx + dy * dy));
  }

  /** The shape of a crater, for the renderer and for all three sensors. */
  record Pit(
      MapPoint centre, double diameter, double depth, CraterProfile profile, RimOutline outline)
      implements SurfaceFeature {
    /** A round bowl whose crest is hardly worn. */
    public Pit(MapPoint centre, double diameter, double depth) {
      this(
          centre,
          diameter,
          depth,
          CraterProfile.of(0.01 + 0.5 * Math.max(0, 0.12 - depth / diameter)),
          RimOutline.CIRCLE);
    }

    /** An uneven crater, about as worn as its depth suggests. */
    public static Pit draw(
        MapPoint centre,
        double diameter,
        double depthRatio,
        double unevenness,
        RandomGenerator random) {
      return new Pit(
          centre,
          diameter,
          diameter * depthRatio,
          CraterProfile.of(CraterAges.softness(depthRatio) * random.nextDouble(0.6, 1.4)),
          RimOutline.draw(unevenness, random));
    }

    @Override
    public double reach() {
      return CraterProfile.REACH * diameter / 2;
    }

    @Override
    public double height(double distance) {
      return depth * profile.height(2 * distance / diameter);
    }

    @Override
    public double height(double dx, double dy) {
      double distance = Math.sqrt(dx * dx + dy * dy) + 1e-9;
      // The outline fades outside the crest, so that the crater ends at its reach on every side.
      double weight = Math.max(0, Math.min(1, (reach() - distance) / (0.4 * diameter)));
      return height(distance / (1 + weight * (outline.radius(dx / distance, dy / distance) - 1)));
    }

    /** The tangent of the steepest slope of its wall. */
    public double wallSlope() {
      return profile.steepestSlope() * 2 * depth / diameter;
    }

    /** The point of its crest in the direction of a unit vector. */
    public MapPoint crest(double x, double y) {
      double radius = crestRadius(x, y);
      return centre.plus(radius * x, radius * y);
    }

    /** Metres from the centre to that point. */
    public double crestRadius(double x, double y) {
      return outline.radius(x, y) * diameter / 2;
    }

    /**
     * The share of that radius at which the wall first falls by {@code slope} for each metre
     * towards the centre: where a line of sight that falls as fast leaves the ground. If none does,
     * it is the steepest.
     */
    public double edgeShare(double slope) {
      return profile.radiusAtSlope(slope * diameter / (2 * depth));
    }

    /**
     * Whether a point lies within so many metres of the band from the steepest wall to the crest.
     */
    public boolean isOnUpperWall(MapPoint point, double tolerance) {
      double distance = centre.distanceTo(point) + 1e-9;
      double crest =
          crestRadius((point.x() - centre.x()) / distance, (point.y() - centre.y()) / distance);
      return distance < crest + tolerance
          && distance > crest * edgeShare(Double.POSITIVE_INFINITY) - tolerance;
    }

    /** Whether a point of this crater's rim was dug away by another, fresher crater. */
    public boolean isErasedAt(MapPoint point, Pit other) {
      return other.depth * diameter > depth * other.diameter
          && other.diameter < 2 * diameter
          && other.centre.distanceTo(point) < other.diameter / 2;
    }
  }

  /** A rock, as a dome. */
  record Rock(MapPoint centre, double diameter) implements SurfaceFeature {
    /** As a share of its width. */
    static final double HEIGHT = 0.6;

    @Override
    public double reach() {
      return diameter / 2;
    }

    @Override
    public double height(double distance) {
      return HEIGHT * Math.sqrt(Math.max(0, diameter * diameter - 4 * distance * distance));
    }
  }
}
