package org.shadownav.illumination;

import org.shadownav.api.MapPoint;

/** The horizon from one point, found by casting a ray at each degree. */
final class HorizonProfile {
  private static final int REFINEMENTS = 6;

  private final double[] elevations = new double[SkyDirection.AZIMUTHS];
  private final boolean permanentlyShadowed;

  /**
   * For an observer so many metres above known ground. Permanent shadow is that of the ground
   * itself.
   */
  HorizonProfile(
      HorizonTerrain landscape,
      TangentPlane tangentPlane,
      double[] highestSun,
      MapPoint point,
      double observerHeight) {
    boolean dark = true;
    for (int azimuth = 0; azimuth < SkyDirection.AZIMUTHS; azimuth++) {
      double pitch = new Ray(landscape, tangentPlane, point, observerHeight, azimuth).pitch();
      elevations[azimuth] = SkyDirection.degreesOf(pitch);
      dark =
          dark
              && (pitch >= highestSun[azimuth]
                  || reaches(landscape, tangentPlane, point, azimuth, highestSun[azimuth]));
    }
    permanentlyShadowed = dark;
  }

  /** Whether the horizon of the ground itself reaches some pitch at one azimuth. */
  static boolean reaches(
      HorizonTerrain landscape, TangentPlane level, MapPoint point, int azimuth, double pitch) {
    Ray ray = new Ray(landscape, level, point, 0, azimuth);
    ray.enough = pitch / (1 - Math.abs(pitch)) / level.scale();
    return ray.pitch() >= pitch;
  }

  boolean isPermanentlyShadowed() {
    return permanentlyShadowed;
  }

  /** Degrees by which a body stands over the horizon. */
  double clearance(SkyDirection body) {
    int before = (int) body.azimuth();
    double share = body.azimuth() - before;
    return body.elevation()
        - (1 - share) * elevations[before]
        - share * elevations[(before + 1) % SkyDirection.AZIMUTHS];
  }

  /** Keeps the highest elevation angle along one ray. */
  private static final class Ray implements HorizonTerrain.Visitor {
    private final HorizonTerrain landscape;
    private final TangentPlane tangentPlane;
    private final MapPoint point;
    private final double ground;
    private final double observerHeight;
    private final double dx;
    private final double dy;
    private double steepest = Double.NEGATIVE_INFINITY;
    private double found;

    /** The gradient at which the ray may stop. */
    private double enough = Double.POSITIVE_INFINITY;

    Ray(
        HorizonTerrain landscape,
        TangentPlane tangentPlane,
        MapPoint point,
        double height,
        int azimuth) {
      this.landscape = landscape;
      this.tangentPlane = tangentPlane;
      this.point = point;
      ground = landscape.terrain().height(point);
      observerHeight = ground + height - tangentPlane.drop(point.x(), point.y());
      dx = Math.sin(Math.toRadians(azimuth));
      dy = Math.cos(Math.toRadians(azimuth));
    }

    double pitch() {
      landscape.cast(point.x(), point.y(), ground, dx, dy, this);
      // A sharp crest can lie between two steps.
      double near = found;
      for (int i = -REFINEMENTS; i <= REFINEMENTS && !isDone(); i++) {
        double distance = near * (1 + 0.004 * i);
        ground(
            distance, landscape.sample(point.x() + distance * dx, point.y() + distance * dy, near));
      }
      double tangent = steepest * tangentPlane.scale();
      return tangent / (1 + Math.abs(tangent));
    }

    @Override
    public boolean isDone() {
      return steepest > enough;
    }

    @Override
    public void ground(double distance, double height) {
      double rise =
          height
              - tangentPlane.drop(point.x() + distance * dx, point.y() + distance * dy)
              - observerHeight;
      if (rise > steepest * distance) {
        steepest = rise / distance;
        found = distance;
      }
    }
  }
}
