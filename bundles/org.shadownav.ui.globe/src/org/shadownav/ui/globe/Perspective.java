package org.shadownav.ui.globe;

import gov.nasa.worldwind.geom.Matrix;
import gov.nasa.worldwind.geom.Vec4;
import java.awt.geom.Point2D;
import java.util.Optional;
import org.shadownav.api.MapPoint;
import org.shadownav.api.Place;
import org.shadownav.ui.map.MapSurface;

/**
 * Where things are in one picture of the globe.
 *
 * @param focal pixels from the eye to the picture
 * @param spacing metres between the heights that points are put on
 */
record Perspective(
    RotatedFrame frame,
    SiteElevations elevations,
    Matrix modelview,
    double focal,
    double width,
    double height,
    double spacing)
    implements MapSurface.Viewport {
  private static final int MOST_STEPS = 3000;

  @Override
  public Optional<Point2D> toScreen(MapPoint point) {
    Vec4 seen =
        frame
            .direction(point)
            .multiply3(Place.MOON_RADIUS + elevations.height(point, spacing))
            .transformBy4(modelview);
    if (seen.z > -0.5) {
      return Optional.empty();
    }
    return Optional.of(
        new Point2D.Double(
            width / 2 - focal * seen.x / seen.z, height / 2 + focal * seen.y / seen.z));
  }

  /** Marches along the ray, in steps less than its height above the ground, to the ground. */
  @Override
  public Optional<MapPoint> toMap(double x, double y) {
    Matrix inverse = modelview.getInverse();
    Vec4 eye = Vec4.UNIT_W.transformBy4(inverse);
    Vec4 ray = new Vec4(x - width / 2, height / 2 - y, -focal).transformBy3(inverse).normalize3();
    double distance = 0;
    for (int step = 0; step < MOST_STEPS && distance < 4 * Place.MOON_RADIUS; step++) {
      Vec4 at = eye.add3(ray.multiply3(distance));
      MapPoint under = frame.toMap(at);
      double above = at.getLength3() - Place.MOON_RADIUS - elevations.height(under, spacing);
      if (above < 0.05 * distance / focal) {
        return Optional.of(under);
      }
      distance += 0.6 * above;
    }
    return Optional.empty();
  }
}
