package org.shadownav.world;

import org.shadownav.api.MapPoint;

/** Something round that is too small for the DEM, and adds to its height. */
public sealed interface SurfaceFeature {
  MapPoint centre();

  /** Metres from the centre beyond which it adds nothing. */
  double reach();

  /** Metres that it adds, so far from its centre. */
  double height(double distance);

  /**
   * A crater: a parabolic bowl inside a raised rim. The shallower it is, the more worn its crest.
   */
  record Pit(MapPoint centre, double diameter, double depth) implements SurfaceFeature {
    private static final double RIM = 0.18;
    private static final double FRESH = 0.12;

    @Override
    public double reach() {
      return diameter;
    }

    @Override
    public double height(double distance) {
      double radii = 2 * distance / diameter;
      double wall = RIM + radii * radii - 1;
      double outside = Math.max(0, 2 - radii);
      double flank = RIM * outside * outside * outside;
      double blend = 0.03 + 0.3 * Math.max(0, 1 - depth / diameter / FRESH);
      double overlap = Math.max(0, blend - Math.abs(wall - flank));
      return depth * (Math.min(wall, flank) - overlap * overlap / (4 * blend));
    }
  }

  /** A rock, as a dome 0.6 of its width high. */
  record Rock(MapPoint centre, double diameter) implements SurfaceFeature {
    @Override
    public double reach() {
      return diameter / 2;
    }

    @Override
    public double height(double distance) {
      return 0.6 * Math.sqrt(Math.max(0, diameter * diameter - 4 * distance * distance));
    }
  }
}
